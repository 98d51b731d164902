import type { Input } from "../../core/input.ts";
import type { Actor } from "../../core/stage.ts";
import type { StoryEvent } from "../../core/state.ts";
import type { RunOptions } from "../../session/options.ts";
import type { LuaData, Snapshot } from "../../session/snapshot.ts";

export type StartOptions = Pick<RunOptions, "seed" | "variables" | "language" | "limits" | "unattended">;

/** What to run until. A line is matched by a regular expression, as its source and flags. */
export type Goal = { tick: number } | { line: [source: string, flags: string] } | { sceneEnd: true };

/** What the fixture, in Node, can ask of the page. */
export interface Harness {
  start(options: StartOptions): Promise<void>;
  /** Resolves to false if the mission ends or `withinMs` of story passes first. */
  run(goal: Goal, withinMs: number): Promise<boolean>;
  input(input: Input): Promise<void>;
  /** Runs the next tick, and on to the end of any skip. */
  flush(): Promise<void>;
  snapshot(): Promise<Snapshot>;
  events(): Promise<StoryEvent[]>;
  actors(): Promise<Pick<Actor, "id" | "name" | "x" | "y">[]>;
  lua(expression: string): Promise<LuaData>;
  draw(): Promise<void>;
  /** One message for each way in which a skip ends otherwise than watching. */
  skipFaults(): Promise<string[]>;
}

/** An exception keeps only its message on its way out of a page. */
export type Reply = { result: unknown } | { error: string; traceback: readonly string[] };

export interface HarnessWindow {
  askMoonstage(method: keyof Harness, args: unknown[]): Promise<Reply>;
}
