import type { Place } from "../../../base/fault.ts";
import type { LoggedInput } from "../../../core/input.ts";
import type { StoryEvent } from "../../../core/state.ts";
import type { LandSnapshot } from "../../../stages/hedgewars/snapshot.ts";
import type { MissionSnapshot } from "../../../stages/index.ts";
import { Run, type Take } from "./run.ts";

/** A run from start to finish, as plain data: what the timeline shows, and the pictures for a quick drag. */
export interface Survey {
  events: StoryEvent[];
  inputs: readonly LoggedInput[];
  /** Evenly spaced from tick 0, and without their land, which only a live run can draw. */
  stills: MissionSnapshot[];
  /** The last tick that is worth showing. */
  until: number;
  fault?: { reason: string; place?: Place; traceback: readonly string[] };
}

const NO_LAND: LandSnapshot = { width: 0, height: 0, edits: [] };
const FIRST_STILL_MS = 100;
const MOST_STILLS = 800;
/** A mission in which nothing has been said or staged for this long is waiting for the player. */
const QUIET_MS = 20_000;
const TAIL_MS = 3_000;
const LONGEST_MS = 600_000;

/** Runs until the story ends or goes quiet, and at least to `least`. */
export async function survey(take: Take, least: number): Promise<Survey> {
  for (;;) {
    const run = new Run(take);
    const { stills, lastActive } = runAhead(run, least);
    const { events, inputs, fault, awaited } = run;
    if (!awaited) {
      const until = run.over ? run.tick : lastActive + TAIL_MS;
      const { reason = "", place, traceback = [] } = fault ?? {};
      return { events, inputs, stills, until, fault: fault && { reason, place, traceback } };
    }
    await awaited.fetch();
  }
}

function runAhead(run: Run, least: number) {
  let stills: MissionSnapshot[] = [];
  let spacing = FIRST_STILL_MS;
  let lastActive = least;
  while (run.mission && !run.over && run.tick < Math.min(lastActive + QUIET_MS, least + LONGEST_MS)) {
    if (stills.length === MOST_STILLS) {
      stills = stills.filter((_, index) => index % 2 === 0);
      spacing *= 2;
    }
    stills.push(withLand(run.mission.snapshot(), NO_LAND));
    const seen = run.events.length;
    run.runTo(run.tick + spacing);
    const spoke = run.events.slice(seen).some(({ kind }) => kind === "line" || kind === "sceneEnd");
    const busyAt = spoke || run.mission.inScene ? run.tick : 0;
    lastActive = Math.max(lastActive, busyAt, run.reel.due ?? run.inputs.at(-1)?.tick ?? 0);
  }
  return { stills, lastActive };
}

/** The still that is nearest to a tick, if the survey reached that far. */
export function stillAt({ stills }: Survey, tick: number): MissionSnapshot | undefined {
  return stills[Math.round(tick / (stills[1]?.tick ?? FIRST_STILL_MS))];
}

export function withLand(snapshot: MissionSnapshot, land: LandSnapshot): MissionSnapshot {
  return { ...snapshot, stage: { ...snapshot.stage, land } };
}
