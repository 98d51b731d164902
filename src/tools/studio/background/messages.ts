import type { LoggedInput } from "../../../core/input.ts";
import type { Take } from "../replay/run.ts";

/** A survey reaches the tick `least`, and a check the scenes that `inputs` lead to. */
export type Job = { kind: "survey"; least: number } | { kind: "check"; inputs: readonly LoggedInput[] };

/** A mission for a worker. The files that it is known to read come along; it asks for any others. */
export type Order = Job & { take: Omit<Take, "files">; paths: string[]; known: Map<string, Uint8Array> };

export type ToWorker = Order | { kind: "file"; path: string; bytes: Uint8Array };

export type FromWorker =
  { kind: "need"; path: string } | { kind: "done"; result: unknown } | { kind: "failed"; message: string };
