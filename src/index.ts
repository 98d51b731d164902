/** The headless runtime, as `moonstage`. It runs in Node and in browsers. See docs/runtime.md. */

import type { FileSystem } from "./content/file-system.ts";
import { memoryFiles } from "./content/mounts.ts";
import type { Input, LoggedInput } from "./core/input.ts";
import type { StoryEvent } from "./core/state.ts";
import { evaluate } from "./session/lua-data.ts";
import { Mission as Running } from "./session/mission.ts";
import type { RunOptions } from "./session/options.ts";
import type { LuaData, MissionSnapshot } from "./session/snapshot.ts";

export { Fault } from "./base/fault.ts";
export type { Input, LoggedInput, LuaData, MissionSnapshot, StoryEvent };

export interface MissionOptions extends Omit<RunOptions, "files"> {
  /** Texts and bytes by path, or what `openScript` of `moonstage/node` gives. */
  files: Record<string, string | Uint8Array> | FileSystem;
}

/** A running script. A `Fault` from any of its methods ends the run. */
export interface Mission {
  /** The story time in ms. */
  readonly tick: number;
  /** Every input so far. With the same options, these replay the run. */
  readonly inputs: readonly LoggedInput[];
  /** Runs `ms` of story, and on to the end of any skip. */
  advance(ms: number): void;
  /** Runs up to exactly that tick, unless the mission ends first. */
  runTo(tick: number): void;
  /** Takes effect on the next tick. */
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
  const running = new Running({ ...options, files: isFileSystem(files) ? files : memoryFiles(files) }).start();
  return {
    get tick() {
      return running.tick;
    },
    get inputs() {
      return [...running.inputs];
    },
    advance(ms) {
      running.advance(ms);
      while (running.fastForwarding && !running.ending) running.advance(0);
    },
    runTo: (tick) => running.runTo(tick),
    input: (input) => running.input(input),
    takeEvents: () => running.takeEvents(),
    snapshot: () => running.snapshot(),
    lua: (expression) => evaluate(running.services.vm, expression),
  };
}
