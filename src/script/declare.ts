import type { JsFunction, LuaValue } from "../vm/values.ts";
import type { ScriptContext } from "./context.ts";
import { ABSENT, type Param, WRONG } from "./params.ts";

/** All that the reference, the LuaLS definitions and completion need to know of a function. */
export interface Signature {
  name: string;
  /** One line. */
  help: string;
  params: readonly { name: string; type: string; optional?: boolean }[];
  /** As LuaLS writes it: `"integer? x, integer? y"`. */
  returns?: string;
  /** What it lacks beside Hedgewars, if anything. */
  partial?: string;
  /** It keeps its state but changes nothing in the story, and warns of that once. */
  unsimulated?: boolean;
}

export interface Declaration<Context> extends Signature {
  bind(context: Context): JsFunction;
}

/** One section of the API reference. */
export interface Topic<Context> {
  title: string;
  functions: readonly Declaration<Context>[];
}

type Values<Params> = { [Index in keyof Params]: Params[Index] extends Param<infer Value, never> ? Value : never };

// biome-ignore lint/suspicious/noConfusingVoidType: most bodies return nothing
type Results = LuaValue | LuaValue[] | void;

/**
 * Gives the function that declares Lua functions for one kind of context.
 *
 * ```ts
 * const declare = declarer<StageContext>();
 * declare({ name: "GetX", help: "A gear's x.", params: [actor()], returns: "integer?", run: (_, gear) => gear.x });
 * ```
 */
export function declarer<Context extends ScriptContext>() {
  return <const Params extends readonly Param<unknown, Context>[]>({
    run,
    ...signature
  }: Signature & {
    params: Params;
    run(context: Context, ...args: Values<Params>): Results;
  }): Declaration<Context> => ({
    ...signature,
    bind: (context) => checked(signature, context, run as (context: Context, ...args: unknown[]) => Results),
  });
}

/** Makes every function of the topics a Lua global. */
export function install<Context extends ScriptContext>(topics: readonly Topic<Context>[], context: Context): void {
  for (const { name, bind } of topics.flatMap((topic) => topic.functions)) {
    context.vm.globals.set(name, context.vm.createFunction(bind(context)));
  }
}

function checked<Context extends ScriptContext>(
  { name, params, partial, unsimulated }: Omit<Signature, "params"> & { params: readonly Param<unknown, Context>[] },
  context: Context,
  run: (context: Context, ...args: unknown[]) => Results,
): JsFunction {
  return (args) => {
    const values: unknown[] = [];
    for (const param of params) {
      const given = args[values.length];
      let value = param.read(given, context);
      if (value === WRONG) {
        const wanted = `argument ${values.length + 1} (${param.name}) should be ${describeType(param.type)}`;
        context.story.warn("argument", `${name}: ${wanted}, not ${describeValue(given)}`, context.place());
        value = param.fallback;
      }
      if (value === ABSENT) return undefined;
      values.push(value);
    }
    if (unsimulated) context.story.warn("unsimulated", `${name} is not simulated${partial ? `: ${partial}` : ""}`);
    return run(context, ...values) as LuaValue | LuaValue[];
  };
}

function describeType(type: string): string {
  return `${/^[aeiou]/i.test(type) ? "an" : "a"} ${type.toLowerCase()}`;
}

export function describeValue(value: LuaValue): string {
  if (value === undefined) return "nil";
  if (typeof value === "object") return `a ${value.kind}`;
  return typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value);
}
