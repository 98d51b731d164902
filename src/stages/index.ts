import type { SnapshotOf } from "../core/stage.ts";
import type { SessionOptions } from "../session/options.ts";
import { Session } from "../session/session.ts";
import type { Snapshot } from "../session/snapshot.ts";
import { HEDGEWARS } from "./hedgewars/lua/index.ts";
import { plainStage } from "./plain/index.ts";

/** Every stage. Scripts run on the first. A stage's `view/` and `ui/` are found by its name, in pages alone. */
export const STAGES = [HEDGEWARS, plainStage()] as const;

type FirstStage = ReturnType<(typeof STAGES)[0]["bind"]>["stage"];

/** The snapshot that the public interfaces promise. */
export type MissionSnapshot = Snapshot<SnapshotOf<FirstStage>>;

/** A session that has yet to `start`. */
export function createSession(options: SessionOptions): Session<FirstStage> {
  return new Session(options, STAGES[0]);
}
