import type { LuaTable, LuaValue } from "../vm/values.ts";
import type { LuaVm } from "../vm/vm.ts";
import type { LuaData } from "./snapshot.ts";

/** The value of a Lua expression among a script's globals. */
export function evaluate(vm: LuaVm, expression: string): LuaData {
  return toData(vm.evaluate(expression));
}

function toData(value: LuaValue, enclosing: LuaTable[] = []): LuaData {
  if (typeof value !== "object") return value;
  if (value.kind !== "table") return `[${value.kind}]`;
  if (enclosing.includes(value)) return "[circular]";
  const convert = (item: LuaValue) => toData(item, [...enclosing, value]);
  const entries = value.entries();
  if (entries.every(([key]) => Number.isInteger(key) && Number(key) >= 1 && Number(key) <= entries.length)) {
    return entries.map((_, index) => convert(value.get(index + 1)));
  }
  return Object.fromEntries(entries.map(([key, item]) => [String(convert(key)), convert(item)]));
}
