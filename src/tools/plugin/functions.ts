import { Fault } from "../../base/fault.ts";
import { noSuch } from "../../base/nearest.ts";
import type { ScriptContext } from "../../script/context.ts";
import { type Declaration, declarer } from "../../script/declare.ts";
import { boolean, handle, integer, number, optional, type Param, string } from "../../script/params.ts";
import type { LuaValue } from "../../vm/values.ts";
import type { HostStage } from "./stage.ts";
import type { HostFunction, ParameterType, Result } from "./types.ts";

export interface HostContext extends ScriptContext {
  readonly stage: HostStage;
}

type HostParam = Param<unknown, HostContext>;

const declare = declarer<HostContext>();

const PARAMS: Record<string, (name: string) => HostParam> = {
  number,
  integer,
  string,
  boolean,
  actor: (name) => handle(name, "Gear", (id, { stage }: HostContext) => stage.actor(id)?.object),
};

function paramOf(type: ParameterType): HostParam {
  const name = type.replace(/\?$/, "");
  const param = Object.hasOwn(PARAMS, name) ? PARAMS[name]?.(name) : undefined;
  if (!param) throw new TypeError(noSuch("parameter type", name, Object.keys(PARAMS)));
  return name === type ? param : optional(param);
}

/** An object that is no actor is nil: so is the `this` that so many of Phaser's methods return. */
function toLua(result: Result, stage: HostStage): LuaValue {
  if (typeof result !== "object" && typeof result !== "function") return result;
  return stage.actors().find(({ object }) => object === result)?.id;
}

/** One of the host's functions, with the argument checks of our own. What it throws is a Lua error at the call. */
export function declareHostFunction<Types extends readonly ParameterType[]>(
  name: string,
  types: Types,
  body: HostFunction<Types>,
): Declaration<HostContext> {
  return declare({
    name,
    help: "",
    params: types.map(paramOf),
    run({ stage }, ...args) {
      try {
        const results = (body as (...args: unknown[]) => Result | Result[])(...args);
        return [results].flat().map((result) => toLua(result, stage));
      } catch (error) {
        throw new Fault(`${name}: ${error instanceof Error ? error.message : String(error)}`);
      }
    },
  });
}
