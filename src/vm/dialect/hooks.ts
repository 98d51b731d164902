import { copy } from "../fast/calls.ts";
import { runFastPath } from "../fast/interpreter.ts";
import {
  hooks,
  type LuaString,
  ltable,
  type Prototype,
  raise,
  type Slot,
  type State,
  Tag,
  TString,
  TValue,
} from "../fengari.ts";
import type { Meter } from "../meter.ts";
import { byteString, bytesOf } from "../text.ts";
import { numberToString, parseNumber, power } from "./numbers.ts";
import { Table } from "./table.ts";

const COUNT_KEY = new TValue(Tag.string, new TString(null, bytesOf("n")));

/** Constructors give their sizes as a byte: three bits of mantissa, five of exponent. */
const decodeSize = (byte: number) => (byte < 8 ? byte : ((byte & 7) + 8) << ((byte >> 3) - 1));

export function newTable(L: State, arrayByte = 0, hashByte = 0, madeBy?: Prototype, pc?: number): Table {
  const [arraySize, hashSize] = [decodeSize(arrayByte), decodeSize(hashByte)];
  // A state makes its first tables before it has a meter.
  const meter: Meter | undefined = L.l_G.meter;
  meter?.grow(L, "table");
  if (arraySize > 0) meter?.grow(L, "tableArray", arraySize);
  if (hashSize > 0) meter?.grow(L, "tableHash", hashSize);
  return new Table(L.l_G.id_counter++, arraySize, hashSize, madeBy, pc);
}

export function store(L: State, table: Table, key: Slot, value: Slot): void {
  if (key.type === Tag.nil) raise(L, bytesOf("table index is nil"));
  if (key.type === Tag.number && Number.isNaN(key.value)) raise(L, bytesOf("table index is NaN"));
  const { arraySize, hashSize } = table;
  table.set(key, value);
  if (table.arraySize > arraySize) L.l_G.meter.grow(L, "tableArray", table.arraySize - arraySize);
  if (table.hashSize > hashSize) L.l_G.meter.grow(L, "tableHash", table.hashSize - hashSize);
}

function next(L: State, table: Table, keyAt: number): boolean {
  const entry = table.after(L.stack[keyAt] as Slot);
  if (entry === undefined) raise(L, bytesOf("invalid key to 'next'"));
  if (!entry) return false;
  copy(entry[0], L.stack[keyAt] as Slot);
  copy(entry[1], L.stack[keyAt + 1] as Slot);
  return true;
}

function reserve(L: State, table: Table, size: number): void {
  L.l_G.meter.grow(L, "tableArray", table.reserve(size));
}

/** Makes the `arg` table from the extra arguments, which lie on the stack from `first` up to `end`. */
function fillArg(L: State, arg: Slot, first: number, end: number): void {
  const count = Math.max(0, end - first);
  const table = newTable(L, 0, 1);
  reserve(L, table, count);
  for (let index = 0; index < count; index++)
    table.set(new TValue(Tag.number, index + 1), L.stack[first + index] as Slot);
  table.set(COUNT_KEY, new TValue(Tag.number, count));
  copy(new TValue(Tag.table, table), arg);
}

/** Gives our private copy of Fengari the parts that its patches call. */
export function installDialect(): void {
  Object.assign(hooks, {
    byteString,
    numberToString,
    parseNumber,
    power,
    fillArg,
    runFastPath,
    // Firefox reports a full stack as an InternalError.
    isOutOfRoom: (error: unknown) => error instanceof RangeError || (error as Error).name === "InternalError",
  });
  Object.assign(ltable, {
    Table,
    luaH_new: newTable,
    luaH_get: (_: State, table: Table, key: Slot) => table.get(key),
    luaH_getint: (table: Table, index: number) => table.getAt(index),
    luaH_getstr: (table: Table, key: LuaString) => table.get(new TValue(Tag.string, key)),
    luaH_getn: (table: Table) => table.length(),
    luaH_setfrom: store,
    luaH_setint: (table: Table, index: number, value: Slot) => table.set(new TValue(Tag.number, index), value),
    luaH_reserve: reserve,
    luaH_next: next,
    invalidateTMcache(table: Table) {
      table.flags = 0;
    },
  });
}
