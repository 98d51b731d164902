// What an entry of `particles_sequence` may hold.
import type * as z from "zod/mini";
import { either, flag, isText, text } from "../../base/schemas.ts";
import { fields, partial } from "../json-file.ts";
import {
  amount,
  blend,
  byName,
  color,
  conditions,
  isObject,
  LARGEST,
  layer,
  listOf,
  MOST_SPRITES,
  number,
  oneOf,
  oneOrList,
  pair,
  position,
  rate,
  tween,
  whole,
} from "./values.ts";

const bounds = { min: number, max: number };
const random = either(isObject, fields(bounds, {}), number);

const controlPoint = fields({ x: number, y: number }, { refresh_target: flag, duration: amount });
const control = either(isText, oneOf("linear", "reverse", "yoyo"), listOf(controlPoint));

const varying = either(
  isObject,
  partial({
    ...{ ...bounds, initial: random, value: random, delta: random, control, transform_key: text },
    radial: partial({ arcStart: number, arcEnd: number }),
  }),
  number,
);

const frameNumber = whole(0, MOST_SPRITES);
const frame = either(isText, text, frameNumber);
const frameNaming = { prefix: text, suffix: text, zeroPad: whole(0, 10) };
const numberedFrames = fields({ start: frameNumber, stop: frameNumber }, frameNaming);
const frameList = either(Array.isArray, listOf(frame), numberedFrames);
const animation = partial({ frames: frameList, frameRate: rate, loop: flag, yoyo: flag });

const spot = { ...position, shift_x: number, shift_y: number };
const phase = fields({ x: number, transforms: listOf(text) }, { copy: listOf(partial({ from: text, to: text })) });

const particle = partial({
  ...{ lifespan: varying, alpha: varying, scale: varying, scaleX: varying, scaleY: varying, rotation: varying },
  ...{ red: varying, green: varying, blue: varying, hsv: varying },
  ...{ vx: varying, vy: varying, velocity: varying, ax: varying, ay: varying },
  ...{ image: oneOrList(text), frame: oneOrList(frame), blendMode: blend, anchorX: number, anchorY: number },
  ...{ animations: byName(animation), play: oneOrList(text), playOnKill: text },
  ...{ visible: flag, sendToBack: flag, bringToTop: flag },
  target: partial({
    ...{ ...spot, zone_key: text, duration: amount, dynamic_pos: flag },
    ...{ control, speed: control, transform_key: text },
  }),
  transform_control: listOf(phase),
});

const zone = fields(
  { type: oneOf("point", "line", "spline", "rectangle", "circle", "ellipse") },
  { radius: amount, width: amount, height: amount, points: listOf(pair) },
);

const emitter = fields(
  { emitter_data_key: text },
  {
    ...{ ...spot, position: layer, dynamic_pos: flag, x_step: number, y_step: number },
    ...{ zone_key: text, random_in_zone: flag, spacing: oneOrList(number), transforms: listOf(text) },
    ...{ total: whole(0, LARGEST), repeat: whole(-1, LARGEST), frequency: amount },
    delay: partial({ start: amount, step: amount, visible: flag }),
    ...{ render_type: oneOf("pixel", "sprite"), particles_display_blend_mode: blend, hue_angle: number },
    ...{ pixel_size: amount, pixel_reducing_factor: number, pixel_is_rect: flag },
    ...{ render_white_core: flag, core_custom_color: color, core_size_factor: amount },
    ...{ show_trails: flag, trails_clear_factor: amount },
    ...{ animation: partial({ animation_key: text, frame_rate: rate, loop: flag }), random_animation_start: flag },
    radiate: partial({ velocity: number, from: number, to: number }),
    gravity_well: partial({ ...spot, power: number, epsilon: amount, gravity: number }),
    tween_emitter: partial({ ...spot, duration: amount, incremental: flag, easing: tween }),
  },
);

export const emission = fields(
  { data: byName(particle), emitters: listOf(emitter) },
  { ...conditions, zones: byName(zone), emission_delay: amount, emission_finish: amount },
);

export type Control = z.infer<typeof control>;
export type FrameList = z.infer<typeof frameList>;
export type Varying = z.infer<typeof varying>;
export type ParticleEntry = z.infer<typeof particle>;
export type ZoneEntry = z.infer<typeof zone>;
export type EmitterEntry = z.infer<typeof emitter>;
