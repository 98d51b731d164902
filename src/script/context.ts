import type { Place } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import type { Random } from "../base/random.ts";
import type { FileSystem } from "../content/file-system.ts";
import type { HostAnswer, HostChange, PlayInput } from "../core/input.ts";
import type { Stage } from "../core/stage.ts";
import type { Ending, VariableScope } from "../core/state.ts";
import type { Story } from "../core/story.ts";
import type { LuaVm } from "../vm/vm.ts";
import type { Signature } from "./declare.ts";
import type { PictureUses } from "./picture-uses.ts";
import type { Section, ValueEntry } from "./reference/entry.ts";
import type { Scenes } from "./scenes.ts";
import type { Scripts } from "./scripts.ts";

/** What a session gives the API on any stage. */
export interface ScriptContext {
  readonly vm: LuaVm;
  readonly story: Story;
  readonly scenes: Scenes;
  readonly scripts: Scripts;
  readonly files: FileSystem & { mountPackOf(script: string): void };
  readonly pictures: PictureUses;
  /** The mission's own path in `files`. */
  readonly script: string;
  readonly limits: Limits;
  /** Part of the mission's seed, for generators of your own. */
  readonly seed: number;
  /** What `GetRandom` draws from. */
  readonly random: Random;
  readonly variables: Record<VariableScope, Map<string, string>>;
  /** Those of the run's `earlierAnswers` whose questions have yet to come. */
  readonly earlierAnswers: Map<string, number>;
  /** The line of the author's script that is running: inside one of our libraries, that of the step. */
  place(): Place | undefined;
  /** Stops the run: a game after this tick, and a test at once. */
  end(ending: Ending): void;
  /** Logs what `ask` gives, or on a replay gives that again without asking. */
  askHost(ask: () => HostAnswer): HostAnswer;
}

export interface StageContext extends ScriptContext {
  readonly stage: Stage;
}

/** A stage joined to Lua: it installs the functions that it offers, and calls the script back. */
export interface StageBinding<Where extends Stage> {
  readonly stage: Where;
  /** Whatever else it keeps from tick to tick, for a checkpoint to reach. */
  readonly state?: object;
  /** Runs after the script's top level: `onGameInit`, and all that comes before the first tick. */
  start(): void;
  /** Runs tick `story.tick`, with its callbacks. */
  step(): void;
  /** Takes an input, just before the tick at which it was logged. */
  input?(input: PlayInput): void;
  hostChanged?(change: HostChange): void;
}

/** A row of the table of stages. */
export interface StageKind<Where extends Stage> {
  /** Also the name of its folder. */
  readonly name: string;
  /** What it adds to Lua, for the reference. */
  readonly topics: readonly { title: string; functions: readonly Signature[] }[];
  readonly variables: readonly Section<ValueEntry>[];
  bind(context: ScriptContext): StageBinding<Where>;
}
