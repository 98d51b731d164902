// How much memory a script holds. The sizes are fixed numbers, near to V8's, so that every machine counts the same.
import { SAVE, type SavesItself } from "../base/saved-state.ts";
import { Handle } from "./bridge.ts";
import { Table } from "./dialect/table.ts";
import { type CallInfo, type Closure, lstate, type Prototype, type Slot, type State, Tag, TString } from "./fengari.ts";

/** The bytes of each kind of object, and of each of its parts: a string's bytes, a table's entries, a function's upvalues. */
const SIZES = {
  string: { own: 240, part: 1 },
  table: { own: 200, part: 0 },
  tableArray: { own: 80, part: 56 },
  tableHash: { own: 140, part: 160 },
  function: { own: 112, part: 56 },
  code: { own: 600, part: 160 },
  thread: { own: 1000, part: 56 },
  userdata: { own: 300, part: 0 },
  engineData: { own: 48, part: 16 },
};

export type Allocation = keyof typeof SIZES;

export const sizeOf = (kind: Allocation, parts = 0): number => SIZES[kind].own + SIZES[kind].part * parts;

/** The size of all that can be reached from the roots: Lua's objects, and the engine's plain data. */
export function heapSize(roots: unknown[]): number {
  const seen = new Set<object>();
  const waiting: object[] = [];
  let bytes = 0;
  const include = (value: unknown) => {
    if (typeof value === "string") bytes += value.length;
    if (typeof value !== "object" || value === null || seen.has(value)) return;
    seen.add(value);
    waiting.push(value);
  };
  roots.forEach(include);
  for (let object = waiting.pop(); object; object = waiting.pop()) {
    // `include` adds to `bytes` too, so that must be read after it has run.
    const size = measure(object, include);
    bytes += size;
  }
  return bytes;
}

type Include = (value: unknown) => void;

/** A slot that has become nil may still refer to its old value. */
const contentOf = (slot: Slot | undefined) => (slot?.type === Tag.nil ? undefined : slot?.value);

function measure(object: object, include: Include): number {
  if (object instanceof TString) return sizeOf("string", object.realstring.length);
  if (object instanceof Table) {
    object.visit((slot) => include(contentOf(slot)));
    include(object.metatable);
    include(object.note);
    const { arraySize, hashSize } = object;
    return (
      sizeOf("table") + (arraySize && sizeOf("tableArray", arraySize)) + (hashSize && sizeOf("tableHash", hashSize))
    );
  }
  if (object instanceof lstate.lua_State) return measureThread(object, include);
  if (object instanceof Handle) {
    include(object.slot.value);
    return sizeOf("engineData");
  }
  if ("upvals" in object) {
    const { p, upvals, environment } = object as Closure;
    include(p);
    for (const slot of [...upvals, environment]) include(contentOf(slot));
    return sizeOf("function", upvals.length);
  }
  if ("lineinfo" in object) {
    const { code, k: constants, p: inner } = object as Prototype;
    for (const slot of constants) include(contentOf(slot));
    inner.forEach(include);
    return sizeOf("code", code.length);
  }
  if (SAVE in object) return (object as SavesItself).heldBytes ?? 0;
  if (ArrayBuffer.isView(object)) return 0;
  const values = object instanceof Map || object instanceof Set ? [...object].flat() : Object.values(object);
  values.forEach(include);
  return sizeOf("engineData", values.length);
}

/** Of a Lua function's registers, only its variables count: what is left in the others differs after a seek. */
function measureThread(thread: State, include: Include): number {
  let end = thread.top;
  for (let frame: CallInfo | null = thread.ci; frame; frame = frame.previous) {
    if (frame.func?.type === Tag.luaFunction) {
      const pc = frame.l_savedpc - 1;
      const { locvars } = (frame.func.value as Closure).p;
      end = frame.l_base + locvars.filter(({ startpc, endpc }) => startpc <= pc && pc < endpc).length;
    }
    for (let at = frame.funcOff; at < end; at++) include(contentOf(thread.stack[at]));
    end = frame.funcOff;
  }
  return sizeOf("thread", thread.top);
}
