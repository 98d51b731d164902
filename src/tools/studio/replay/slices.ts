import type { LoadGroup } from "../../../content/remote.ts";
import type { Replay } from "./replay.ts";

/** With a checkpoint or a drawing on top, the page still answers within 100 ms. */
const SLICE_MS = 20;
/** The most ticks between two looks at the clock. */
const STRIDE = 20;

/**
 * Brings a replay to a tick, or to its end, in slices of time between which the page can answer. The `target` may change on the way.
 * It rejects with an `AbortError` once `group` is cancelled.
 */
export async function runInSlices(replay: Replay, target: () => number, group: LoadGroup, afterSlice: () => void) {
  const { session } = replay;
  const arrived = () => session.tick === target() || (session.over && session.tick < target());
  const slice = () => {
    const deadline = performance.now() + SLICE_MS;
    try {
      if (!arrived()) session.jumpToward(target());
      while (session.tick < target() && !session.over && performance.now() < deadline) {
        replay.runTo(Math.min(target(), session.tick + STRIDE));
      }
    } finally {
      // A slice also ends at a file that has to be fetched.
      session.takeCues();
      if (!arrived()) afterSlice();
    }
    return arrived();
  };
  while (!(await group.whenFetched(slice))) await nextTask();
}

/** Lets the browser draw and take input, without the 4 ms that nested timers wait. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
