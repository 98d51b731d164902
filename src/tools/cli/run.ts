import { Fault, locate } from "../../base/fault.ts";
import type { Limits } from "../../base/limits.ts";
import type { StoryEvent } from "../../core/state.ts";
import { Mission } from "../../session/mission.ts";
import { openScript } from "./open-script.ts";
import { tuneForShortRun } from "./short-run.ts";

export interface RunFlags {
  data?: string;
  until: number;
  seed: number;
  skipAt?: number;
  json?: boolean;
  limit?: Partial<Limits>;
}

/** How much story runs between two writes. */
const SLICE_MS = 1_000;

export function run(target: string, { data, until, seed, skipAt, json, limit }: RunFlags): void {
  tuneForShortRun();
  const { files, script, onDisk } = openScript(target, data);
  const inputs = skipAt === undefined ? [] : [{ kind: "skip" as const, tick: skipAt }];
  const events: StoryEvent[] = [];
  let mission: Mission | undefined;

  function report() {
    for (const event of mission?.takeEvents() ?? []) {
      if (event.kind === "warning") console.error(locate(`warning: ${event.message}`, onDisk(event.place)));
      if (json) events.push(event);
      else if (event.kind === "print") process.stdout.write(`${event.text}\n`);
    }
  }

  try {
    mission = new Mission({ files, script, seed, inputs, unattended: true, limits: limit });
    mission.start();
    do {
      mission.runTo(Math.min(until, mission.tick + SLICE_MS));
      report();
    } while (mission.tick < until && !mission.ending);
  } catch (error) {
    report();
    throw error instanceof Fault ? new Fault(error.reason, onDisk(error.place)) : error;
  }

  if (json) console.log(JSON.stringify({ events, snapshot: mission.snapshot() }, null, 2));
  if (mission.ending?.kind === "test" && !mission.ending.passed) throw new Fault(`${target}: the test failed`);
}
