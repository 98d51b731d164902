import fc from "fast-check";
import { expect, test } from "vitest";
import { LoadGroup } from "../../../src/content/remote.ts";
import { createSession } from "../../../src/stages/index.ts";
import { lineMap } from "../../../src/tools/studio/line-map.ts";
import { dryRun } from "../../../src/tools/studio/replay/dry-run.ts";
import { sameStep } from "../../../src/tools/studio/replay/goals.ts";
import { outlineOf } from "../../../src/tools/studio/replay/outline.ts";
import { Playhead } from "../../../src/tools/studio/replay/playhead.ts";
import { Replay } from "../../../src/tools/studio/replay/replay.ts";
import { momentOf, neighbour, runningAt } from "../../../src/tools/studio/replay/spans.ts";
import { onStage, sceneOf } from "../../support/missions.js";
import { steps } from "../../support/scenes.js";

const optionsOf = (source) => ({ ...onStage(source), unattended: true });
const directed = (...lines) =>
  [
    'HedgewarsScriptLoad("/Scripts/Direct.lua") function onGameStart() AddScene(function(act)',
    ...lines,
    "end) end",
  ].join("\n");
const say = (text, ms) => `act.say(hero, "${text}", SAY_SAY, ${ms})`;
const said = (events) => events.filter(({ kind }) => kind === "line").map(({ text }) => text);

async function load(source, goal, inputs = [], playhead = new Playhead(() => {})) {
  await playhead.load(optionsOf(source), inputs, goal, new LoadGroup());
  return playhead;
}

function arrived(playhead) {
  return new Promise((resolve) => playhead.busy.subscribe((busy) => busy || resolve(playhead.snapshot.value)));
}

function seek(playhead, tick) {
  playhead.seek(tick);
  return arrived(playhead);
}

function play(playhead, ms) {
  playhead.play();
  for (let left = ms; left > 0; left -= 100) playhead.frame(Math.min(100, left));
}

function runUntil(replay, kind) {
  while (!replay.session.events.some((event) => event.kind === kind)) replay.runTo(replay.session.tick + 1);
  return replay;
}

test("a seek, and a replay of the timed inputs, give the snapshot that playing gave", async () => {
  const control = fc.constantFrom("left", "right", "longJump");
  const input = fc.oneof(
    fc.record({ kind: fc.constantFrom("press", "release"), control }),
    fc.constant({ kind: "skip" }),
  );
  const frames = fc.array(fc.tuple(fc.integer({ min: 1, max: 1_500 }), input), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(steps, frames, fc.nat(), async (scene, played, pick) => {
      const playhead = await load(sceneOf(scene), (session) => session.tick + (session.inScene ? 0 : 1));
      const snapshots = played.map(([ms, pressed]) => {
        playhead.input(pressed);
        play(playhead, ms);
        return playhead.snapshot.value;
      });
      const wanted = snapshots[pick % snapshots.length];
      expect(await seek(playhead, wanted.tick)).toEqual(wanted);
      expect((await load(sceneOf(scene), () => wanted.tick, playhead.inputs.value)).snapshot.value).toEqual(wanted);
    }),
    { seed: 2026, numRuns: 15 },
  );
});

test("of many seeks the latest wins, and one during a load says where that stops", async () => {
  const source = directed(say("One", 1000));
  const playhead = await load(source, () => 0);
  for (const tick of [300_000, 20, 200_000]) playhead.seek(tick);
  expect((await seek(playhead, 700)).tick).toBe(700);

  const loading = load(directed(say("Two", 1000)), () => 300_000, [], playhead);
  playhead.seek(400);
  await loading;
  expect([playhead.snapshot.value.tick, said(playhead.session.value.events)]).toEqual([400, ["Two"]]);
});

test("inputs that lie ahead after an edit are played on their ticks, and a new one drops them", async () => {
  const source = directed(say("One", 500));
  const inputs = [
    { input: { kind: "press", control: "right" }, landmark: "sceneEnd 1", ms: 6_007 },
    { input: { kind: "release", control: "right" }, landmark: "sceneEnd 1", ms: 7_013 },
  ];
  const playhead = await load(source, () => 0, inputs);
  play(playhead, 9_000);
  const logged = playhead.session.value.inputs;
  expect(logged).toEqual((await dryRun(optionsOf(source), inputs, 0)).inputs);

  await seek(playhead, logged[0].tick + 100);
  playhead.input({ kind: "press", control: "up" });
  expect(playhead.inputs.value.map(({ input, ms }) => [input.kind, input.control, ms])).toEqual([
    ["press", "right", 6_007],
    ["press", "up", 6_107],
    ["release", "right", 6_107],
  ]);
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
  const { events, until } = await dryRun(optionsOf(source), [], 0);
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
  const old = (await load(before, () => 1_400)).session.value;
  const follow = ({ file, line }) => ({ file, line: lineMap(before, after)(line) });
  const session = (await load(after, sameStep(old.events, old.tick, follow))).session.value;
  const line = session.events.findLast(({ kind }) => kind === "line");
  expect([line.text, session.tick - line.tick]).toEqual([text, into]);
});

test("an answer follows its question, and a walk its scene, when an edit moves them", async () => {
  const choice = `act.choice("Well?", {{"Yes", function() ${say("Good", 300)} end}, {"No", function() ${say("Pity", 300)} end}})`;
  const replay = runUntil(new Replay(optionsOf(directed(say("One", 500), choice)), []), "prompt");
  const { session } = replay;
  const playAfter = (ms, input) => {
    replay.runTo(session.tick + ms);
    replay.input(input);
  };
  playAfter(1, { kind: "choose", option: 2 });
  runUntil(replay, "sceneEnd");
  playAfter(6_000, { kind: "press", control: "right" });
  playAfter(1_000, { kind: "release", control: "right" });
  replay.runTo(session.tick + 100);
  const places = ({ stage }) => stage.actors().map(({ x }) => Math.round(x / 4) * 4);
  expect(places(session)).not.toEqual([1000, 1400]);

  const longer = optionsOf(directed(say("One", 9_000), choice));
  const moved = await dryRun(longer, replay.inputs, 0);
  expect(said(moved.events)).toEqual(["One", "Pity"]);
  const again = createSession({ ...longer, inputs: moved.inputs }).start();
  again.runTo(moved.until);
  expect(places(again)).toEqual(places(session));

  const unasked = await dryRun(optionsOf(directed(say("One", 500))), replay.inputs, 0);
  expect(unasked.inputs.map(({ kind }) => kind)).toEqual(["press", "release"]);
});

test("a dry run stops at a fault, and says where it is", async () => {
  const { fault, until } = await dryRun(optionsOf(directed(say("One", 800), "error('oh')")), [], 0);
  expect([fault.place, until]).toEqual([{ file: "a.lua", line: 3 }, 800]);
});
