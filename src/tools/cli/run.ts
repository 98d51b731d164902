import { Fault, locate } from "../../base/fault.ts";
import type { Limits } from "../../base/limits.ts";
import type { StoryEvent } from "../../core/state.ts";
import type { Session } from "../../session/session.ts";
import { createSession } from "../../stages/index.ts";
import { openScript } from "./open-script.ts";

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
  const { files, script, onDisk } = openScript(target, data, limit);
  const inputs = skipAt === undefined ? [] : [{ kind: "skip" as const, tick: skipAt }];
  const events: StoryEvent[] = [];
  let session: Session | undefined;

  function report() {
    for (const event of session?.takeEvents() ?? []) {
      if (event.kind === "warning") console.error(locate(`warning: ${event.message}`, onDisk(event.place)));
      if (json) events.push(event);
      else if (event.kind === "print") process.stdout.write(`${event.text}\n`);
    }
  }

  try {
    session = createSession({ files, script, seed, inputs, unattended: true, limits: limit });
    session.start();
    do {
      session.runTo(Math.min(until, session.tick + SLICE_MS));
      report();
    } while (session.tick < until && !session.ending);
  } catch (error) {
    report();
    throw error instanceof Fault ? new Fault(error.reason, onDisk(error.place)) : error;
  }

  if (json) console.log(JSON.stringify({ events, snapshot: session.snapshot() }, null, 2));
  if (session.ending?.kind === "test" && !session.ending.passed) throw new Fault(`${target}: the test failed`);
}
