import type { ViewFrame } from "../../../render/stage-view.ts";
import type { HogSnapshot, WorldSnapshot } from "../snapshot.ts";
import type { World } from "../world.ts";
import type { Scenery } from "./scenery.ts";

export interface WorldFrame extends ViewFrame<WorldSnapshot> {
  scenery: Scenery;
  /** The live world, for what is too large for a snapshot: the land's px, and where a weapon may be used. */
  world: Pick<World, "land" | "hogControl">;
}

/** The clock of clouds, waves and fireflies. */
export const ambientTick = ({ tick, settings }: WorldFrame) => (settings.reducedMotion ? 0 : tick);

export const teamColor = ({ teams }: WorldSnapshot, { team }: HogSnapshot) => teams[team]?.color ?? 0xf2566e;
