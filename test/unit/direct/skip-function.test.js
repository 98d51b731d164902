import fc from "fast-check";
import { expect, test } from "vitest";
import { lookAt } from "../../../src/core/timeline/sample.ts";
import { LOAD, toEnd } from "../../support/direct.js";
import { hostGame } from "../../support/host.js";
import { sceneOf, start, toScene } from "../../support/missions.js";
import { directedSteps, FILES } from "../../support/scenes.js";

const LONG = "{func = AnimWait, args = {hero, 900}}";
const REWARD = `{func = print, args = {"reward"}}`;
const FADE = (way) => `{func = AnimFade, args = {"${way}", 300}}`;
const calling = (code) => `{func = AnimCustomFunction, args = {nil, function() ${code} end}}`;
const acting = (code) => `{func = AnimPlay, args = {function(act) ${code} end}}`;

function begin(steps, { skipFunction = "", ...options } = {}) {
  const after = `AddSkipFunction(scene, function() print("skip function") ${skipFunction} end)`;
  return toScene(start(LOAD + sceneOf(steps, after), { files: FILES, ...options }));
}

function skip(mission, afterMs = 10) {
  mission.runTo(mission.tick + afterMs);
  mission.input({ kind: "skip" });
  mission.advance(1);
  return mission;
}

const prints = (mission) => mission.takeEvents().flatMap(({ kind, text }) => (kind === "print" ? text : []));

test("the function stands for the steps, and the picture and the sound end as watched", () => {
  const wrappers = fc.constantFrom(
    (steps) => steps,
    (steps) => calling(`AnimInsertStepNext({func = AnimPlay, args = {{${steps}}}})`),
    (steps) => calling(`local all = {${steps}} for at = #all, 1, -1 do AnimInsertStepNext(all[at]) end`),
    (steps) => calling(`AnimPlay({${steps}})`),
    (steps) => `{func = AnimParallel, args = {{{${steps}}, ${REWARD}}}}`,
  );
  const part = fc.tuple(wrappers, directedSteps).map(([wrap, steps]) => wrap(`${steps}, ${REWARD}`));

  /** How all looks long after the scene's end, and what plays once delays are over. */
  function lasting(mission, endedAt) {
    mission.runTo(endedAt + 2_000);
    const { direction, story } = mission.snapshot();
    const later = endedAt + 10_000;
    const sprites = Object.entries(direction.targets).filter(([, { sprite }]) => sprite && !sprite.until);
    const ids = [1, 2, "screen", "camera", "scenery", ...sprites.map(([name]) => name).sort()];
    const fromEnd = (playing) => playing && { ...playing, since: playing.since - endedAt };
    const looks = ids.map((id) => {
      const look = lookAt(direction, id, later);
      return { id, ...look, clip: fromEnd(look.clip), idle: fromEnd(look.idle) };
    });
    const tracks = Object.values(story.tracks).filter(({ fadeOut }) => !fadeOut);
    return { looks, tracks: tracks.map(({ sound, volume, pitch }) => [sound, volume, pitch]) };
  }

  fc.assert(
    fc.property(part, part, fc.nat(99), (first, second, percent) => {
      const [watched, skipped] = [0, 1].map(() => begin([first, second], { unattended: true }));
      const skipAt = skipped.tick + Math.floor(((toEnd(watched).tick - skipped.tick) * percent) / 100);
      skipped.runTo(skipAt);
      skipped.takeEvents();
      skipped.takeCues();

      skip(skipped, 0);

      expect([prints(skipped), skipped.takeCues()]).toEqual([["skip function"], []]);
      // A skip ahead of the scene's first tick takes one more.
      expect(skipped.tick - skipAt).toBeLessThanOrEqual(2);
      expect(lasting(skipped, skipped.tick - 1)).toEqual(lasting(watched, watched.tick));
    }),
    { seed: 2026, numRuns: 20 },
  );
});

test.each([
  ["an inserted step", calling(`AnimInsertStepNext(${FADE("in")})`)],
  ["a verb that a plain step calls", calling(`AnimFade("in", 300)`)],
  ["a fade that is not waited for", acting(`act.fade("in", 5000, {wait = false, ease = "quadIn"})`)],
  ["a scene that goes on until it is skipped", acting(`act.fade("in", 300) act.wait(math.huge)`)],
  ["a scene that ends the test", acting(`act.fade("in", 300) EndLuaTest(TEST_SUCCESSFUL)`)],
])("the screen is cleared by %s", (_, step) => {
  const mission = skip(begin([FADE("out"), LONG, REWARD, step], { limits: { fastForwardMs: 5_000 } }));
  expect([mission.evaluate(`AnimGet("screen", "fade")`), mission.inScene, mission.ending]).toEqual([
    0,
    false,
    undefined,
  ]);
  expect(prints(mission)).toEqual(["skip function"]);
});

test("the steps leave no trace in the story, but a tweened hog has arrived", () => {
  const story = `coins = 1 SaveCampaignVar("Coins", "1") Explode(2000, 1450, 40) GetRandom(9) AddAnim({${LONG}})
    act.strike(rival, {damage = 30}) DeleteGear(rival) act.set(AddGear(0, 0, gtMine, 0, 0, 0, 0), {alpha = 0})`;
  const hop = acting("act.tween(hero, 500, {x = 1200, arc = 90})");
  const [withStory, without] = [[hop, acting(story)], [hop]].map((steps) => skip(begin(steps), 200));
  const state = (mission) => [mission.snapshot().stage, mission.snapshot().variables, mission.inScene];
  expect(state(withStory)).toEqual(state(without));
  const probe = `{coins, GetRandom(1e6), AnimGet(AddGear(0, 0, gtMine, 0, 0, 0, 0), "alpha")}`;
  expect(withStory.evaluate(probe)).toEqual(without.evaluate(probe));
  expect(withStory.evaluate("GetX(hero)")).toBe(1200);
});

test("the function has the last word, and a gear that it adds looks as the steps would have it", () => {
  const add = "mine = AddGear(0, 0, gtMine, 0, 0, 0, 0)";
  const steps = [LONG, acting(`${add} act.set({mine, hero}, {alpha = 0.5}) act.sprite("moon") act.dispose("moon")`)];
  const mission = skip(begin(steps, { skipFunction: `${add} AnimSet(hero, {alpha = 0.25}) AnimDispose("moon")` }));
  expect(mission.evaluate(`{AnimGet(mine, "alpha"), AnimGet(hero, "alpha")}`)).toEqual([0.5, 0.25]);
});

test("a skip stops at a choice, however deep, and the next skip calls the function", () => {
  const mission = skip(begin([LONG, acting(`act.choice("?", {"a"})`), LONG, REWARD]));
  expect([mission.snapshot().direction.prompt?.kind, prints(mission)]).toEqual(["choice", []]);
  mission.input({ kind: "choose", option: 1 });
  expect(prints(skip(mission))).toEqual(["skip function"]);
});

test("a step's error shows as it does when watched", () => {
  expect(() => skip(begin([LONG, calling(`error("no luck")`)]))).toThrow(/no luck/);
});

test("a seek across the skip gives what playing gave", () => {
  const mission = skip(begin([LONG, acting(`act.music("battle") act.sprite("moon")`), REWARD], { seekable: true }));
  const played = mission.snapshot();
  for (const back of [1, 2, 3_000]) {
    mission.seek(Math.max(0, played.tick - back));
    mission.seek(played.tick);
    expect(mission.snapshot()).toEqual(played);
  }
  expect(played.story.tracks.music.sound).toBe("battle");
});

test.each([
  ["only by the function", `Pay("step")`, ["skip function"]],
  ["only by the steps, if they cannot go on without its answer", `print(Pay("step") + 1)`, ["step"]],
])("a game's own function is called %s", (_, code, expected) => {
  const paid = [];
  const source = `${LOAD}AddSkipFunction(AddScene(function(act) act.wait(900) ${code} end), Pay, {"skip function"})`;
  const { session } = hostGame(source, { functions: () => ({ Pay: [["string"], (who) => paid.push(who)] }) });
  skip(session);
  expect([paid, session.inScene]).toEqual([expected, false]);
});
