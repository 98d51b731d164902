import type { Actor, Stage } from "../core/stage.ts";
import { toNumber, toText } from "../vm/coercion.ts";
import type { LuaValue } from "../vm/values.ts";

/** The argument has the wrong type: warn, and go on with the parameter's fallback, as Hedgewars does. */
export const WRONG = Symbol("wrong type");
/** The argument names something that is gone: the call quietly returns nil. */
export const ABSENT = Symbol("absent");

/** One parameter of a Lua function. */
export interface Param<Value, Context = unknown> {
  name: string;
  /** As LuaLS writes it. */
  type: string;
  optional?: boolean;
  read(value: LuaValue, context: Context): Value | typeof WRONG | typeof ABSENT;
  fallback: Value | typeof ABSENT;
}

function toFinite(value: LuaValue): number | undefined {
  const number = toNumber(value);
  return Number.isFinite(number) ? number : undefined;
}

export function number(name: string): Param<number> {
  return { name, type: "number", fallback: 0, read: (value) => toFinite(value) ?? WRONG };
}

/** A fraction is cut off. */
export function integer(name: string): Param<number> {
  const read = (value: LuaValue) => {
    const found = toFinite(value);
    return found === undefined ? WRONG : Math.trunc(found) || 0;
  };
  return { name, type: "integer", fallback: 0, read };
}

export function string(name: string): Param<string> {
  return { name, type: "string", fallback: "", read: (value) => toText(value) ?? WRONG };
}

/** Anything but nil and false is true. */
export function boolean(name: string): Param<boolean> {
  return { name, type: "boolean", fallback: false, read: (value) => value !== undefined && value !== false };
}

export function anything(name: string): Param<LuaValue> {
  return { name, type: "any", fallback: undefined, read: (value) => value };
}

/** One of a family of constants, such as `gtMine`, read as its name. */
export function constant<Name extends string>(name: string, names: readonly Name[]): Param<Name> {
  const read = (value: LuaValue) => names[Math.trunc(toFinite(value) ?? -1)] ?? WRONG;
  return { name, type: "integer", fallback: ABSENT, read };
}

/** The id of something that `find` looks up. Scripts pass nil and stale ids all the time, so neither is a mistake. */
export function handle<Thing, Context>(
  name: string,
  type: string,
  find: (id: number, context: Context) => Thing | undefined,
): Param<Thing, Context> {
  const read = (value: LuaValue, context: Context) => {
    if (value === undefined) return ABSENT;
    const id = toFinite(value);
    return id === undefined ? WRONG : (find(id, context) ?? ABSENT);
  };
  return { name, type, fallback: ABSENT, read };
}

/** A gear on any stage. */
export function actor(name = "gear"): Param<Actor, { stage: Stage }> {
  return handle(name, "Gear", (id, { stage }) => stage.actor(id));
}

/** May be nil, left out or gone; then it is `otherwise`. */
export function optional<Value, Context>(param: Param<Value, Context>): Param<Value | undefined, Context>;
export function optional<Value, Context>(param: Param<Value, Context>, otherwise: Value): Param<Value, Context>;
export function optional<Value, Context>(param: Param<Value, Context>, otherwise?: Value) {
  const read = (value: LuaValue, context: Context) => {
    const found = value === undefined ? ABSENT : param.read(value, context);
    return found === ABSENT ? otherwise : found;
  };
  return { ...param, optional: true, fallback: otherwise, read };
}
