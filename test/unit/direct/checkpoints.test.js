import { expect, test } from "vitest";
import { propertyAt } from "../../../src/core/timeline/sample.ts";
import { expectSameAfterRestoring, ticksAhead } from "../../support/checkpoints.js";
import { rehearse } from "../../support/direct.js";

/** What is seen at each 100 ms of a scene's first second, having checked that it is the same after a restore. */
function restored(code, files) {
  const { mission } = rehearse(`${code} act.wait(2000)`, { files });
  return expectSameAfterRestoring(mission, ticksAhead(mission, 1_000, 10));
}

const warningsOf = (seen) => seen.at(-1).events.filter(({ kind }) => kind === "warning");
const soundsOf = (seen) => seen.flatMap(({ cues }, at) => cues.map(({ sound }) => [at, sound]));

test("tweens, a carried hog, slow motion and a sprite's end play the same after a restore", () => {
  const seen = restored(`AnimSprite("dot", {shape = "ellipse", parent = hero, lasts = 450})
    AnimTween("dot", 400, {x = 40, unslowed = true}) AnimSlowMotion(0.5, 300)
    act.tween(hero, 600, {x = 1200, arc = 30})`);
  expect(seen.map(({ snapshot }) => "dot" in snapshot.direction.targets).slice(4, 6)).toEqual([true, false]);
  expect(propertyAt(seen[3].snapshot.direction, "dot", "x")).toBe(40);
  expect(seen.at(-1).snapshot.stage.gears[0].x).toBe(1200);
});

test("a delayed sound and a delayed change of music come again after a restore", () => {
  const seen = restored(`AnimSfx("bell", {delay = 250, times = 2, every = 300}) AnimMusic("battle", {delay = 450})`);
  expect(soundsOf(seen).filter(([, sound]) => sound === "bell")).toEqual([
    [3, "bell"],
    [6, "bell"],
  ]);
  expect(seen.map(({ snapshot }) => snapshot.story.tracks.music.sound).slice(4, 6)).toEqual(["moonlit", "battle"]);
});

test("a recipe that was cut short plays, warns and names its sprites as before", () => {
  const sounds = [250, 450].map((ms) => ({ sfx_key: "bell", start_delay: ms }));
  const recipe = { key_name: "comet", unknown: 1, sprites: [{ key_name: "rock" }], sfx_sequence: sounds };
  const seen = restored(
    `act.wait(100) act.parallel({
      function() act.recipe(rival, "spell.json", hero) end, function() act.wait(350) end}, {race = true})`,
    { "spell.json": JSON.stringify(recipe) },
  );
  expect(soundsOf(seen).filter(([, sound]) => sound === "bell")).toEqual([[4, "bell"]]);
  expect(warningsOf(seen).map(({ topic }) => topic)).toEqual(["format", "missing"]);
});

test("a cue sheet plays and warns as before", () => {
  const sheet = "[Config]\nerrors_allowed = true\n[Animation]\n0.2 say One\n0 juggle\n0.3 say Two";
  const seen = restored(`act.wait(100) act.cueSheet(hero, "sheet")`, { sheet });
  expect(seen.at(-1).events.flatMap(({ kind, text }) => (kind === "line" ? text : []))).toEqual(["One", "Two"]);
  expect(warningsOf(seen)).toHaveLength(1);
});
