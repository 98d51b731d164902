import { nameOf } from "../../../content/paths.ts";
import type { LuaFunction, LuaTable, LuaValue } from "../../../vm/values.ts";

const MOST_ITEMS = 8;
const DEEPEST = 2;

/** Its name among `globals`, or else where it is written. */
function functionName(value: LuaFunction, globals: LuaTable): string {
  const name = globals.entries().find(([, held]) => held === value)?.[0];
  const { origin } = value;
  return String(name ?? (origin ? `<${nameOf(origin.file)}:${origin.line}>` : "function"));
}

/** A Lua value as one short line of Lua. */
export function showValue(value: LuaValue, globals: LuaTable, depth = 0): string {
  if (value === undefined) return "nil";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return String(value);
  if (value.kind === "function") return functionName(value, globals);
  if (value.kind !== "table") return value.kind;
  return depth < DEEPEST ? `{${showItems(value, globals, depth + 1)}}` : "{…}";
}

/** What goes between a table's braces, or a call's brackets. */
export function showItems(table: LuaTable, globals: LuaTable, depth = 0): string {
  const entries = table.entries();
  const items = entries.slice(0, MOST_ITEMS).map(([key, value], index) => {
    const shown = showValue(value, globals, depth);
    if (key === index + 1) return shown;
    const isName = typeof key === "string" && /^[a-z_]\w*$/i.test(key);
    return `${isName ? key : `[${showValue(key, globals, depth)}]`} = ${shown}`;
  });
  return [...items, ...(entries.length > MOST_ITEMS ? ["…"] : [])].join(", ");
}
