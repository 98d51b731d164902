import { Fault } from "../../base/fault.ts";
import type { StoryEvent } from "../../core/state.ts";
import { Mission } from "../../session/mission.ts";
import type { RunOptions } from "../../session/options.ts";

/** A run in which nothing was skipped. */
export interface Watched {
  mission: Mission;
  events: StoryEvent[];
  /** The error that ended it. */
  error?: Fault;
}

/** With no scene for this long, the story is waiting for the player. */
const IDLE_MS = 20_000;
const LOOK_EVERY_MS = 100;

/** Runs a mission until it ends, fails or waits for the player, or a scene outlasts the longest skip. */
export function watch(options: RunOptions): Watched {
  const mission = new Mission(options);
  const longest = mission.services.limits.fastForwardMs;
  let error: Fault | undefined;
  try {
    mission.start();
    mission.runTo(mission.inputs.at(-1)?.tick ?? 0);
    const latest = mission.tick + 2 * longest;
    for (let busyAt = mission.tick; !mission.ending && mission.tick - busyAt < IDLE_MS && mission.tick < latest; ) {
      mission.runTo(mission.tick + LOOK_EVERY_MS);
      if (mission.inScene) busyAt = mission.tick;
    }
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    error = thrown;
  }
  return { mission, events: mission.takeEvents(), error };
}
