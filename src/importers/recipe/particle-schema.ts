// What an entry of `particles_sequence` may hold.
import * as z from "zod/mini";
import { either, flag, isText, text } from "../../base/schemas.ts";
import { fields } from "../json-file.ts";
import {
  amount,
  blend,
  byName,
  color,
  conditions,
  coordinate,
  isObject,
  LARGEST,
  layer,
  listOf,
  MOST_SPRITES,
  number,
  oneOf,
  oneOrList,
  optional,
  pair,
  rate,
  some,
  tween,
  whole,
} from "./values.ts";

const bounds = { min: number, max: number };
const drawn = z.lazy(() => either(isObject, fields(bounds), number));

const knot = z.lazy(() => fields({ x: number, y: number, ...optional({ refresh_target: flag, duration: amount }) }));
const control = z.lazy(() => either(isText, oneOf("linear", "reverse", "yoyo"), listOf(knot)));

const varying = z.lazy(() =>
  either(
    isObject,
    some({
      ...{ ...bounds, initial: drawn, value: drawn, delta: drawn, control, transform_key: text },
      radial: some({ arcStart: number, arcEnd: number }),
    }),
    number,
  ),
);

const frameNumber = z.lazy(() => whole(0, MOST_SPRITES));
const frame = z.lazy(() => either(isText, text, frameNumber));
const numberedFrames = z.lazy(() =>
  fields({
    ...{ start: frameNumber, stop: frameNumber },
    ...optional({ prefix: text, suffix: text, zeroPad: whole(0, 10) }),
  }),
);
const animation = z.lazy(() =>
  some({
    frames: either(Array.isArray, listOf(frame), numberedFrames),
    ...{ frameRate: rate, loop: flag, yoyo: flag },
  }),
);

const spot = { x: coordinate, y: coordinate, shift_x: number, shift_y: number };

const particle = z.lazy(() =>
  some({
    ...{ lifespan: varying, alpha: varying, scale: varying, scaleX: varying, scaleY: varying, rotation: varying },
    ...{ red: varying, green: varying, blue: varying, hsv: varying },
    ...{ vx: varying, vy: varying, velocity: varying, ax: varying, ay: varying },
    ...{ image: oneOrList(text), frame: oneOrList(frame), blendMode: blend, anchorX: number, anchorY: number },
    ...{ animations: byName(animation), play: oneOrList(text), playOnKill: text },
    ...{ visible: flag, sendToBack: flag, bringToTop: flag },
    target: some({
      ...{ ...spot, zone_key: text, duration: amount, dynamic_pos: flag },
      ...{ control, speed: control, transform_key: text },
    }),
    transform_control: listOf(
      fields({ x: number, transforms: listOf(text), ...optional({ copy: listOf(some({ from: text, to: text })) }) }),
    ),
  }),
);

const zone = z.lazy(() =>
  fields({
    type: oneOf("point", "line", "spline", "rectangle", "circle", "ellipse"),
    ...optional({ radius: amount, width: amount, height: amount, points: listOf(pair) }),
  }),
);

const emitter = z.lazy(() =>
  fields({
    emitter_data_key: text,
    ...optional({
      ...{ ...spot, position: layer, dynamic_pos: flag, x_step: number, y_step: number },
      ...{ zone_key: text, random_in_zone: flag, spacing: oneOrList(number), transforms: listOf(text) },
      ...{ total: whole(0, LARGEST), repeat: whole(-1, LARGEST), frequency: amount },
      delay: some({ start: amount, step: amount, visible: flag }),
      ...{ render_type: oneOf("pixel", "sprite"), particles_display_blend_mode: blend, hue_angle: number },
      ...{ pixel_size: amount, pixel_reducing_factor: number, pixel_is_rect: flag },
      ...{ render_white_core: flag, core_custom_color: color, core_size_factor: amount },
      ...{ show_trails: flag, trails_clear_factor: amount },
      ...{ animation: some({ animation_key: text, frame_rate: rate, loop: flag }), random_animation_start: flag },
      radiate: some({ velocity: number, from: number, to: number }),
      gravity_well: some({ ...spot, power: number, epsilon: amount, gravity: number }),
      tween_emitter: some({ ...spot, duration: amount, incremental: flag, easing: tween }),
    }),
  }),
);

export const emission = z.lazy(() =>
  fields({
    ...conditions(),
    data: byName(particle),
    emitters: listOf(emitter),
    ...optional({ zones: byName(zone), emission_delay: amount, emission_finish: amount }),
  }),
);

export type Control = z.infer<typeof control>;
export type Varying = z.infer<typeof varying>;
export type ParticleEntry = z.infer<typeof particle>;
export type ZoneEntry = z.infer<typeof zone>;
export type EmitterEntry = z.infer<typeof emitter>;
