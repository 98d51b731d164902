// Animate calls these for every step and event on every tick, so they work on Fengari's stack and convert no values.
import type { Table } from "../dialect/table.ts";
import { push } from "../fast/calls.ts";
import { lauxlib, lua, type Native, NIL, raise, type State, Tag, TValue } from "../fengari.ts";
import { bytesOf } from "../text.ts";

const argument = (L: State, position: number) =>
  (L.ci.funcOff + position < L.top && L.stack[L.ci.funcOff + position]) || NIL;

function tableArgument(L: State): Table {
  const given = argument(L, 1);
  if (given.type !== Tag.table) lauxlib.luaL_checktype(L, 1, Tag.table);
  return given.value as Table;
}

/** Anything but a whole number is left to Fengari, to convert or to refuse. */
function indexArgument(L: State, position: number): number | undefined {
  const { type, value } = argument(L, position);
  if (type === Tag.nil) return undefined;
  return type === Tag.number && value === ((value as number) | 0) ? value : lauxlib.luaL_optinteger(L, position, 0);
}

export const maxn: Native = (L) => {
  push(L, new TValue(Tag.number, tableArgument(L).largestIndex()));
  return 1;
};

/** As in Lua 5.1, it heeds no metamethod. */
export const unpack: Native = (L) => {
  const table = tableArgument(L);
  const first = indexArgument(L, 2) ?? 1;
  const last = indexArgument(L, 3) ?? table.length();
  const count = Math.max(0, last - first + 1);
  if (!lua.lua_checkstack(L, count)) raise(L, bytesOf("too many results to unpack"));
  L.l_G.meter.spend(L, count);
  for (let index = first; index <= last; index++) push(L, table.getAt(index));
  return count;
};
