import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { SavedState } from "../../src/base/saved-state.ts";
import { digestOf } from "../../src/stages/hedgewars/land/build.ts";

/** A checkpoint at the present tick, whatever the session's own spacing. */
export const checkpointOf = (session) => new SavedState(session.run, [session.log, session.files]);

/** All that can be seen of a run, with the sounds since the last look. */
function look(session) {
  const { land } = session.stage;
  return { snapshot: session.snapshot(), events: [...session.events], cues: session.takeCues(), land: digestOf(land) };
}

/**
 * Runs a session through `ticks`, with a checkpoint at each. Then it restores them out of order, going both back
 * and forward, and expects each stretch to play as it did at first. Gives what it saw at each tick.
 */
export function expectSameAfterRestoring(session, ticks) {
  const stops = ticks.map((tick) => {
    session.runTo(tick);
    return { seen: look(session), checkpoint: checkpointOf(session) };
  });
  const starts = ticks.slice(0, -1).map((_, at) => at);
  const order = starts.map((at) => (at % 2 ? starts.at(-(at + 1) / 2) : at / 2));
  for (const at of order) {
    stops[at].checkpoint.restore();
    session.runTo(ticks[at + 1]);
    const [again, first] = [look(session), stops[at + 1].seen];
    // `expect` is slow on large data, so it is used only to show a difference.
    if (!isDeepStrictEqual(again, first)) expect(again, `from tick ${ticks[at]}`).toStrictEqual(first);
  }
  return stops.map(({ seen }) => seen);
}

/** `count` evenly spaced ticks after the present one, which comes first. */
export const ticksAhead = (session, ms, count) =>
  Array.from({ length: count + 1 }, (_, at) => session.tick + Math.round((at * ms) / count));
