import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LOAD, toEnd } from "../../support/direct.js";
import { sceneOf, start, toScene } from "../../support/missions.js";
import { directedSteps, FILES, steps } from "../../support/scenes.js";

const RUNS = { seed: 2026, numRuns: 30 };

const begin = (script, seed) => toScene(start(script, { files: FILES, unattended: true, seed }));

function skip(mission) {
  mission.input({ kind: "skip" });
  mission.advance(1);
}

describe.each([
  ["Animate", steps.map((scene) => sceneOf(scene))],
  ["Direct", directedSteps.map((scene) => LOAD + sceneOf(scene))],
])("with %s's verbs", (_, scripts) => {
  test("skipping ends as watching does, at once and in silence", () => {
    fc.assert(
      fc.property(scripts, fc.nat(99), (script, percent) => {
        const skipped = begin(script);
        const watched = toEnd(begin(script));
        skipped.runTo(skipped.tick + Math.floor(((watched.tick - skipped.tick) * percent) / 100));
        skipped.takeCues();

        skip(skipped);

        expect(skipped.snapshot()).toEqual(watched.snapshot());
        expect(skipped.takeCues()).toEqual([]);
      }),
      RUNS,
    );
  });

  test("seeking to a tick gives the snapshot that playing to it gives", () => {
    const control = fc.constantFrom("left", "right", "longJump", "precise", "attack");
    const input = fc.oneof(
      fc.record({ kind: fc.constantFrom("press", "release"), control }),
      fc.record({ kind: fc.constantFrom("skip", "advance") }),
    );
    const frames = fc.array(fc.tuple(fc.integer({ min: 1, max: 1_500 }), input), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(scripts, frames, fc.nat(), fc.nat(), (script, played, pick, seed) => {
        const mission = begin(script, seed);
        const snapshots = played.map(([ms, pressed]) => {
          mission.input(pressed);
          mission.advance(ms);
          return mission.snapshot();
        });
        const wanted = snapshots[pick % snapshots.length];
        // In slow motion a frame may fall inside a tick.
        const direction = { ...wanted.direction, now: wanted.tick };
        mission.seek(wanted.tick);
        expect(mission.snapshot()).toEqual({ ...wanted, direction });
      }),
      RUNS,
    );
  });
});

test("a skip stops at a choice, and the answer leads where it does when watching", () => {
  const answer = fc.constantFrom(1, 2);
  fc.assert(
    fc.property(directedSteps, directedSteps, answer, (before, after, option) => {
      const choice = `{func = AnimChoice, args = {"Go?", {"No", {"Yes", {${after}}}}}}`;
      const [skipped, watched] = [0, 1].map(() => begin(LOAD + sceneOf(`${before}, ${choice}`)));
      skip(skipped);
      expect([skipped.snapshot().direction.prompt?.kind, skipped.fastForwarding]).toEqual(["choice", false]);
      watched.runTo(skipped.tick);
      for (const mission of [skipped, watched]) mission.input({ kind: "choose", option });
      for (const mission of [skipped, watched]) mission.runTo(mission.tick + 1);
      if (skipped.inScene) skip(skipped);
      expect(skipped.snapshot()).toEqual(toEnd(watched).snapshot());
    }),
    { ...RUNS, numRuns: 10 },
  );
});
