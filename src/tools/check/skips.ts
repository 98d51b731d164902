import { Fault } from "../../base/fault.ts";
import { Mission } from "../../session/mission.ts";
import type { RunOptions } from "../../session/options.ts";
import { type Finding, fault } from "./finding.ts";
import { differences, outcomeOf } from "./outcome.ts";
import type { Watched } from "./watch.ts";

/** When Skip is pressed, as shares of a scene's length. */
const MOMENTS = [0, 0.25, 0.5, 0.75, 0.98];
/** Follow-up functions run one a tick. */
const FOLLOW_UP_MS = 50;
const LONGEST_SETTLE_MS = 10_000;

/**
 * Skips each scene at several moments, and reports where the end differs from watching.
 * A scene with no skip function is played out by a skip, so only `everyScene` tries those.
 */
export function checkSkips({ mission, events }: Watched, everyScene = false): Finding[] {
  return events.flatMap((start) => {
    if (start.kind !== "sceneStart" || !(start.hasSkipFunction || everyScene)) return [];
    const end = events.find((event) => event.kind === "sceneEnd" && event.scene === start.scene);
    if (!end) return [];

    const inputs = mission.inputs.filter(({ tick, kind }) => tick <= (kind === "skip" ? start.tick : end.tick));
    const before = { ...mission.options, inputs };
    const place = start.skipPlace ?? start.place;
    const found = new Map<string, Finding>();
    let watched: ReturnType<typeof outcomeOf> | undefined;
    for (const share of MOMENTS) {
      const into = 1 + Math.floor((end.tick - start.tick - 1) * share);
      const when = `skipping scene ${start.scene} after ${into} ms`;
      try {
        watched ??= endOfScene(before, start.tick + 1, false);
        for (const { what, message } of differences(watched, endOfScene(before, start.tick + into, true))) {
          if (!found.has(what)) found.set(what, fault(`${when}: ${message}`, place));
        }
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        // An error that watching meets too has been reported already.
        if (watched) found.set(error.message, fault(`${when}: ${error.reason}`, error.place));
        break;
      }
    }
    return [...found.values()];
  });
}

/** Runs to a tick inside a scene, and on until the scenes are over and all is at rest. */
function endOfScene(options: RunOptions, tick: number, skip: boolean) {
  const mission = new Mission(options).start();
  const { scenes, limits } = mission.services;
  mission.runTo(tick);
  if (skip) mission.input({ kind: "skip" });
  while (scenes.queued > 0 && !mission.ending && mission.tick < tick + limits.fastForwardMs)
    mission.runTo(mission.tick + 1);

  // A new crate hangs in the air for a while before it drops.
  const isMoving = () =>
    mission.stage.actors().some(({ dx, dy, crate, awake }) => (crate ? awake : Math.abs(dx) + Math.abs(dy) > 1e-5));
  const latest = mission.tick + LONGEST_SETTLE_MS;
  do mission.runTo(mission.tick + FOLLOW_UP_MS);
  while (!mission.ending && mission.tick < latest && isMoving());
  return outcomeOf(mission);
}
