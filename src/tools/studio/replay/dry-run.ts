import type { Fault } from "../../../base/fault.ts";
import { whenFetched } from "../../../content/file-system.ts";
import type { LoggedInput } from "../../../core/input.ts";
import type { StoryEvent } from "../../../core/state.ts";
import type { RunOptions } from "../../../session/options.ts";
import { Replay } from "./replay.ts";
import type { TimedInput } from "./timed-inputs.ts";

/** A whole run that nobody watched, as plain data. It fills the timeline ahead of the playhead. */
export interface DryRun {
  events: readonly StoryEvent[];
  inputs: readonly LoggedInput[];
  /** The last tick that is worth showing. */
  until: number;
  fault?: Pick<Fault, "reason" | "place">;
}

/** How far past the playhead it runs, at least and at most. */
const AHEAD_MS = { least: 20_000, most: 600_000 };
const TAIL_MS = 3_000;
const ROUND_MS = 100;

/** Runs past the playhead's tick, until the story ends or waits for the player. */
export async function dryRun(options: RunOptions, inputs: readonly TimedInput[], playhead: number): Promise<DryRun> {
  const replay = await whenFetched(() => new Replay(options, inputs));
  const { session } = replay;
  try {
    await whenFetched(() => {
      replay.runTo(playhead + AHEAD_MS.least);
      replay.runUntilQuiet(playhead + AHEAD_MS.most);
    });
  } catch (error) {
    if (error !== session.fault) throw error;
  }
  const { events, fault } = session;
  const lastActive = Math.ceil(Math.max(playhead, session.lastActive) / ROUND_MS) * ROUND_MS;
  const until = session.over ? session.tick : lastActive + TAIL_MS;
  return { events, inputs: session.inputs, until, fault: fault && { reason: fault.reason, place: fault.place } };
}
