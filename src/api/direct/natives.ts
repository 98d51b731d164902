import type * as z from "zod/mini";
import { Fault } from "../../base/fault.ts";
import { noSuch } from "../../base/nearest.ts";
import { amount, fraction, positive, text } from "../../base/schemas.ts";
import { EMOTES } from "../../timeline/direction.ts";
import { unslowedAt } from "../../timeline/pace.ts";
import { DEFAULTS, type Property } from "../../timeline/properties.ts";
import { lookAt, propertyAt } from "../../timeline/sample.ts";
import type { HostFunction, LuaValue } from "../../vm/values.ts";
import { cueSheetNatives } from "../readers/cue-sheets.ts";
import { recipeNatives } from "../readers/recipes.ts";
import { CALLBACKS } from "../reference/callbacks.ts";
import { playClip, stopClip } from "./clips.ts";
import type { Director } from "./director.ts";
import { promptNatives } from "./prompts.ts";
import { color, list, oneOf, read, targetId } from "./read.ts";
import { clipOptions, cueOptions, place, spriteOptions, targets, trackOptions, tweenOptions } from "./schemas.ts";
import { findSound, playCue, playTrack } from "./sound.ts";
import { addSprite, disposeSprite } from "./sprites.ts";
import { startTween } from "./tweens.ts";

// biome-ignore lint/suspicious/noConfusingVoidType: most natives return nothing
type Native = (...args: LuaValue[]) => LuaValue | LuaValue[] | void;
export type Natives = Record<string, Native>;

const READABLE = Object.keys(DEFAULTS).filter((name) => !["sheet", "clip", "idle", "wipe", "lit"].includes(name));

/** Puts what Direct's Lua needs in `host.direct`. `lua/types/direct-host.lua` describes each function. */
export function offerNatives(director: Director): void {
  const { vm, scripts } = director.context;
  const natives = {
    ...picture(director),
    ...sound(director),
    ...promptNatives(director),
    ...engine(director),
    ...recipeNatives(director),
    ...cueSheetNatives(director),
  };
  const entries = Object.entries(natives).map(([name, native]): [string, LuaValue] => [
    name,
    vm.createFunction(atAuthorsLine(director, native)),
  ]);
  scripts.host.set("direct", vm.createTable(entries));
}

/** A verb may be called by a step or by the author's own function, and only the running stack tells which. */
function atAuthorsLine({ context }: Director, native: Native): HostFunction {
  return (args) => {
    try {
      return native(...args) as LuaValue;
    } catch (error) {
      throw error instanceof Fault && !error.place ? new Fault(error.reason, context.place()) : error;
    }
  };
}

const time = (ms: LuaValue) => read(amount, ms ?? 0, "the time");
const given = <Value>(schema: z.ZodMiniType<Value>, table: LuaValue) =>
  table === undefined ? schema.parse({}) : read(schema, table, "the options");

function picture(director: Director): Natives {
  const { timeline, cast } = director;
  const present = (value: LuaValue) => read(targets, value, "the target").filter((id) => cast.has(id));
  return {
    tween: (who, ms, options) => startTween(director, present(who), time(ms), given(tweenOptions, options)),
    sprite: (name, options) => addSprite(director, read(text, name, "the name"), given(spriteOptions, options)),
    dispose: (name, ms) => disposeSprite(director, read(text, name, "the name"), time(ms)),
    emote(who, emote, ms) {
      const body = { kind: "emote", emote: read(oneOf("emote", EMOTES), emote, "the emote") } as const;
      const life = { since: timeline.now, until: timeline.now + time(ms) };
      for (const parent of present(who)) {
        timeline.add(`emote of ${parent}`, body, life, { parent, layer: propertyAt(timeline, parent, "layer") });
      }
    },
    checkClip: (clip) => void given(clipOptions, clip),
    checkOption: (kind, name, value) => void read(kind === "color" ? color : positive, value, String(name)),
    clip(who, clip) {
      if (clip === undefined) return void present(who).forEach((id) => void stopClip(director, id));
      return Math.max(0, ...present(who).map((id) => playClip(director, id, given(clipOptions, clip))));
    },
    get(who, name) {
      const id = read(targetId, who, "the target");
      const property = read(oneOf("property", READABLE), name, "the property") as Property;
      if (!cast.has(id)) return undefined;
      if (typeof id === "number" && (property === "x" || property === "y")) return cast.placeOf(id)?.[property];
      return (lookAt(timeline, id)[property] ?? undefined) as LuaValue;
    },
    find(where) {
      const point = cast.find(read(place, where, "the place"));
      return point && [point.x, point.y];
    },
    slow: (rate, ms) => timeline.slow(timeline.now + 1, read(fraction, rate, "the rate"), time(ms)),
    unslowedTime: () => unslowedAt(timeline.pace, timeline.now),
    finish() {
      timeline.finish();
      timeline.slow(timeline.now, 1, 0);
      cast.step();
      director.agenda.finish();
    },
    noteHome: (gear) => cast.noteHome(Number(gear)),
    forget: (gear) => timeline.forget(Number(gear)),
    forgetHomes: () => cast.homes.clear(),
  };
}

function sound(director: Director): Natives {
  return {
    track(channel, name, options) {
      const sound = name ? findSound(director, name) : undefined;
      playTrack(director, channel === "music" ? "music" : "ambience", sound, given(trackOptions, options));
    },
    cue: (name, jingle, options) => playCue(director, findSound(director, name), !!jingle, given(cueOptions, options)),
  };
}

function engine(director: Director): Natives {
  const { vm, story, script } = director.context;
  return {
    draw: () => director.random.fraction(),
    skipping: () => story.fastForwarding,
    script: () => script,
    noSuch(kind, name, names) {
      throw new Fault(noSuch(String(kind), String(name), read(list(text), names, "the names").sort()));
    },
    callbacks: () =>
      vm.createTable(CALLBACKS.map(({ name, params }) => [name, params[0]?.type.startsWith("Gear") ?? false])),
    intercept(name, handler) {
      vm.intercept(String(name), typeof handler === "object" && handler.kind === "function" ? handler : undefined);
    },
  };
}
