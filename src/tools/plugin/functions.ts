import { noSuch } from "../../base/nearest.ts";
import { boolean, handle, integer, number, optional, type Param, string } from "../../script/params.ts";
import type { HostFunctionSetup, PlainContext } from "../../stages/plain/index.ts";
import type { HostActors } from "./actors.ts";
import type { HostFunction, ParameterType, Result } from "./types.ts";

type HostParam = Param<unknown, PlainContext>;

const PARAMS: Record<string, (name: string) => HostParam> = {
  number,
  integer,
  string,
  boolean,
  actor: (name) => handle(name, "Gear", (id, { stage }: PlainContext) => stage.actor(id)?.id),
};

function paramOf(type: ParameterType): HostParam {
  const name = type.replace(/\?$/, "");
  const param = Object.hasOwn(PARAMS, name) ? PARAMS[name]?.(name) : undefined;
  if (!param) throw new TypeError(noSuch("parameter type", name, Object.keys(PARAMS)));
  return name === type ? param : optional(param);
}

/** An object that is no actor is nil: so is the `this` that so many of Phaser's methods return. */
function toLua(result: Result, actors: HostActors) {
  if (typeof result !== "object" && typeof result !== "function") return result;
  return actors.actors().find(({ object }) => object === result)?.id;
}

/** Checks the types at once, and gives what joins the function to a run's actors. What it throws is a Lua error. */
export function hostFunction<Types extends readonly ParameterType[]>(
  name: string,
  types: Types,
  body: HostFunction<Types>,
): (actors: HostActors) => HostFunctionSetup {
  const params = types.map(paramOf);
  return (actors) => ({
    name,
    params,
    call(args, stage) {
      const given = args.map((arg, at) => (types[at]?.startsWith("actor") ? actors.actor(Number(arg))?.object : arg));
      actors.write(stage);
      try {
        const results = [(body as (...args: unknown[]) => Result | Result[])(...given)].flat();
        return { results: results.map((result) => toLua(result, actors)), changes: actors.read() };
      } catch (error) {
        return { results: [], error: error instanceof Error ? error.message : String(error), changes: actors.read() };
      }
    },
  });
}
