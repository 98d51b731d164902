import { Fault } from "../../base/fault.ts";
import type { RunOptions } from "../../session/options.ts";
import type { Session } from "../../session/session.ts";
import { createSession } from "../../stages/index.ts";
import { type Finding, fault } from "./finding.ts";
import { differences, type Outcome, outcomeOf } from "./outcome.ts";

/** When Skip is pressed, as shares of a scene's length. */
const MOMENTS = [0, 0.25, 0.5, 0.75, 0.98];
/** Follow-up functions run one a tick. */
const FOLLOW_UP_MS = 50;
const LONGEST_SETTLE_MS = 10_000;

/**
 * Skips each scene at several moments, and reports where the end differs from watching.
 * A scene with no skip function is played out by a skip, so only `everyScene` tries those.
 */
export function checkSkips({ options, inputs, events }: Session, everyScene = false): Finding[] {
  return events.flatMap((start) => {
    if (start.kind !== "sceneStart" || !(start.hasSkipFunction || everyScene)) return [];
    const end = events.find((event) => event.kind === "sceneEnd" && event.scene === start.scene);
    if (!end) return [];

    const upToEnd = inputs.filter(({ tick, kind }) => tick <= (kind === "skip" ? start.tick : end.tick));
    const before = { ...options, inputs: upToEnd };
    const place = start.skipPlace ?? start.place;
    const found = new Map<string, Finding>();
    let watched: Outcome | undefined;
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
function endOfScene(options: RunOptions, tick: number, skip: boolean): Outcome {
  const session = createSession(options).start();
  const { scenes, limits } = session.context;
  session.runTo(tick);
  if (skip) session.input({ kind: "skip" });
  while (scenes.queued > 0 && !session.ending && session.tick < tick + limits.fastForwardMs)
    session.runTo(session.tick + 1);

  const latest = session.tick + LONGEST_SETTLE_MS;
  do session.runTo(session.tick + FOLLOW_UP_MS);
  while (!session.ending && session.tick < latest && !session.stage.isAtRest());
  return outcomeOf(session);
}
