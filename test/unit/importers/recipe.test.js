import { describe, expect, test } from "vitest";
import { lookAt, PLAIN_LOOK, particlesAt, spritesAt } from "../../../src/core/timeline/sample.ts";
import { faultOf, locator, rehearse } from "../../support/direct.js";
import { ATLAS, COMET, COMET_ART } from "../../support/readers.js";

const { PI } = Math;
const DOT = { type: "circle" };
/** Rival casts from the right, as recipes expect, so that nothing is mirrored. */
const CAST = `act.recipe(rival, "spell.json", hero`;

function cast(recipe, { call = `${CAST})`, files = COMET_ART } = {}) {
  const spell = typeof recipe === "string" ? recipe : JSON.stringify({ key_name: "comet", ...recipe }, null, 1);
  const scene = rehearse(`${call} print("over") act.wait(5000)`, { files: { "spell.json": spell, ...files } });
  const sprites = (ms) => spritesAt(scene.at(ms).direction, locator(scene.at(ms)));
  const look = (who, ms) => lookAt(scene.at(ms).direction, scene.lua(who));
  const warnings = () =>
    scene
      .toEnd()
      .events("warning")
      .map(({ message }) => message);
  return { scene, sprites, look, warnings, feetY: locator(scene.at(0))(scene.lua("hero")).y + 9 };
}

/** A property of the recipe's only sprite, at several times. */
function course(sequence, entries, property, times) {
  const { sprites } = cast({
    sprites: [DOT],
    [sequence]: entries.map((entry) => ({ sprite_index: 0, is_absolute: true, ...entry })),
    sfx_sequence: [{ sfx_key: "bell", start_delay: 2_000 }],
  });
  return times.map((ms) => Number(sprites(ms)[0].look[property].toFixed(6)));
}

test("a recipe with every sequence plays with no warning, and leaves all as it was", () => {
  const { scene, look, warnings } = cast(COMET, { call: `AnimSet(hero, {scaleY = 2}) ${CAST})` });
  expect(look("hero", 890).scaleY).toBe(1);
  expect(look("hero", 4_000)).toEqual({ ...PLAIN_LOOK, scaleY: 2 });
  expect(Object.keys(scene.at(4_000).direction.targets)).toEqual([String(scene.lua("hero"))]);
  // The cast, the last emission, and the way back.
  expect([warnings(), scene.log]).toEqual([[], [`${400 + 650 + 200} over`]]);
});

describe("a number", () => {
  test.each([
    ["goes to an absolute value after its delay", { to: 3, start_delay: 100, duration: 200 }, [1, 1, 2, 3]],
    ["is relative unless it says otherwise", { to: 3, is_absolute: undefined, duration: 200 }, [1.75, 2.5, 4, 4]],
    ["follows its easing", { to: 5, duration: 200, tween: "Quadratic.In" }, [1.25, 2, 5, 5]],
    ["comes back with yoyo", { to: 5, duration: 200, yoyo: true }, [2, 3, 5, 3]],
    [
      "takes a shift, and then its expression",
      { to: 3, shift: 1, to_expression: "v * 2 / (v ^ 3) + sqrt(v)" },
      Array(4).fill(2.125),
    ],
    ["may be set at once", { to: 3, start_delay: 150, duration: "instantly", tween: "initial" }, [1, 1, 3, 3]],
  ])("%s", (_, entry, values) => {
    expect(course("x_scale_sequence", [entry], "scaleX", [50, 100, 200, 300])).toEqual(values);
  });

  test("is taken off by remove", () => {
    expect(
      course("grayscale_sequence", [{ to: 1 }, { start_delay: 100, remove: true }], "grayscale", [50, 150]),
    ).toEqual([1, 0]);
  });

  test.each([
    ["clockwise", 270],
    ["counter_clockwise", -90],
    ["closest", -90],
  ])("turns %s, in radians", (direction, degrees) => {
    const entry = { to: 1.5 * PI, direction, duration: 200 };
    expect(course("rotation_sequence", [entry], "rotation", [100, 200])).toEqual([degrees / 2, degrees]);
  });
});

test("lists and series are shared out among sprites", () => {
  const { sprites } = cast({
    sprites: [{ ...DOT, count: 4 }],
    alpha_sequence: [
      { sprite_index: { starting_value: 1, cumulator: 1 }, to: [0.1, 0.2, 0.3], is_absolute: true },
      { sprite_index: [0, 1], start_delay: { starting_value: 100, cumulator: 200, reverse: true }, to: -0.1 },
    ],
  });
  expect([50, 150].map((ms) => sprites(ms).map(({ look }) => look.alpha))).toEqual([
    [1, 0.1, 0.2, 0.3],
    [1, 0, 0.2, 0.3],
  ]);
});

describe("the recipe's screen", () => {
  const PLACED = {
    sprites: [{ ...DOT, initial_config: { x: 84, y: 108 } }],
    x_sequence: [{ sprite_index: 0, start_delay: 100, to: "caster", shift: -5, duration: 100 }],
    y_sequence: [{ sprite_index: 0, start_delay: 900, to: 0 }],
  };

  test.each([
    ["lies around the target", `${CAST})`, 1010, 20, 1395],
    ["is mirrored for a caster on the left", `act.recipe(hero, "spell.json", rival)`, 1390, 20, 1005],
    ["grows with scale", `${CAST}, {scale = 2})`, 1020, 40, 1390],
  ])("%s", (_, call, x, height, atCaster) => {
    const { sprites, feetY } = cast(PLACED, { call });
    expect([sprites(50)[0].at, sprites(300)[0].at.x]).toEqual([{ x, y: feetY - height }, atCaster]);
  });

  test("has a sprite for each target, and one that follows it", () => {
    const each = { ...DOT, per_target: true };
    const { sprites } = cast(
      {
        sprites: [
          { ...each, per_target_key: "marks" },
          { ...each, follow_sprite: 0, position: "over" },
        ],
        x_sequence: [
          { per_target_key: "marks", to: "targets", duration: 50 },
          { sprite_index: 0, start_delay: 99, to: 0 },
        ],
      },
      { call: `act.recipe(rival, "spell.json", {hero, rival})` },
    );
    expect(sprites(60).map(({ at, look }) => `${look.layer} ${at.x}`)).toEqual([
      "between 1000",
      "between 1400",
      "front 1000",
      "front 1400",
    ]);
  });

  test("shows its floor as the ground under the target", () => {
    const copy = { type: "background_copy", background_copy_info: { x: 74, y: 112, width: 40, height: 16 } };
    const { sprites, feetY } = cast({ sprites: [copy], y_sequence: [{ sprite_index: 0, to: -9, duration: 99 }] });
    expect(sprites(1)[0].body).toEqual({ kind: "scenery", x: 1000, y: feetY, width: 40, height: 16 });
  });
});

describe("a fighter", () => {
  const LUNGE = {
    x_sequence: [
      { sprite_index: "caster", to: "targets", shift: 20, shift_direction: "in_center", duration: 100 },
      { sprite_index: "caster", to: "reset", start_delay: 300, duration: 100 },
    ],
    center_shift_sequence: [{ sprite_index: "targets", start_delay: 100, to: 15, ignore_if_dodge: true }],
    play_sequence: [{ sprite_index: "targets", start_delay: 100, animation_key: "damage" }],
  };

  test("is only drawn elsewhere, and strikes the nearest pose that it has", () => {
    const { scene, look } = cast(LUNGE);
    expect([look("rival", 200).offsetX, scene.lua("GetX(rival)")]).toEqual([-380, 1400]);
    expect(look("hero", 200)).toMatchObject({ offsetX: -15, frame: "fall" });
    expect(look("rival", 350).offsetX).toBe(-190);
  });

  test("that dodged is spared what is marked so", () => {
    expect(cast(LUNGE, { call: `${CAST}, {dodged = true})` }).look("hero", 200).offsetX).toBe(0);
  });

  test("is put back at once if the recipe is cut short", () => {
    const call = `act.parallel({function() ${CAST}) end, function() act.wait(150) end}, {race = true})`;
    expect(cast(LUNGE, { call }).look("rival", 160)).toMatchObject({ offsetX: 0 });
  });
});

test("frames play at their rate, in reverse, and are waited for", () => {
  const play = { sprite_index: 0, start_delay: 100, frame_rate: 10, reverse: true, wait: true };
  const { scene, sprites } = cast({ sprites: [{ key_name: "rock", frames_number: 3 }], play_sequence: [play] });
  expect([50, 150, 250, 350].map((ms) => sprites(ms)[0].look.frame)).toEqual([
    "rock/000",
    "rock/002",
    "rock/001",
    "rock/000",
  ]);
  expect(scene.toEnd().log).toEqual(["400 over"]);
});

test.each([
  ["a list", { frames: Object.keys(ATLAS.frames).map((filename) => ({ filename })) }],
  ["a pack", { textures: [ATLAS] }],
])("an atlas may be %s, in the folder where its own game keeps it", (_, atlas) => {
  const art = "assets/images/abilities_animations/comet";
  const files = {
    "assets/dbs/abilities_animations/comet_db.json": JSON.stringify(COMET),
    [`${art}.png`]: "",
    [`${art}.json`]: JSON.stringify(atlas),
  };
  const { sprites, warnings } = cast(
    {},
    { files, call: `act.recipe(rival, "assets/dbs/abilities_animations/comet_db.json", hero)` },
  );
  expect(sprites(450).find(({ body }) => body.kind === "image").look.sheet).toEqual({
    image: `${art}.png`,
    atlas: `${art}.json`,
  });
  expect(warnings()).toEqual([]);
});

test.each([
  ["tint_sequence", { value: [1, 0.2, 0] }, { value: [-1, -1, -1] }, { tone: 1, toneColor: 0xff3300 }],
  [
    "colorize_sequence",
    { value: 0, colorize_intensity: 0.4 },
    { value: -1 },
    { colorize: 0.4, colorizeColor: 0x0000ff },
  ],
  ["custom_filter_sequence", { filter: "flame", value: true }, { filter: "flame", value: false }, { flame: 1 }],
  ["levels_filter_sequence", { max_input: 0.5, gamma: 2 }, { remove: true }, { levelsMax: 0.5, gamma: 2 }],
  ["blend_mode_sequence", { mode: "LIGHTEN" }, { mode: "normal" }, { blend: "screen" }],
  [
    "texture_displacement_sequence",
    { shift: { y: 7 }, repeat_texture: false },
    { remove: true },
    { scrollY: 7, scrollWraps: false },
  ],
])("%s goes on and off", (sequence, on, off, shown) => {
  const entries = [on, { ...off, start_delay: 100 }, { ...off, start_delay: 200 }];
  const { look } = cast({ [sequence]: entries.map((entry) => ({ sprite_index: "targets", ...entry })) });
  const [main] = Object.keys(shown);
  expect(look("hero", 50)).toMatchObject(shown);
  expect(look("hero", 150)[main]).toBe(PLAIN_LOOK[main]);
});

test("a blink is on and off for an interval each, and a shake lasts for its count", () => {
  const { look } = cast({
    blink_sequence: [{ sprite_index: "targets", count: 2, interval: 50 }],
    shake_sequence: [{ sprite_index: "targets", interval: 25, shake_count: 2, intensity: 3, direction: "x" }],
  });
  const looks = [25, 75, 125, 175].map((ms) => look("hero", ms));
  expect(looks.map(({ flash, shakeX }) => `${flash} ${shakeX}`)).toEqual(["1 3", "0 3", "1 0", "0 0"]);
});

test("particles come in bursts, and move by the frame", () => {
  const emitter = { emitter_data_key: "dot", x: 74, y: 0, total: 3, repeat: 1, frequency: 200 };
  const emission = {
    data: { dot: { lifespan: 1_000, vx: 2, ay: 0.1, red: 255 } },
    emitters: [emitter],
    emission_delay: 100,
  };
  const { scene, sprites } = cast({ particles_sequence: [emission] });
  const particles = particlesAt(scene.at(600).direction, sprites(600)[0].name);
  const frames = 30;
  expect(particles.map(({ born }) => born)).toEqual([0, 0, 0, 200, 200, 200]);
  expect(particles[0]).toMatchObject({ x: 2 * frames, y: expect.closeTo((0.1 * frames ** 2) / 2), color: 0xff0000 });
  expect(scene.toEnd().log).toEqual(["1300 over"]);
});

test("a sound is a file beside the recipe, and plays on time", () => {
  const sfx = { sfx_key: "Crash", start_delay: 100, volume: 0.5, position_shift: 0.25 };
  const { scene } = cast({ sfx_sequence: [sfx] }, { files: { "crash.ogg": "" } });
  const heard = (ms) => scene.at(ms) && scene.mission.takeCues().filter(({ skipMs }) => skipMs);
  expect([heard(99), heard(100)]).toEqual([[], [{ sound: "crash.ogg", volume: 0.5, skipMs: 250 }]]);
});

test("a missing sheet or sound warns once, and has a placeholder", () => {
  const recipe = { sprites: [{ key_name: "rock", count: 2 }], sfx_sequence: [{ sfx_key: "crash", start_delay: 99 }] };
  const { sprites, warnings } = cast(recipe, { files: {}, call: `${CAST}) ${CAST})` });
  expect(sprites(50).map(({ body }) => body.kind)).toEqual(["ellipse", "ellipse"]);
  expect(warnings()).toEqual([
    "there is no sprite sheet comet.png beside the recipe, so a placeholder stands in",
    "there is no sound crash (.ogg, .mp3 or .wav) beside the recipe, so a placeholder stands in",
  ]);
});

const moving = (entry) => ({ sprites: [DOT], x_sequence: [{ sprite_index: 0, to: 1, ...entry }] });
const emitting = (dot, entry) => ({
  particles_sequence: [{ data: { dot }, emitters: [{ emitter_data_key: "dot", ...entry }] }],
});

test.each([
  [{ mirrored: true }, "mirrored is an unknown key, and is ignored"],
  [moving({ duraton: 5 }), 'x_sequence[0].duraton is an unknown key, and is ignored; did you mean "duration"?'],
  [emitting({ vx: { wobble: 1 } }), "particles_sequence[0].data.dot.vx.wobble is an unknown key, and is ignored"],
  [
    emitting({}, { zone_key: "gone" }),
    'particles_sequence[0].emitters[0].zone_key is "gone", an unknown zone, and is ignored',
  ],
  [
    moving({ sprite_index: [0, 0], to: [1] }),
    "x_sequence[0].to is a list of 1, but sprite_index names 2, so it starts again",
  ],
  [
    { sprites: [{ key_name: "rocks" }] },
    'sprites[0].key_name is "rocks", which has no frames in comet.json; did you mean "rock"?',
  ],
])("it plays, with a warning: %#", (recipe, warning) => {
  expect(cast(recipe).warnings()).toEqual([warning]);
});

test.each([
  [moving({ duration: "long" }), '12: x_sequence[0].duration should be a number that is not negative, not "long"'],
  [moving({ to: undefined }), "9: x_sequence[0].to is missing: it is the value to go to"],
  [moving({ sprite_index: 3 }), "10: x_sequence[0].sprite_index names sprite 3, but they go from 0 to 0"],
  [
    moving({ tween: "Wobbly.In" }),
    '12: x_sequence[0].tween should be an easing such as "Linear.None" or "Quadratic.InOut", not "Wobbly.In"',
  ],
  [moving({ to_expression: "1 / (v - 1)" }), "12: x_sequence[0].to_expression gives Infinity when v is 1"],
  [
    moving({ to_expression: "os.exit()" }),
    '12: x_sequence[0].to_expression is not arithmetic: there is no function or value called "os"',
  ],
  [emitting({ lifespan: "long" }), '7: particles_sequence[0].data.dot.lifespan should be a number, not "long"'],
  [{ sprites: [{ ...DOT, follow_sprite: 0 }] }, "6: sprites[0].follow_sprite makes a sprite follow itself"],
  [{ sprites: [DOT, { ...DOT, count: 1_000 }] }, "7: sprites[1] takes the recipe past 1000 sprites"],
  ['{\n"sprites": [],\n}', '2: this is not valid JSON: remove the comma before "}"'],
  ["[]", "1: the file should be an object, not a list of 0"],
])("it is an error, with its line and path: %#", (recipe, message) => {
  expect(faultOf(() => cast(recipe).scene.toEnd())).toBe(`spell.json:${message}`);
});

test("a recipe that is not there is named, with the nearest file", () => {
  expect(faultOf(() => cast({}, { call: `act.recipe(hero, "spel.json")` }).scene.toEnd())).toBe(
    'a.lua:1: there is no recipe spel.json; did you mean "spell.json"?',
  );
});
