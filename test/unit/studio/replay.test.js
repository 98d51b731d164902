import fc from "fast-check";
import { expect, test } from "vitest";
import { lineMap } from "../../../src/tools/studio/line-map.ts";
import { sameStep } from "../../../src/tools/studio/replay/goals.ts";
import { outlineOf } from "../../../src/tools/studio/replay/outline.ts";
import { Replay } from "../../../src/tools/studio/replay/replay.ts";
import { Run } from "../../../src/tools/studio/replay/run.ts";
import { momentOf, neighbour, runningAt } from "../../../src/tools/studio/replay/spans.ts";
import { survey } from "../../../src/tools/studio/replay/survey.ts";
import { onStage, sceneOf } from "../../support/missions.js";
import { steps } from "../../support/scenes.js";

const takeOf = (source, played = []) => ({ ...onStage(source), played, unattended: true });
const directed = (...lines) =>
  [
    'HedgewarsScriptLoad("/Scripts/Direct.lua") function onGameStart() AddScene(function(act)',
    ...lines,
    "end) end",
  ].join("\n");
const say = (text, ms) => `act.say(hero, "${text}", SAY_SAY, ${ms})`;
const replay = (take, goal) => new Replay(take, goal).work(Number.POSITIVE_INFINITY);
const said = (events) => events.filter(({ kind }) => kind === "line").map(({ text }) => text);

function runUntil(run, kind) {
  while (!run.events.some((event) => event.kind === kind)) run.runTo(run.tick + 1);
  return run;
}

test("seeking to a tick gives the snapshot that playing to it gave", async () => {
  const control = fc.constantFrom("left", "right", "longJump");
  const input = fc.oneof(
    fc.record({ kind: fc.constantFrom("press", "release"), control }),
    fc.constant({ kind: "skip" }),
  );
  const frames = fc.array(fc.tuple(fc.integer({ min: 1, max: 1_500 }), input), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(steps, frames, fc.nat(), async (scene, played, pick) => {
      const run = runUntil(new Run(takeOf(sceneOf(scene))), "sceneStart");
      const snapshots = played.map(([ms, pressed]) => {
        run.input(pressed);
        run.advance(ms);
        return run.mission.snapshot();
      });
      const wanted = snapshots[pick % snapshots.length];
      expect((await replay(run.take, () => wanted.tick)).mission.snapshot()).toEqual(wanted);
    }),
    { seed: 2026, numRuns: 15 },
  );
});

test("steps side by side each have their own time and line, and stepping visits them all", async () => {
  const source = directed(
    "act.parallel({",
    `  function() ${say("Long", 900)} end,`,
    "  function() act.wait(200)",
    "    act.wait(300) end,",
    "})",
    say("After", 400),
  );
  const { events, until } = await survey(takeOf(source), 0);
  const { steps: all, lines } = outlineOf(events, until);
  const runningLines = (tick) => runningAt(all, tick).map(({ place }) => place.line);
  expect([100, 400, 700, 1_100, 2_000].map(runningLines)).toEqual([[3, 4], [3, 5], [3], [7], []]);
  expect(lines.map(({ label, from, to }) => [label, to - from])).toEqual([
    ["Long", 900],
    ["After", 400],
  ]);

  const visited = [];
  for (let step = neighbour(all, 0, 1); step; step = neighbour(all, visited.at(-1), 1))
    visited.push(momentOf(step, all));
  expect(visited.map(runningLines)).toEqual([[3, 4], [3, 5], [7]]);
  expect(momentOf(neighbour(all, visited[2], -1), all)).toBe(visited[1]);
});

test.each([
  ["a step is added above", [say("New", 700), say("One", 1000), say("Two", 1000)], "Two", 400],
  ["the step above is shortened", [say("One", 200), say("Two", 1000)], "Two", 400],
  ["it is reworded", [say("One", 1000), say("Deux", 1000)], "Deux", 400],
  ["it is cut too short for that moment", [say("One", 1000), say("Two", 100), say("Three", 900)], "Two", 100],
])("a replay comes to the same step when %s", async (_, edited, text, into) => {
  const [before, after] = [directed(say("One", 1000), say("Two", 1000)), directed(...edited)];
  const old = new Run(takeOf(before));
  old.runTo(1_400);
  const follow = ({ file, line }) => ({ file, line: lineMap(before, after)(line) });
  const run = await replay(takeOf(after), sameStep(old.events, old.tick, follow));
  const line = run.events.findLast(({ kind }) => kind === "line");
  expect([line.text, run.tick - line.tick]).toEqual([text, into]);
});

test("an answer follows its question, and a walk its scene, when an edit moves them", async () => {
  const choice = `act.choice("Well?", {{"Yes", function() ${say("Good", 300)} end}, {"No", function() ${say("Pity", 300)} end}})`;
  const run = runUntil(new Run(takeOf(directed(say("One", 500), choice))), "prompt");
  run.input({ kind: "choose", option: 2 });
  runUntil(run, "sceneEnd").advance(6_000);
  run.input({ kind: "press", control: "right" });
  run.advance(1_000);
  run.input({ kind: "release", control: "right" });
  run.advance(100);
  const places = ({ stage }) => stage.gears.map(({ x }) => Math.round(x / 4) * 4);
  expect(places(run.mission.snapshot())).not.toEqual([1000, 1400]);

  const moved = await survey(takeOf(directed(say("One", 9_000), choice), run.take.played), 0);
  expect(said(moved.events)).toEqual(["One", "Pity"]);
  expect(places(moved.stills.at(-1))).toEqual(places(run.mission.snapshot()));

  const unasked = await survey(takeOf(directed(say("One", 500)), run.take.played), 0);
  expect(unasked.inputs.map(({ kind }) => kind)).toEqual(["press", "release"]);
});

test("a survey stops at a fault, and says where it is", async () => {
  const { fault, until } = await survey(takeOf(directed(say("One", 800), "error('oh')")), 0);
  expect([fault.place, until]).toEqual([{ file: "a.lua", line: 3 }, 800]);
});
