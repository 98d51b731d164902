import type * as z from "zod/mini";
import { Fault } from "../../base/fault.ts";
import { amount, fraction, text } from "../../base/schemas.ts";
import { EMOTES } from "../../core/timeline/direction.ts";
import { DEFAULTS, type Property } from "../../core/timeline/properties.ts";
import { depthAt, lookAt, propertyAt } from "../../core/timeline/sample.ts";
import { unslowedAt } from "../../core/timeline/slow-motion.ts";
import { asFunction, type JsFunction, type LuaValue } from "../../vm/values.ts";
import { cueSheetNatives } from "../importers/cue-sheets.ts";
import { recipeNatives } from "../importers/recipes.ts";
import { CALLBACKS } from "../reference/callbacks.ts";
import { checkOptions, checkType, unknownName } from "./check.ts";
import { playClip, stopClip } from "./clips.ts";
import type { DirectEngine } from "./engine.ts";
import { promptNatives } from "./prompts.ts";
import { oneOf, read, targetId } from "./read.ts";
import {
  clipOptions,
  cueOptions,
  effectOptions,
  place,
  region,
  spriteOptions,
  targets,
  trackOptions,
  tweenOptions,
} from "./schemas.ts";
import { findSound, playAfter, playCue, playEffect } from "./sound.ts";
import { addSprite, disposeSprite } from "./sprites.ts";
import { startTween } from "./tweens.ts";

// biome-ignore lint/suspicious/noConfusingVoidType: most natives return nothing
type Native = (...args: LuaValue[]) => LuaValue | LuaValue[] | void;
export type Natives = Record<string, Native>;

const READABLE = Object.keys(DEFAULTS).filter((name) => !["sheet", "clip", "idle", "wipe", "lit"].includes(name));

/** Puts what Direct's Lua needs in `engine.direct`. `lua/types/private-direct.lua` describes each function. */
export function offerNatives(direct: DirectEngine): void {
  const { vm, scripts } = direct.context;
  const natives = {
    ...pictureNatives(direct),
    ...soundNatives(direct),
    ...promptNatives(direct),
    ...scriptNatives(direct),
    ...recipeNatives(direct),
    ...cueSheetNatives(direct),
  };
  const entries = Object.entries(natives).map(([name, native]): [string, LuaValue] => [
    name,
    vm.createFunction(atAuthorsLine(direct, native)),
  ]);
  scripts.engine.set("direct", vm.createTable(entries));
}

/** Gives a fault with no place the line of the author's script that is running. */
function atAuthorsLine({ context }: DirectEngine, native: Native): JsFunction {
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

function pictureNatives(direct: DirectEngine): Natives {
  const { timeline, places } = direct;
  const present = (value: LuaValue) => read(targets, value, "the target").filter((id) => places.has(id));
  return {
    tween: (who, ms, options) => startTween(direct, present(who), time(ms), given(tweenOptions, options)),
    clockRuns: (id) => direct.clocks.isRunning(Number(id)),
    sprite: (name, options) => addSprite(direct, read(text, name, "the name"), given(spriteOptions, options)),
    dispose: (name, ms) => disposeSprite(direct, read(text, name, "the name"), time(ms)),
    emote(who, emote, ms) {
      const body = { kind: "emote", emote: read(oneOf("emote", EMOTES), emote, "the emote") } as const;
      const life = { since: timeline.now, until: timeline.now + time(ms) };
      for (const parent of present(who)) {
        timeline.add(`emote of ${parent}`, body, life, { parent, layer: propertyAt(timeline, parent, "layer") });
      }
    },
    checkClip: (clip) => void given(clipOptions, clip),
    checkType: (name, value, type) => void checkType(String(name), value, String(type)),
    checkOptions: (options, types) => void checkOptions(options, types),
    clip(who, clip) {
      if (clip === undefined) return void present(who).forEach((id) => void stopClip(direct, id));
      return Math.max(0, ...present(who).map((id) => playClip(direct, id, given(clipOptions, clip))));
    },
    get(who, name) {
      const id = read(targetId, who, "the target");
      const property = read(oneOf("property", READABLE), name, "the property") as Property;
      if (!places.has(id)) return undefined;
      if (typeof id === "number" && (property === "x" || property === "y")) return places.placeOf(id)?.[property];
      if (property === "depth") return depthAt(timeline, id, places.locate);
      return (lookAt(timeline, id)[property] ?? undefined) as LuaValue;
    },
    find(where) {
      const point = places.find(read(place, where, "the place"));
      return point && [point.x, point.y];
    },
    slow: (rate, ms) => timeline.slow(timeline.now + 1, read(fraction, rate, "the rate"), time(ms)),
    unslowedTime: () => unslowedAt(timeline.pace, timeline.now),
    noteHome: (gear) => places.noteHome(Number(gear)),
    forget: (gear) => timeline.forget(Number(gear)),
    forgetHomes: () => places.homes.clear(),
  };
}

function soundNatives(direct: DirectEngine): Natives {
  return {
    track(channel, name, options) {
      const sound = name ? findSound(direct, name) : undefined;
      const { delay = 0, ...rest } = given(trackOptions, options);
      playAfter(direct, delay, { kind: "track", channel: channel === "music" ? "music" : "ambience", sound, ...rest });
    },
    cue(name, jingle, options) {
      if (jingle) playCue(direct, findSound(direct, name), true, given(cueOptions, options));
      else playEffect(direct, findSound(direct, name), given(effectOptions, options));
    },
  };
}

function scriptNatives(direct: DirectEngine): Natives {
  const { vm, story, script } = direct.context;
  return {
    draw: () => direct.random.fraction(),
    skipping: () => story.fastForwarding,
    skipPlan: () => direct.skipTrial.plan(),
    showSceneEnd: () => direct.skipTrial.showEnd(),
    script: () => script,
    noSuch(kind, name, known) {
      throw unknownName(String(kind), name, known);
    },
    callbacks: () =>
      vm.createTable(CALLBACKS.map(({ name, params }) => [name, params[0]?.type.startsWith("Gear") ?? false])),
    checkRegion: (area) => void read(region, area, "region"),
    watchMoves: (hook, area) => direct.moves.watch(Number(hook), area ? read(region, area, "region") : undefined),
    unwatchMoves: (hook) => direct.moves.unwatch(Number(hook)),
    intercept(name, handler) {
      vm.intercept(String(name), asFunction(handler));
    },
  };
}
