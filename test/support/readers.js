const ALL = { starting_value: 0, cumulator: 1, amount: 3 };
const HIT = { sprite_index: "targets", start_delay: 400 };

/** A recipe with an entry in every sequence. */
export const COMET = {
  key_name: "comet",
  cast_type: "psynergy_cast",
  wait_for_cast_animation: true,
  sprites: [
    { key_name: "rock", count: 3, frames_number: 2, trails: true, initial_config: { x: "caster", y: 20, alpha: 0 } },
    { type: "ring", per_target: true, per_target_key: "rings", geometry_info: { radius: 9, color: "element" } },
    { type: "rectangle", follow_sprite: 0, position: "over", geometry_info: { width: 4, height: 2, color: "#f80" } },
    { type: "background_copy", position: "behind", background_copy_info: { x: "targets", y: 120, width: 30 } },
  ],
  x_sequence: [{ sprite_index: ALL, to: "targets", shift: [-8, 0, 8], duration: 400, to_expression: "v + 2 ^ 2" }],
  y_sequence: [{ sprite_index: [0, 1, 2], to: 100, is_absolute: false, duration: 400, tween: "Quadratic.In" }],
  x_scale_sequence: [{ per_target_key: "rings", to: 3, is_absolute: true, duration: 200 }],
  y_scale_sequence: [{ ...HIT, to: 0.5, is_absolute: true, duration: 90, yoyo: true }],
  x_anchor_sequence: [{ sprite_index: 0, to: 0.5, is_absolute: true }],
  y_anchor_sequence: [{ sprite_index: 0, to: 1, is_absolute: true }],
  alpha_sequence: [{ sprite_index: ALL, start_delay: { starting_value: 0, cumulator: 30 }, to: 1, is_absolute: true }],
  grayscale_sequence: [{ sprite_index: "background", to: 1, is_absolute: true, duration: 100 }],
  rotation_sequence: [{ sprite_index: 1, to: 3, is_absolute: true, direction: "closest", duration: 300 }],
  hue_angle_sequence: [{ sprite_index: 2, to: 1, is_absolute: true }],
  center_shift_sequence: [{ ...HIT, to: 12, is_absolute: false, duration: 80, ignore_if_dodge: true }],
  stage_angle_sequence: [{ to: "cast_position", duration: 200, tween: "Sinusoidal.Out" }],
  set_frame_sequence: [{ sprite_index: 2, frame_name: "rock/001" }],
  play_sequence: [
    { sprite_index: 0, animation_key: "rock", frame_rate: 20, hide_on_complete: true, wait: true },
    { ...HIT, animation_key: "damage" },
  ],
  blend_mode_sequence: [{ sprite_index: ALL, mode: "screen" }],
  tint_sequence: [{ sprite_index: 1, value: [1, 0, 0] }],
  color_blend_filter_sequence: [{ ...HIT, r: 2, g: 0.4, b: 0 }],
  colorize_sequence: [{ ...HIT, value: 0.3, colorize_intensity: 0.5 }],
  levels_filter_sequence: [{ ...HIT, min_input: 0.2, max_input: 0.9, gamma: 2 }],
  flame_filter_sequence: [HIT, { ...HIT, start_delay: 500, remove: true }],
  alpha_gray_filter_sequence: [{ sprite_index: 2 }],
  custom_filter_sequence: [{ sprite_index: "caster", filter: "levels", value: [0, 0.5, 1] }],
  texture_displacement_sequence: [{ sprite_index: 1, shift: { y: 6 }, duration: 100, repeat_texture: false }],
  blink_sequence: [{ ...HIT, count: 2, interval: 30, color: { r: 1, g: 1, b: 0 } }],
  shake_sequence: [{ sprite_index: "background", start_delay: 400, interval: 20, shake_count: 3, direction: "x" }],
  misc_sequence: [{ sprite_index: 0, start_delay: 300, type: "trail_toggle", value: false }],
  lighting_sequence: [{ count: 2, from: { pos: { x: 10, y: 0 } }, to: { pos: { x: "targets", y: "targets" } } }],
  sfx_sequence: [{ sfx_key: "thunder", start_delay: 400, volume: 0.5 }],
  particles_sequence: [
    {
      data: {
        dust: {
          red: 250,
          lifespan: { min: 100, max: 200 },
          velocity: { initial: 2, radial: { arcStart: -45, arcEnd: 45 } },
        },
        chips: {
          image: "comet_battle_animation",
          animations: { spin: { frames: { prefix: "rock/", start: 0, stop: 1, zeroPad: 3 }, loop: true } },
          lifespan: 200,
          scale: {
            value: 1,
            control: [
              { x: 0, y: 1 },
              { x: 1, y: 0 },
            ],
          },
          target: { x: "caster", y: "caster" },
        },
      },
      zones: { disc: { type: "circle", radius: 6 } },
      emitters: [
        { emitter_data_key: "dust", x: "targets", y: "targets", total: 5, repeat: 1, frequency: 40, zone_key: "disc" },
        { emitter_data_key: "chips", x: 70, y: 120, render_type: "sprite", total: 2, show_trails: true },
      ],
      emission_delay: 400,
      emission_finish: 250,
    },
  ],
};

const FRAMES = ["rock/000", "rock/001", "rock/002", "rock/003"];
export const ATLAS = { frames: Object.fromEntries(FRAMES.map((name) => [name, {}])) };
export const COMET_ART = { "comet.png": "", "comet.json": JSON.stringify(ATLAS) };

export const GREETING = `# Told at the gate
[Config]
name = "Grüße"
victimtype = any
time_representation = tick
paralyzed = yes

[Animation]
0 say Ça va, “Zoë”?
1 turn_west
1 east
0 wizard yes
1 moveto 1060 1400
0 ghosted yes
1 fire_north_east
1 teleport 900 1400 gate
0 notice Später…
1 pickup_object key
`;
