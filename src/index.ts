/** The headless runtime, as `moonstage`. It runs in Node and in browsers. See docs/runtime.md. */

import type { FileSystem } from "./content/file-system.ts";
import { memoryFiles } from "./content/mounts.ts";
import type { Input, LoggedInput } from "./core/input.ts";
import type { StoryEvent } from "./core/state.ts";
import type { RunOptions } from "./session/options.ts";
import type { LuaData } from "./session/snapshot.ts";
import { createSession, type MissionSnapshot } from "./stages/index.ts";

export { Fault } from "./base/fault.ts";
export type { Input, LoggedInput, LuaData, MissionSnapshot, StoryEvent };

export interface MissionOptions extends Omit<RunOptions, "files" | "earlierAnswers"> {
  /** Texts and bytes by path, or what `openScript` of `moonstage/node` gives. */
  files: Record<string, string | Uint8Array> | FileSystem;
}

/** A running script. A `Fault` stops it, until a `seek` goes back. */
export interface Mission {
  /** The story time in ms. */
  readonly tick: number;
  /** Every input so far. With the same options, these replay the run. */
  readonly inputs: readonly LoggedInput[];
  /** Runs `ms` of story, and on to the end of any skip. */
  advance(ms: number): void;
  /** Runs up to exactly that tick, unless the mission ends first. */
  runTo(tick: number): void;
  /** Goes to any tick, earlier or later, as the inputs play it. */
  seek(tick: number): void;
  /** Takes effect on the next tick. After a seek, it replaces the inputs from there on. */
  input(input: Input): void;
  /** What has happened since the last call. */
  takeEvents(): StoryEvent[];
  snapshot(): MissionSnapshot;
  /** The value of a Lua expression among the script's globals. */
  lua(expression: string): LuaData;
}

const isFileSystem = (files: MissionOptions["files"]): files is FileSystem => typeof files.read === "function";

/**
 * Runs a script up to its first tick.
 *
 * ```js
 * const mission = startMission({ files: { "intro.lua": source }, script: "intro.lua" });
 * mission.runTo(5_000);
 * mission.snapshot().story.bubbles;
 * ```
 */
export function startMission({ files, ...options }: MissionOptions): Mission {
  const fileSystem = isFileSystem(files) ? files : memoryFiles(files);
  const session = createSession({ ...options, files: fileSystem, seekable: true }).start();
  return {
    get tick() {
      return session.tick;
    },
    get inputs() {
      return session.inputs;
    },
    advance(ms) {
      session.advance(ms);
      while (session.fastForwarding && !session.ending) session.advance(0);
    },
    runTo: (tick) => session.runTo(tick),
    seek(tick) {
      if (!Number.isSafeInteger(tick) || tick < 0)
        throw new RangeError(`seek takes a whole number of ms from 0, not ${tick}`);
      session.seek(tick);
    },
    input: (input) => session.input(input),
    takeEvents: () => session.takeEvents(),
    snapshot: () => session.snapshot(),
    lua: (expression) => session.evaluate(expression),
  };
}
