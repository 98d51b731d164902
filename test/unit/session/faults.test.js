import { expect, test } from "vitest";
import { eventsOf, sceneOf, start } from "../../support/missions.js";

const wait = "{func = AnimWait, args = {hero, 1}}";

test.each([
  ["\nHedgewarsScriptLoad('Scripts/Nope.lua')", /^a\.lua:2: cannot load Scripts\/Nope\.lua/],
  ["HedgewarsScriptLoad('bad.lua')", /^bad\.lua:2: unexpected symbol/],
  ["function onGameStart()\nFlyAway() end", /^a\.lua:2: .*'FlyAway'/],
  [sceneOf(`${wait},\n{func = AnimSey}`), /^a\.lua:2: the step has no function.* step 2 .* of scene 1$/],
  [
    sceneOf(`${wait},\n{func = function()\nerror("boom") end}`),
    /^a\.lua:3: boom, in step 2 \(function, line 2\) of scene 1$/,
  ],
  [sceneOf("\n{func = AnimMove, args = {hero, 'Left', {}}}"), /^a\.lua:2: .*step 1 \(AnimMove, line 2\) of scene 1$/],
  [sceneOf(`${wait}, nil, ${wait}`), /a step should be a table/],
  ["function onGameStart()\nAddAnim(nil) end", /^a\.lua:2: AddAnim takes a list of steps/],
  [sceneOf(Array(4).fill(wait)), /queuedSteps = 3/],
  ["function onGameStart()\nfor x = 1, 9 do AddGear(x, 0, gtMine, 0, 0, 0, 0) end end", /^a\.lua:2: .*liveGears = 8/],
])("%j is reported at the author's line", (source, message) => {
  const options = { files: { "bad.lua": "\nx = = 1" }, limits: { queuedSteps: 3, liveGears: 8 } };
  expect(() => start(source, options).runTo(10_000)).toThrow(message);
});

test("a wrong argument warns once, and the game goes on", () => {
  const warnings = eventsOf("warning", "function onGameTick()\nSetGearPosition(hero, 'far', 1) GetX(nil) end", {
    until: 50,
  });
  expect(warnings).toMatchObject([
    { message: 'SetGearPosition: argument 2 (x) should be an integer, not "far"', place: { file: "a.lua", line: 2 } },
  ]);
});

test("what is not simulated warns once, by name", () => {
  const source = "function onGameTick() AddGear(9, 9, gtCake) AddGear(9, 9, gtMine) SetFlightTime(hero, 9) end";
  expect(eventsOf("warning", source, { until: 5 }).map(({ message }) => message)).toEqual([
    "the gear gtCake is not simulated: it only falls",
    "SetFlightTime is not simulated: nothing here depends on it",
  ]);
});

test("a snapshot is frozen, and later ticks leave it alone", () => {
  const mission = start("function onGameTick() AddCaption(GameTime) end");
  mission.runTo(5);
  const snapshot = mission.snapshot();
  mission.runTo(9);
  expect(Object.isFrozen(snapshot.stage.gears[0])).toBe(true);
  expect(snapshot.story.captions[0].text).toBe("4");
});
