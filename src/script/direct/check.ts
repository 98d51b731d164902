// The checks that `Direct/check.lua` asks for. They name types in words, since a verb written in Lua has no schema.
import * as z from "zod/mini";
import { Fault } from "../../base/fault.ts";
import { noSuch } from "../../base/nearest.ts";
import { positive } from "../../base/schemas.ts";
import { asTable, type LuaValue } from "../../vm/values.ts";
import { describeValue } from "../declare.ts";
import { color, read } from "./read.ts";

/** `math.huge` is a time too. */
const time = z.pipe(
  z.custom((ms) => typeof ms === "number", "a number"),
  z.custom((ms) => Number(ms) >= 0, "a number that is not negative"),
);
const SCHEMAS: Record<string, z.ZodMiniType> = { time, positive, color };

/** `type` is one of those above, "any", or Lua's own, such as "table or function". A table is not looked into. */
export function checkType(name: string, value: LuaValue, type: string): void {
  const schema = SCHEMAS[type];
  const luaType = typeof value === "object" ? value.kind : value === undefined ? "nil" : typeof value;
  if (schema) read(schema, value, name);
  else if (type !== "any" && !type.includes(luaType)) {
    throw new Fault(`${name} should be a ${type}, not ${describeValue(value)}`);
  }
}

export function checkOptions(options: LuaValue, types: LuaValue): void {
  checkType("the options", options, "table");
  for (const [name, value] of asTable(options)?.entries() ?? []) {
    const type = asTable(types)?.get(name);
    if (type === undefined) throw unknownName("option", name, types);
    checkType(String(name), value, String(type));
  }
}

/** Suggests the nearest key of `known`. */
export function unknownName(kind: string, name: LuaValue, known: LuaValue): Fault {
  const names = (asTable(known)?.entries() ?? []).map(([key]) => String(key));
  return new Fault(names.length > 0 ? noSuch(kind, String(name), names.sort()) : `there is no ${kind} "${name}"`);
}
