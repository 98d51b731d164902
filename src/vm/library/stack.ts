// How a library function reads its arguments and gives its results. Positions count from 1, as in Lua's errors.
import type { Table } from "../dialect/table.ts";
import { callFromJs, push } from "../fast/calls.ts";
import { lauxlib, lua, NIL, type Slot, type State, Tag, TValue } from "../fengari.ts";
import { byteString, bytesOf } from "../text.ts";

export const argumentCount = (L: State): number => L.top - L.ci.funcOff - 1;

export const argument = (L: State, position: number): Slot =>
  (position <= argumentCount(L) && L.stack[L.ci.funcOff + position]) || NIL;

export const isGiven = (L: State, position: number): boolean => argument(L, position).type !== Tag.nil;

export const isFunction = ({ type }: Slot): boolean => (type & 0x0f) === Tag.luaFunction;

export const isText = ({ type }: Slot): boolean => type === Tag.string || type === Tag.number;

export function numberAt(L: State, position: number): number {
  const { type, value } = argument(L, position);
  return type === Tag.number ? (value as number) : lauxlib.luaL_checknumber(L, position);
}

/** A fraction is cut off. With `otherwise`, the argument may be left out. */
export function integerAt(L: State, position: number, otherwise?: number): number {
  const { type, value } = argument(L, position);
  if (type === Tag.nil && otherwise !== undefined) return otherwise;
  return type === Tag.number && value === ((value as number) | 0) ? value : lauxlib.luaL_checkinteger(L, position);
}

/** A string with one character for each byte. */
export const byteStringAt = (L: State, position: number): string => byteString(lauxlib.luaL_checkstring(L, position));

export function tableAt(L: State, position: number): Table {
  const { type, value } = argument(L, position);
  if (type !== Tag.table) lauxlib.luaL_checktype(L, position, Tag.table);
  return value as Table;
}

export function functionAt(L: State, position: number): Slot {
  lauxlib.luaL_checktype(L, position, Tag.luaFunction);
  return argument(L, position);
}

export function badArgument(L: State, position: number, why: string): never {
  return lauxlib.luaL_argerror(L, position, bytesOf(why));
}

/** Raises an error at the line that called the library. */
export function fail(L: State, message: string): never {
  return lauxlib.luaL_error(L, bytesOf("%s"), bytesOf(message));
}

export const numberSlot = (number: number): Slot => new TValue(Tag.number, number);

export const copyOf = ({ type, value }: Slot): Slot => new TValue(type, value);

/** Each `give` function returns how many results it pushed, as a library function must. */
export function give(L: State, value: Slot): 1 {
  push(L, value);
  return 1;
}

export const giveNumber = (L: State, number: number): 1 => give(L, numberSlot(number));

export function giveByteString(L: State, text: string): 1 {
  L.l_G.meter.allocate(L, text.length);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  lua.lua_pushstring(L, bytes);
  return 1;
}

/** Calls a function, and returns its first result. */
export function call(L: State, callee: Slot, ...args: Slot[]): Slot {
  const { top } = L;
  push(L, callee);
  for (const value of args) push(L, value);
  callFromJs(L, top);
  const result = L.top > top ? copyOf(L.stack[top] as Slot) : NIL;
  L.top = top;
  return result;
}
