import type { RunOptions } from "../../../session/options.ts";
import type { TimedInput } from "../replay/timed-inputs.ts";

export type Job = { kind: "dryRun"; inputs: readonly TimedInput[]; playhead: number } | { kind: "check" };

/** The files that the mission is known to read come along. The worker asks for any other of `paths`. */
export type JobMessage = Job & { options: Omit<RunOptions, "files">; paths: string[]; known: Map<string, Uint8Array> };

export type ToWorker =
  JobMessage | { kind: "file"; path: string; bytes: Uint8Array } | { kind: "noFile"; path: string; reason: string };

export type FromWorker =
  { kind: "need"; path: string } | { kind: "done"; result: unknown } | { kind: "failed"; message: string };
