import type { RunOptions } from "../../runtime/services.ts";

/** A mission for a worker. The files that it is known to read come along; it asks for any others. */
export interface Order {
  kind: "survey" | "check";
  options: Omit<RunOptions, "files">;
  paths: string[];
  known: Map<string, Uint8Array>;
  /** The least tick that a survey must reach. */
  least: number;
}

export type ToWorker = Order | { kind: "file"; path: string; bytes: Uint8Array };

export type FromWorker =
  { kind: "need"; path: string } | { kind: "done"; result: unknown } | { kind: "failed"; message: string };
