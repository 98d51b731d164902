import { expect, test } from "vitest";
import { sceneOf, start, toScene } from "../../support/missions.js";

const say = (text, ms = 5000) => `{func = AnimSay, args = {hero, "${text}", SAY_SAY, ${ms}}}`;
const lines = (mission) =>
  mission.takeEvents().flatMap(({ kind, text }) => (kind === "line" || kind === "print" ? text : []));

function skipAfter(ms, source) {
  const mission = toScene(start(source));
  mission.advance(ms);
  mission.input({ kind: "skip" });
  mission.advance(1);
  return mission;
}

test("a skip function runs in place of the rest, and the bubble goes", () => {
  const mission = skipAfter(100, sceneOf([say("One"), say("Two")], `AddSkipFunction(scene, print, {"skipped"})`));
  expect(lines(mission)).toEqual(["One", "skipped"]);
  expect(mission.snapshot()).toMatchObject({ inScene: false, story: { bubbles: [] } });
});

test("a skip passes the scenes queued behind, but not one that a follow-up adds", () => {
  const after = `AddAnim({${say("Queued")}}) AddFunction({func = AddAnim, args = {{${say("Next")}, ${say("Later")}}}})`;
  const mission = skipAfter(100, sceneOf(say("First"), after));
  mission.advance(100);
  expect(lines(mission)).toEqual(["First", "Queued", "Next"]);
});

test("a skip does not reach a scene that an event adds while it runs", () => {
  const event = `AddEvent(function() return GameTime > 6000 end, {}, AddAnim, {{${say("Next")}, ${say("Later")}}})`;
  const mission = skipAfter(100, `${sceneOf(say("First", 9000), event)} function onGameTick20() CheckEvents() end`);
  mission.advance(100);
  expect(lines(mission)).toEqual(["First", "Next"]);
});

test("a wait and a walk do not leak out of a skipped scene", () => {
  const walk = `{func = AnimMove, args = {hero, "Left", 200, 0}}`;
  const mission = skipAfter(1000, sceneOf(walk, "AddSkipFunction(scene, print)"));
  const heroX = () => mission.snapshot().stage.gears.find(({ hog }) => hog?.name === "Hero").x;
  const stoppedAt = heroX();
  mission.advance(1000);
  expect(stoppedAt).toBeLessThan(1000);
  expect(heroX()).toBe(stoppedAt);
});

test("a letterbox with no Animate scene is skipped to its end", () => {
  const mission = skipAfter(10, "function onGameTick() SetCinematicMode(GameTime < 30000) end");
  expect(mission.snapshot()).toMatchObject({ tick: 30_001, inScene: false });
});

test("a skip with nothing to skip does nothing", () => {
  const mission = start(sceneOf(say("One")));
  mission.input({ kind: "skip" });
  toScene(mission).advance(100);
  expect(mission.inScene).toBe(true);
});

test("advancing passes one line", () => {
  const mission = toScene(start(sceneOf([say("One"), say("Two"), say("Three")])));
  mission.advance(100);
  mission.input({ kind: "advance" });
  mission.advance(1);
  mission.advance(16);
  expect(lines(mission)).toEqual(["One", "Two"]);
});
