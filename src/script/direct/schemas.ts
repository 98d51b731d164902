// What Direct's option tables may hold.
import * as z from "zod/mini";
import { Fault } from "../../base/fault.ts";
import { amount, convert, count, either, flag, fraction, isText, number, positive, text } from "../../base/schemas.ts";
import { CLIP_MODES } from "../../core/timeline/clip.ts";
import { EASE_NAMES } from "../../core/timeline/easing.ts";
import {
  BLENDS,
  COLORS,
  DEFAULTS,
  LAYERS,
  type Properties,
  type Property,
  WIPES,
} from "../../core/timeline/properties.ts";
import { TURNS } from "../../core/timeline/tween.ts";
import type { LuaFunction } from "../../vm/values.ts";
import { color, frame, list, luaFunction, oneOf, options, orNone, point, record, targetId } from "./read.ts";

/** A Lua easing is called this many times as its tween starts, and never again. */
const EASE_STEPS = 200;

function sampleEasing(easing: LuaFunction): number[] {
  return Array.from({ length: EASE_STEPS + 1 }, (_, step) => {
    const [value] = easing.call(step / EASE_STEPS);
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw new Fault(`an easing should return a number, and does not for ${step / EASE_STEPS}`, easing.origin);
  });
}

const curve = list(number);
const ease = either(
  (input) => typeof input === "function",
  convert(luaFunction, sampleEasing),
  either(Array.isArray, curve, oneOf("easing", EASE_NAMES)),
);

const sheet = either(
  isText,
  convert(text, (image) => ({ image })),
  record({
    image: text,
    ...options({ width: count, height: count, atlas: text, fps: positive }).shape,
    poses: z.optional(z.record(text, list(frame), "a table of frames by pose")),
  }),
);

const isEmptyTable = (input: unknown) => typeof input === "object" && Object.keys(input ?? {}).length === 0;

const someTargets = either(Array.isArray, list(targetId), convert(targetId, Array.of<number | string>));
export const targets = either(
  isEmptyTable,
  z.transform(() => []),
  someTargets,
);

/** A point, or the middle of some targets. */
export const place = either(
  (input) => typeof input === "object" && !Array.isArray(input) && !isEmptyTable(input),
  point,
  targets,
);
export type Place = z.infer<typeof place>;

function plainSchema(property: Property): z.ZodMiniType {
  if (COLORS.has(property)) return color;
  return typeof DEFAULTS[property] === "boolean" ? flag : number;
}

type Settable = Exclude<Property, "clip" | "idle">;
type Schemas = { [Name in Settable]: z.ZodMiniType<Properties[Name]> };

const SETTABLE = (Object.keys(DEFAULTS) as Property[]).filter((name) => name !== "clip" && name !== "idle");

/** Each of these sets two properties at once, as `scale` sets `scaleX` and `scaleY`. */
export const PAIRS = ["scale", "anchor", "shake", "shadowScale"] as const;

const propertyShape = {
  ...(Object.fromEntries(SETTABLE.map((name) => [name, plainSchema(name)])) as Schemas),
  ...(Object.fromEntries(PAIRS.map((name) => [name, number])) as Record<(typeof PAIRS)[number], typeof number>),
  parent: orNone(targetId),
  layer: oneOf("layer", LAYERS),
  depth: either((input) => input === "y", z.literal("y"), number),
  blend: oneOf("blend mode", BLENDS),
  trailBlend: oneOf("blend mode", BLENDS),
  sheet: orNone(sheet),
  frame: orNone(frame),
  wipe: orNone(either((input) => typeof input === "object", record({ image: text }), oneOf("wipe", WIPES))),
  lit: orNone(targets),
  shakeMs: positive,
  gamma: positive,
  zoom: positive,
};

const properties = options(propertyShape, "property");
export type GivenProperties = z.infer<typeof properties>;

export const tweenOptions = options(
  {
    ...propertyShape,
    to: place,
    arc: number,
    from: properties,
    ease,
    yoyo: flag,
    times: either(isText, oneOf("number of times", ["forever"]), count),
    relative: flag,
    turn: oneOf("turn", TURNS),
    unslowed: flag,
    clock: luaFunction,
    wholePixels: flag,
    delay: amount,
    wait: flag,
  },
  "property or option",
);
export type TweenOptions = z.infer<typeof tweenOptions>;

function rangeOf(schema: z.ZodMiniType<number>) {
  return either(Array.isArray, z.tuple([schema, schema], "a number, or a list of two"), schema);
}

const range = rangeOf(number);
const zone = either(
  (input) => Object.hasOwn(Object(input), "from"),
  record({ kind: z._default(z.literal("line", '"line"'), "line"), from: point, to: point }),
  record({ kind: z._default(oneOf("zone", ["box", "ellipse"]), "box"), width: amount, height: amount }),
);

const emitter = options({
  ...{ count, every: positive, bursts: count, life: rangeOf(positive), zone },
  ...{ speed: range, angle: range, speedCurve: curve },
  ...{ driftX: range, driftY: range, driftXCurve: curve, driftYCurve: curve },
  ...{ gravityX: number, gravityY: number, gravityCurve: curve },
  toward: record({ x: number, y: number, zone: z.optional(zone), ease: z.optional(ease) }),
  ...{ size: rangeOf(amount), square: flag, core: color, colors: list(color) },
  ...{ scale: range, scaleCurve: curve, alphaCurve: curve, rotation: range, spin: range },
  ...{ frames: list(frame), fps: positive },
});

export const spriteOptions = options(
  {
    ...propertyShape,
    image: text,
    fit: oneOf("fit", ["cover", "tile"]),
    shape: oneOf("shape", ["rectangle", "ellipse", "line"]),
    text: either(isText, text, convert(number, String)),
    particles: emitter,
    actor: number,
    ...{ width: amount, height: amount, radius: amount, thickness: amount, size: positive },
    ...{ color, core: color, jag: amount, to: place },
    ...{ at: place, delay: amount, lasts: amount },
  },
  "property or option",
);
export type SpriteOptions = z.infer<typeof spriteOptions>;

const variantShape = { frames: list(frame), sheet, fps: positive, ms: positive, stretch: positive };
const variants = either(
  // Gears 1, 2, 3 as keys make a list.
  Array.isArray,
  convert(list(options(variantShape)), (all) => Object.fromEntries(all.map((variant, index) => [index + 1, variant]))),
  z.record(text, options(variantShape), "a table of variants by number or name"),
);

export const clipOptions = options({
  ...variantShape,
  variants,
  holding: variants,
  choices: list(options({ ...variantShape, variants, holding: variants, weight: amount })),
  redraw: flag,
  mode: oneOf("mode", CLIP_MODES),
  idle: flag,
  walk: flag,
  blendIn: amount,
  priority: number,
  wait: flag,
});
export type ClipOptions = z.infer<typeof clipOptions>;

export const region = record({ x: number, y: number, width: positive, height: positive }, "field of a region");
export type Region = z.infer<typeof region>;

const sound = { volume: fraction, pitch: positive, delay: amount, fade: amount };
export const trackOptions = options({ ...sound, loop: flag });
export const cueOptions = options({ ...sound, times: count, every: positive });
export const effectOptions = options({ ...cueOptions.shape, loop: flag, stop: flag });
export type EffectOptions = z.infer<typeof effectOptions>;
export type TrackOptions = z.infer<typeof trackOptions>;
export type CueOptions = z.infer<typeof cueOptions>;
