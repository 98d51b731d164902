import type { Place } from "../base/fault.ts";

/** A Lua value as JavaScript sees it. Nil is `undefined`; strings are UTF-8 in Lua, and any other byte survives. */
export type LuaValue = undefined | boolean | number | string | LuaTable | LuaFunction | LuaOpaque;

/** A live Lua table. The same table is always the same object. Access is raw: no metamethod runs. */
export interface LuaTable {
  readonly kind: "table";
  readonly length: number;
  /** The constructor that made it, or nothing if JavaScript did. */
  readonly origin: Place | undefined;
  /** Plain data that JavaScript keeps with the table. Lua cannot see it, and a checkpoint saves it. */
  note: unknown;
  get(key: LuaValue): LuaValue;
  set(key: LuaValue, value: LuaValue): void;
  entries(): [LuaValue, LuaValue][];
}

export interface LuaFunction {
  readonly kind: "function";
  /** Where it is defined, or nothing if it is written in JavaScript. */
  readonly origin: Place | undefined;
  /** Throws a `Fault` if Lua raises an error. */
  call(...args: LuaValue[]): LuaValue[];
}

/** A coroutine or userdata: JavaScript can only hand it back. */
export interface LuaOpaque {
  readonly kind: "thread" | "userdata";
}

/**
 * A JavaScript function that Lua can call. An array is several results, and `undefined` is one nil.
 * A thrown `Fault` is a Lua error, placed at the calling line if it has no place of its own.
 * Any other exception passes every `pcall` and reaches the JavaScript that entered the VM.
 */
export type JsFunction = (args: LuaValue[]) => LuaValue | LuaValue[];

/** One global, looked up once, for use on every tick. */
export interface LuaGlobal {
  get(): LuaValue;
  set(value: LuaValue): void;
  /** Calls it if it is a function, and returns its first result. */
  call(...args: LuaValue[]): LuaValue;
}

export function asTable(value: LuaValue): LuaTable | undefined {
  return typeof value === "object" && value.kind === "table" ? value : undefined;
}

export function asFunction(value: LuaValue): LuaFunction | undefined {
  return typeof value === "object" && value.kind === "function" ? value : undefined;
}
