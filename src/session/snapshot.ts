import type { Ending, StoryState, VariableScope } from "../core/state.ts";
import type { Direction } from "../core/timeline/direction.ts";

/** A run at one tick: frozen, and plain enough for JSON. */
export interface Snapshot<StageSnapshot = unknown> {
  tick: number;
  story: StoryState;
  stage: StageSnapshot;
  direction: Direction;
  variables: Record<VariableScope, Record<string, string>>;
  /** Whether a scene is playing or queued, so that there is something to skip. */
  inScene: boolean;
  ending?: Ending;
  /** While a cross-fade plays: the run as that began, which it fades from. */
  before?: Snapshot<StageSnapshot>;
}

/** A Lua value as JSON: a table with keys 1 to n is an array, and a function is its type's name. */
export type LuaData = undefined | boolean | number | string | LuaData[] | { [key: string]: LuaData };
