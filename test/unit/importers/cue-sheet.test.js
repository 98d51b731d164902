import { describe, expect, test } from "vitest";
import { spritesAt } from "../../../src/core/timeline/sample.ts";
import { faultOf, locator, rehearse } from "../../support/direct.js";

const PLAY = `act.cueSheet(hero, "sheet")`;
const lines = (text) => text.split("; ").join("\n");

/** Lines are parted by "; ". With one line of config, the first move is on line 4. */
function perform(moves, { config = "name = Test", code = PLAY } = {}) {
  const sheet = lines(`[Config]; ${config}; [Animation]; ${moves}`);
  return rehearse(`${code} print("over") act.wait(3000)`, { files: { sheet } });
}

const said = (scene) =>
  scene
    .toEnd()
    .events("line")
    .map(({ ms, speaker, text }) => `${ms} ${speaker}: ${text}`);
const warned = (scene) =>
  scene
    .toEnd()
    .events("warning")
    .map(({ place, message }) => `${place.line}: ${message}`);
const hero = (scene, ms) => scene.at(ms).stage.gears.find(({ id }) => id === scene.lua("hero"));
const drawn = (scene, ms) => spritesAt(scene.at(ms).direction, locator(scene.at(ms)));
const isHidden = (scene, ms) => scene.at(ms) && scene.lua("band(GetState(hero), gstInvisible) ~= 0");

describe("the config", () => {
  test.each([
    ["name = Test", 1000],
    ["time_representation = second", 1000],
    ["time_representation=tick", 120],
  ])("each time counts from the move before: %s", (config, unit) => {
    const scene = perform("0.5 say One # two; #comment; ; 2 say Three", { config });
    expect(said(scene)).toEqual([`${0.5 * unit} Hero: One # two`, `${2.5 * unit} Hero: Three`]);
  });

  test.each([
    ["victim = activator", "Hero"],
    ["victimtype = player; victim = who_owner", "Hero"],
    ['victimtype = byname; victim = "rival"', "Rival"],
  ])("picks who acts: %s", (config, speaker) => {
    expect(said(perform("0 say Me", { config }))).toEqual([`0 ${speaker}: Me`]);
  });

  test("picks a section", () => {
    expect(said(perform("0 say A; [Other]; 0 say B", { config: "animation = other" }))).toEqual(["0 Hero: B"]);
  });

  test.each([
    ["unique = no", 2],
    ["unique = yes", 1],
    ["always_delete = yes", 1],
  ])("says whether it plays again: %s", (config, times) => {
    expect(said(perform("0 say Once", { config, code: `${PLAY} ${PLAY}` }))).toHaveLength(times);
  });

  test.each([
    ["parallel = yes", "1000"],
    ["parallel = no", "2000"],
  ])("says whether it waits for the actor's last sheet: %s", (config, ms) => {
    const code = `local function play() ${PLAY} end act.parallel({play, play})`;
    expect(said(perform("1 say Hi", { config, code }))).toEqual(["1000 Hero: Hi", `${ms} Hero: Hi`]);
  });

  test("paralyzed and invisible last as long as the sheet", () => {
    const code = `AddHook("cue", function() print(GetInputMask() == gmPrecise) end) ${PLAY}`;
    const scene = perform("1 say Boo", { config: "paralyzed = yes; invisible = yes", code });
    expect([isHidden(scene, 500), isHidden(scene, 1_100), scene.log]).toEqual([
      true,
      false,
      ["1000 true", "1000 over"],
    ]);
  });

  test("verbose prints each move", () => {
    expect(perform("0 say Hi", { config: "verbose = yes; name = Gate" }).toEnd().log[0]).toBe("0 Gate, line 5: say Hi");
  });
});

const COMPASS = Object.entries({
  ...{ north: [0, -1], north_east: [1, -1], east: [1, 0], south_east: [1, 1] },
  ...{ south: [0, 1], south_west: [-1, 1], west: [-1, 0], north_west: [-1, -1] },
});

test.each(COMPASS)("a wizard steps, turns and fires %s", (way, [x, y]) => {
  const scene = perform(`0 turn_west; 0 turn_${way}; 1 ${way}; 1 fire_${way}; 1 say Done`, { config: "wizard = yes" });
  const moved = (from, px) => ({ x: expect.closeTo(from.x + px * x, 0), y: expect.closeTo(from.y + px * y, 0) });
  const before = hero(scene, 500);
  const after = hero(scene, 1_500);
  expect(before.hog.facingLeft).toBe(x <= 0);
  expect(after).toMatchObject(moved(before, 32));
  expect(drawn(scene, 2_300)[0].at).toEqual(moved(after, 128));
});

test("a hog walks, and jumps to go north", () => {
  const scene = perform("0 east; 2 north; 3 moveto 980 0; 0.1 say There");
  const ground = hero(scene, 1_900);
  expect(Math.round(ground.x)).toBe(1032);
  expect(hero(scene, 2_500).y).toBeLessThan(ground.y - 20);
  expect(Number.parseInt(said(scene)[0], 10)).toBeGreaterThan(6_300);
  expect(scene.lua("GetX(hero)")).toBe(980);
});

test("teleport, notice and invisible act at once", () => {
  const scene = perform("0 teleport 700 1430 /any/map; 0 notice Far away; 0 invisible yes; 1 invisible no");
  expect([hero(scene, 1).x, isHidden(scene, 500), isHidden(scene, 1_001)]).toEqual([700, true, false]);
  expect(scene.events("caption")).toMatchObject([{ ms: 0, text: "Far away" }]);
});

test("a ghost leaves its body, flies unseen, and comes back to it", () => {
  const scene = perform("0 ghosted yes; 0 moveto 1064 1300; 1 ghosted no; 1 say Back");
  expect([hero(scene, 900), isHidden(scene, 900)]).toMatchObject([{ x: 1064, y: 1300 }, true]);
  expect(drawn(scene, 900)).toMatchObject([{ body: { kind: "actor" }, at: { x: 1000 } }]);
  expect([hero(scene, 2_000).x, isHidden(scene, 2_000), drawn(scene, 2_000)]).toEqual([1000, false, []]);
});

describe("objects", () => {
  const PROPS = `AnimSprite("old key", {at = hero, x = 30}) AnimSprite("lever", {at = hero, x = 10})
    AddHook("apply", function(_, thing) print("apply", thing) end) ${PLAY}`;

  test("a sprite is picked up, applied from the pocket, and dropped elsewhere", () => {
    const moves =
      "0 pickup_object Old_Key; 0 apply; 1 teleport 500 1430; 0 apply_object old key; 1 drop_object old key";
    const scene = perform(moves, { code: PROPS });
    expect(drawn(scene, 500).map(({ name }) => name)).toEqual(["lever"]);
    expect(drawn(scene, 2_100)[0]).toMatchObject({ name: "old key", at: { x: 500 } });
    expect(scene.log).toEqual(["0 apply lever", "1000 apply old key", "2000 over"]);
  });

  test("a crate is collected", () => {
    const scene = perform("1 pickup", { code: `SpawnHealthCrate(1040, 1420, 25) ${PLAY}` });
    expect(scene.toEnd().lua("GetHealth(hero)")).toBe(125);
  });

  test("a weapon is drawn, or dropped in a crate", () => {
    const scene = perform("1 apply_object grenade; 1 drop_object Grenade", {
      code: `AddAmmo(hero, amGrenade, 2) ${PLAY}`,
    });
    expect(scene.at(1_500) && scene.lua("GetCurAmmoType() == amGrenade")).toBe(true);
    expect(scene.at(2_100).stage.gears.filter(({ kind }) => kind === "gtCase")).toHaveLength(1);
    expect(scene.lua("GetAmmoCount(hero, amGrenade)")).toBe(1);
  });

  test("one that is not there is a warning", () => {
    expect(warned(perform("0 pickup; 0 drop_object hat"))).toEqual([
      "4: pickup finds nothing within reach",
      '5: drop_object finds no "hat" to drop',
    ]);
  });
});

test("a hook may take a move's place", () => {
  const code = `AddHook("cue", function(_, command, text) print(command, text) return true end) ${PLAY}`;
  const scene = perform("0 say Hi", { code });
  expect([said(scene), scene.log]).toEqual([[], ["0 say Hi", "1 over"]]);
});

describe.each([
  ["0 sya Hi", 'there is no command called "sya"; did you mean "say"?'],
  ["say Hi", 'a move starts with a time such as 2 or 0.5, not "say"'],
  ["-1 say Hi", 'a time is from 0 to an hour, and "-1" is not'],
  ["1", "there is no command after the time"],
  [" #indented", "a comment must start in the first column"],
  ["0 moveto 5", 'moveto takes an x and a y, not "5"'],
  ["0 wizard maybe", 'wizard takes yes or no, not "maybe"'],
  ["0 north 3", 'north takes nothing after it, but here is "3"'],
])("the wrong line %j", (line, reason) => {
  test("is an error", () => {
    expect(faultOf(() => perform(`0 say A; ${line}`).toEnd())).toBe(`sheet:5: ${reason}`);
  });

  test("is passed over with errors_allowed", () => {
    const scene = perform(`${line}; 0 say A`, { config: "errors_allowed = yes" });
    expect([said(scene), warned(scene)]).toEqual([
      ["0 Hero: A"],
      [`4: ${reason.replace(/\?$/, "")}; the line is skipped`],
    ]);
  });
});

test.each([
  ["paralysed = yes", '2: there is no config key called "paralysed"; did you mean "paralyzed"?'],
  ["victimtype = hog", '2: victimtype is one of player, object, any, byname, not "hog"'],
  ["victimtype = byname; victim = Zed", '3: there is no one called "Zed" on the stage'],
  ["animation = Dance", "2: there is no section [Dance]"],
])("a wrong config is an error: %s", (config, message) => {
  expect(faultOf(() => perform("0 say A", { config }).toEnd())).toBe(`sheet:${message}`);
});
