// Every step and every event passes its arguments through these on every tick, so they work on the stack itself.
import type { Table } from "../dialect/table.ts";
import { lauxlib, lua, type Native, raise, type Slot, type State, Tag, TValue } from "../fengari.ts";
import { bytesOf } from "../text.ts";

function tableArgument(L: State): Table {
  lauxlib.luaL_checktype(L, 1, Tag.table);
  return L.stack[L.ci.funcOff + 1]?.value as Table;
}

function push(L: State, { type, value }: Slot): void {
  L.stack[L.top++] = new TValue(type, value);
}

export const maxn: Native = (L) => {
  push(L, new TValue(Tag.number, tableArgument(L).largestIndex()));
  return 1;
};

/** As in Lua 5.1, it heeds no metamethod. */
export const unpack: Native = (L) => {
  const table = tableArgument(L);
  const first = lauxlib.luaL_optinteger(L, 2, 1);
  const last = lauxlib.luaL_optinteger(L, 3, table.border());
  const count = Math.max(0, last - first + 1);
  if (!lua.lua_checkstack(L, count)) raise(L, bytesOf("too many results to unpack"));
  L.l_G.meter.spend(L, count);
  for (let index = first; index <= last; index++) push(L, table.getAt(index));
  return count;
};
