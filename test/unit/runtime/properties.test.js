import fc from "fast-check";
import { expect, test } from "vitest";
import { seek } from "../../../src/runtime/mission.ts";
import { sceneOf, start, toScene } from "../../support/missions.js";
import { steps } from "../../support/scenes.js";

const RUNS = { seed: 2026, numRuns: 30 };

/** Plays as a page does, a frame at a time, until the scene is over. */
function watch(mission) {
  while (mission.inScene && !mission.ending) mission.runTo(mission.tick + 1);
  return mission;
}

test("skipping ends as watching does, at once and in silence", () => {
  fc.assert(
    fc.property(steps, fc.nat(99), (scene, percent) => {
      const skipped = toScene(start(sceneOf(scene)));
      const watched = watch(toScene(start(sceneOf(scene))));
      skipped.runTo(skipped.tick + Math.floor(((watched.tick - skipped.tick) * percent) / 100));
      skipped.takeCues();

      skipped.input({ kind: "skip" });
      skipped.advance(1);

      expect(skipped.snapshot()).toEqual(watched.snapshot());
      expect(skipped.takeCues()).toEqual([]);
    }),
    RUNS,
  );
});

test("seeking to a tick gives the snapshot that playing to it gives", async () => {
  const control = fc.constantFrom("left", "right", "longJump", "precise");
  const input = fc.oneof(
    fc.record({ kind: fc.constantFrom("press", "release"), control }),
    fc.constant({ kind: "skip" }),
  );
  const frames = fc.array(fc.tuple(fc.integer({ min: 1, max: 1_500 }), input), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(steps, frames, fc.nat(), fc.nat(), async (scene, played, pick, seed) => {
      const mission = toScene(start(sceneOf(scene), { seed }));
      const snapshots = played.map(([ms, pressed]) => {
        mission.input(pressed);
        mission.advance(ms);
        return mission.snapshot();
      });
      const wanted = snapshots[pick % snapshots.length];
      expect((await seek(mission, wanted.tick)).snapshot()).toEqual(wanted);
    }),
    RUNS,
  );
});
