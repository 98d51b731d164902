import type { FileSystem } from "../../../content/file-system.ts";
import type { StoryState } from "../../../core/state.ts";
import type { Direction } from "../../../core/timeline/direction.ts";
import type { Point } from "../../../render/geometry.ts";
import type { ViewSettings } from "../../../render/story/settings.ts";
import type { HogSnapshot, WorldSnapshot } from "../snapshot.ts";
import type { Shot } from "./camera.ts";
import type { Scenery } from "./scenery.ts";

/** All that one frame is a function of. */
export interface Frame {
  tick: number;
  story: StoryState;
  stage: WorldSnapshot;
  direction: Direction;
  files: FileSystem;
  scenery: Scenery;
  shot: Shot;
  settings: ViewSettings;
  /** The picture that a cross-fade is dissolving. */
  still?: HTMLCanvasElement;
  /** Where in the world a click would land. */
  pointer?: Point;
  /** Whether the weapon in hand may be used there. */
  mayPoint?: boolean;
}

/** The clock of clouds, waves and fireflies. */
export const ambientTick = ({ tick, settings }: Frame) => (settings.reducedMotion ? 0 : tick);

/** The density for small art: in steps, so that zooming repaints it seldom. */
export const spriteDensity = ({ detail }: Shot) => Math.min(10, Math.ceil(detail * 1.25));

export const teamColor = ({ teams }: WorldSnapshot, { team }: HogSnapshot) => teams[team]?.color ?? 0xf2566e;
