import { Fault } from "../../base/fault.ts";
import { numberToString } from "../dialect/numbers.ts";
import type { LuaValue } from "../values.ts";

export function typeName(value: LuaValue): string {
  if (value === undefined) return "nil";
  return typeof value === "object" ? value.kind : typeof value;
}

/** A number, or a string that spells one. */
export function toNumber(value: LuaValue): number | undefined {
  if (typeof value === "number") return value;
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : Number.NaN;
  return Number.isNaN(number) ? undefined : number;
}

/** A string, or a number as Lua writes it. */
export function toText(value: LuaValue): string | undefined {
  if (typeof value === "number") return numberToString(value);
  return typeof value === "string" ? value : undefined;
}

export function badArgument(name: string, index: number, why: string): Fault {
  return new Fault(`bad argument #${index + 1} to '${name}' (${why})`);
}

export function wrongType(name: string, args: LuaValue[], index: number, wanted: string): never {
  throw badArgument(name, index, `${wanted} expected, got ${index < args.length ? typeName(args[index]) : "no value"}`);
}

export function numberAt(name: string, args: LuaValue[], index: number): number {
  return toNumber(args[index]) ?? wrongType(name, args, index, "number");
}

export function textAt(name: string, args: LuaValue[], index: number): string {
  return toText(args[index]) ?? wrongType(name, args, index, "string");
}
