import type { Limits } from "../base/limits.ts";
import type { FileSystem } from "../content/file-system.ts";
import type { LoggedInput } from "../core/input.ts";
import type { Answers } from "../core/questions.ts";
import type { VariableScope } from "../core/state.ts";

/** Everything that decides a run. */
export interface RunOptions {
  files: FileSystem;
  /** The mission's path in `files`. */
  script: string;
  seed?: number;
  /** The saved variables that it starts with. */
  variables?: Partial<Record<VariableScope, Readonly<Record<string, string>>>>;
  /** The language of `loc`: `de`, `pt_BR` or `pt-BR`. */
  language?: string;
  /** A log to replay. */
  inputs?: readonly LoggedInput[];
  /** No one is there to answer: a line or a choice waits only as long as it takes to read. */
  unattended?: boolean;
  /** What the player answered in a run that was cut short. Each stands in for the first asking of its question. */
  earlierAnswers?: Readonly<Answers>;
  limits?: Partial<Limits>;
}

export interface SessionOptions extends RunOptions {
  /** Keeps checkpoints along the way, and every event. Without it, going back replays from the start. */
  seekable?: boolean;
}
