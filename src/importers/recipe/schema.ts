// What a recipe may hold.
import * as z from "zod/mini";
import { convert, either, flag, isText, text } from "../../base/schemas.ts";
import { fields, partial } from "../json-file.ts";
import { emission } from "./particle-schema.ts";
import {
  amount,
  between,
  blend,
  color,
  conditions,
  LARGEST,
  layer,
  listOf,
  MOST_SPRITES,
  number,
  numberOr,
  oneOf,
  oneOrList,
  PARTIES,
  pair,
  position,
  rate,
  role,
  spread,
  tween,
  whole,
} from "./values.ts";

const index = either(isText, role, whole(0, LARGEST));
const duration = either(
  (input) => input === "instantly",
  convert(text, () => 0),
  amount,
);
const direction = oneOf("clockwise", "counter_clockwise", "closest");
const size = { width: amount, height: amount };

const sprite = partial({
  type: oneOf("sprite", "circle", "ring", "rectangle", "background_copy"),
  ...{ key_name: text, frames_number: whole(1, MOST_SPRITES), count: whole(0, MOST_SPRITES) },
  ...{ per_target: flag, per_target_key: text, position: layer, follow_sprite: index },
  ...{ trails: flag, trails_mode: blend, trails_factor: amount },
  geometry_info: partial({ ...size, radius: amount, thickness: amount, color, keep_core_white: flag }),
  background_copy_info: partial({ ...position, ...size }),
  initial_config: partial({ ...position, alpha: number, scale: pair, anchor: pair, blend_mode: blend }),
});

const onSubjects = { ...conditions, sprite_index: spread(index), per_target_key: text, start_delay: spread(amount) };
const timed = { ...onSubjects, duration: spread(duration), tween, yoyo: flag };

const change = partial({
  ...timed,
  to: spread(numberOr(...PARTIES, "reset")),
  ...{ to_expression: text, is_absolute: flag, round_final_value: flag, direction },
  ...{ shift: spread(number), shift_direction: oneOrList(oneOf("in_center", "out_center")) },
  ...{ affect_only_shadow: flag, dont_affect_shadow: flag, force_stage_update: flag, remove: flag },
});

const stageTurn = fields(
  { to: numberOr("default", "cast_position") },
  { ...conditions, start_delay: amount, duration, tween, is_absolute: flag, direction },
);

const filter = { ...timed, remove: flag };
const rgb = { r: number, g: number, b: number };
const colorFilter = partial({ ...filter, value: z.tuple([number, number, number], "a list of three numbers"), ...rgb });

const boltEnd = fields({ pos: partial(position) }, { delta: pair, range_delta: pair });

const lightning = fields(
  { from: boltEnd, to: boltEnd },
  {
    ...conditions,
    ...{ start_delay: amount, count: whole(0, MOST_SPRITES), duration: amount, interval_time: amount },
    ...{ position: layer, color, thickness: amount },
    ...{ trail: flag, trail_factor: amount, trail_count: amount },
    trail_colorize: partial({ color: number, intensity: number }),
    glow: partial({ ...rgb, distance: amount, strength: amount, quality: amount }),
  },
);

const entries = {
  x_sequence: change,
  y_sequence: change,
  center_shift_sequence: change,
  x_scale_sequence: change,
  y_scale_sequence: change,
  x_anchor_sequence: change,
  y_anchor_sequence: change,
  alpha_sequence: change,
  grayscale_sequence: change,
  rotation_sequence: change,
  hue_angle_sequence: change,
  stage_angle_sequence: stageTurn,

  set_frame_sequence: fields({ frame_name: oneOrList(text) }, onSubjects),
  play_sequence: partial({
    ...{ ...onSubjects, animation_key: oneOrList(text), frame_rate: spread(rate) },
    ...{ reverse: flag, repeat: flag, hide_on_complete: flag, wait: flag },
  }),

  blend_mode_sequence: fields({ mode: blend }, onSubjects),
  tint_sequence: colorFilter,
  color_blend_filter_sequence: colorFilter,
  colorize_sequence: partial({
    ...filter,
    value: number,
    color: number,
    colorize_intensity: number,
    intensity: number,
  }),
  levels_filter_sequence: partial({ ...filter, min_input: number, max_input: number, gamma: number }),
  flame_filter_sequence: partial(filter),
  alpha_gray_filter_sequence: partial(filter),
  custom_filter_sequence: fields({ filter: text }, { ...filter, value: z.unknown() }),
  texture_displacement_sequence: partial({
    ...filter,
    repeat_texture: flag,
    shift: partial({ x: spread(number), y: spread(number) }),
  }),
  blink_sequence: fields(
    { count: whole(0, MOST_SPRITES), interval: amount },
    { ...onSubjects, duration: amount, color: partial(rgb) },
  ),
  shake_sequence: partial({
    ...onSubjects,
    ...{ interval: amount, shake_count: amount, intensity: number, random_delta: amount, direction: oneOf("x", "y") },
  }),
  misc_sequence: fields({ type: text }, { ...onSubjects, value: z.unknown() }),

  particles_sequence: emission,
  lighting_sequence: lightning,
  sfx_sequence: fields(
    { sfx_key: text },
    { ...conditions, start_delay: amount, position_shift: between(0, 3_600, "a number of seconds"), volume: amount },
  ),
};

type Sequences = { [Name in keyof typeof entries]: z.infer<(typeof entries)[Name]>[] };

const lists: object = Object.fromEntries(Object.entries(entries).map(([name, one]) => [name, listOf<unknown>(one)]));

export const recipe = partial({
  ...{ key_name: text, cast_type: text, wait_for_cast_animation: flag },
  sprites: either(isText, role, listOf(sprite)),
  ...(lists as { [Name in keyof Sequences]: z.ZodMiniType<Sequences[Name]> }),
});

export type Recipe = z.infer<typeof recipe>;
export type SpriteEntry = z.infer<typeof sprite>;
export type SequenceName = keyof Sequences;
export type Entry<Name extends SequenceName> = Sequences[Name][number];
/** The keys of every entry that acts on sprites or fighters, and of those that also take time. */
export type OnSubjects = z.infer<ReturnType<typeof partial<typeof onSubjects>>>;
export type Timed = z.infer<ReturnType<typeof partial<typeof timed>>>;
