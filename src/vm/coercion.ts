import { numberToString, parseNumber } from "./dialect/numbers.ts";
import type { LuaValue } from "./values.ts";

/** A number, or a string that spells one. */
export function toNumber(value: LuaValue): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" ? parseNumber(value) : undefined;
}

/** A string, or a number as Lua writes it. */
export function toText(value: LuaValue): string | undefined {
  if (typeof value === "number") return numberToString(value);
  return typeof value === "string" ? value : undefined;
}
