// As in Lua 5.1, none of these heeds a metamethod of the table.
import { store } from "../dialect/hooks.ts";
import type { Table } from "../dialect/table.ts";
import { push } from "../fast/calls.ts";
import { lauxlib, lua, lvm, type Native, NIL, type Slot, type State, Tag } from "../fengari.ts";
import { textOf } from "../text.ts";
import {
  argument,
  argumentCount,
  call,
  copyOf,
  fail,
  functionAt,
  give,
  giveNumber,
  integerAt,
  isGiven,
  isText,
  numberSlot,
  tableAt,
} from "./stack.ts";

const setAt = (L: State, table: Table, index: number, value: Slot) => store(L, table, numberSlot(index), value);

export const unpack: Native = (L) => {
  const table = tableAt(L, 1);
  const first = integerAt(L, 2, 1);
  const last = isGiven(L, 3) ? integerAt(L, 3) : table.length();
  const count = Math.max(0, last - first + 1);
  if (!lua.lua_checkstack(L, count)) fail(L, "too many results to unpack");
  L.l_G.meter.spend(L, count);
  for (let index = first; index <= last; index++) push(L, table.getAt(index));
  return count;
};

export const TABLE_FUNCTIONS: Record<string, Native> = {
  concat(L) {
    const separator = isGiven(L, 2) ? lauxlib.luaL_checkstring(L, 2) : new Uint8Array();
    const table = tableAt(L, 1);
    const first = integerAt(L, 3, 1);
    const last = integerAt(L, 4, table.length());
    const buffer = new lauxlib.luaL_Buffer();
    lauxlib.luaL_buffinit(L, buffer);
    for (let index = first; index <= last; index++) {
      L.l_G.meter.spend(L, 1);
      const item = table.getAt(index);
      push(L, item);
      if (!isText(item)) {
        fail(L, `invalid value (${textOf(lauxlib.luaL_typename(L, -1))}) at index ${index} in table for 'concat'`);
      }
      lauxlib.luaL_addvalue(buffer);
      if (index < last) lauxlib.luaL_addlstring(buffer, separator, separator.length);
    }
    lauxlib.luaL_pushresult(buffer);
    return 1;
  },
  insert(L) {
    const table = tableAt(L, 1);
    const count = argumentCount(L);
    if (count !== 2 && count !== 3) fail(L, "wrong number of arguments to 'insert'");
    const end = table.length() + 1;
    const position = count === 3 ? integerAt(L, 2) : end;
    L.l_G.meter.spend(L, Math.max(0, end - position));
    for (let index = end; index > position; index--) setAt(L, table, index, table.getAt(index - 1));
    setAt(L, table, position, argument(L, count));
    return 0;
  },
  remove(L) {
    const table = tableAt(L, 1);
    const last = table.length();
    const position = integerAt(L, 2, last);
    if (position < 1 || position > last) return 0;
    L.l_G.meter.spend(L, last - position);
    push(L, table.getAt(position));
    for (let index = position; index < last; index++) setAt(L, table, index, table.getAt(index + 1));
    setAt(L, table, last, NIL);
    return 1;
  },
  sort(L) {
    const table = tableAt(L, 1);
    sort(L, table, isGiven(L, 2) ? functionAt(L, 2) : undefined);
    return 0;
  },
  foreach(L) {
    const table = tableAt(L, 1);
    const visit = functionAt(L, 2);
    for (let entry = table.after(NIL); entry; entry = table.after(entry[0])) {
      const result = call(L, visit, ...entry);
      if (result.type !== Tag.nil) return give(L, result);
    }
    return 0;
  },
  foreachi(L) {
    const table = tableAt(L, 1);
    const visit = functionAt(L, 2);
    for (let index = 1, last = table.length(); index <= last; index++) {
      const result = call(L, visit, numberSlot(index), table.getAt(index));
      if (result.type !== Tag.nil) return give(L, result);
    }
    return 0;
  },
  getn: (L) => giveNumber(L, tableAt(L, 1).length()),
  maxn: (L) => giveNumber(L, tableAt(L, 1).largestIndex()),
  setn(L) {
    tableAt(L, 1);
    return fail(L, "'setn' is obsolete");
  },
};

/**
 * A quicksort that makes the same comparisons as Lua 5.1's. They decide where equal items end up,
 * and whether a mission gets away with an order function such as `a <= b`.
 */
function sort(L: State, table: Table, order: Slot | undefined): void {
  const item = (index: number) => copyOf(table.getAt(index));

  function isLess(left: Slot, right: Slot): boolean {
    L.l_G.meter.spend(L, 4);
    if (!order) return Boolean(lvm.luaV_lessthan(L, left, right));
    const { type, value } = call(L, order, left, right);
    return type === Tag.boolean ? Boolean(value) : type !== Tag.nil;
  }

  function swap(one: number, other: number): void {
    const kept = item(one);
    setAt(L, table, one, item(other));
    setAt(L, table, other, kept);
  }

  function putInOrder(earlier: number, later: number): boolean {
    const reversed = isLess(item(later), item(earlier));
    if (reversed) swap(earlier, later);
    return reversed;
  }

  /** Moves lesser items before the middle one and greater items after it. Returns where it ends up. */
  function partition(low: number, middle: number, high: number): number {
    const pivot = item(middle);
    swap(middle, high - 1);
    for (let up = low, down = high - 1; ; swap(up, down)) {
      while (isLess(item(++up), pivot)) if (up > high) fail(L, "invalid order function for sorting");
      while (isLess(pivot, item(--down))) if (down < low) fail(L, "invalid order function for sorting");
      if (down >= up) continue;
      swap(high - 1, up);
      return up;
    }
  }

  function sortRange(first: number, last: number): void {
    for (let low = first, high = last; low < high; ) {
      putInOrder(low, high);
      if (high - low === 1) return;
      const middle = Math.floor((low + high) / 2);
      if (!putInOrder(low, middle)) putInOrder(middle, high);
      if (high - low === 2) return;
      const split = partition(low, middle, high);
      // Only the smaller part is sorted by a call, which keeps the calls shallow.
      if (split - low < high - split) {
        sortRange(low, split - 1);
        low = split + 1;
      } else {
        sortRange(split + 1, high);
        high = split - 1;
      }
    }
  }

  sortRange(1, table.length());
}
