import type Phaser from "phaser";
import type { Point, Rect } from "../geometry.ts";
import type { ImagePool } from "../image-pool.ts";
import type { Sketch } from "../pen.ts";

/** An actor as its stage would show it, in world px. */
export interface StageActor extends Point {
  /** What its art covers, measured from (x, y). */
  box: Rect;
  facingLeft: boolean;
  /** Chooses from a sprite sheet's `poses`: "idle", "walk" and so on. */
  pose: string;
  poseMs: number;
  /** The opacity of its usual shadow. Direct draws that, so that it stays on the ground when the actor is lifted. */
  shadow?: number;
  /** It is off the stage, with all that is attached to it. Its doubles still show. */
  hidden?: boolean;
  /** It is there, but Direct is not to draw it. */
  invisible?: boolean;
}

export interface ActorVariant {
  /** In place of the actor's own, from a clip or a `frame`. */
  pose?: string | number;
  /** A double is a sprite that copies an actor. It faces right, and stands still unless it is given a pose. */
  double: boolean;
}

/** All that Direct knows of the stage that it draws on. */
export interface DirectStage {
  actorIds(): number[];
  /** Nothing if it is gone. */
  actor(id: number): StageActor | undefined;
  /** Draws an actor about (0, 0), without its shadow. The pool adds Direct's look. */
  drawActor(pool: ImagePool, id: number, variant: ActorVariant): void;
  /** A copy of the scenery in a box of the world, about the middle of the box. */
  copyScenery?(box: Rect): Sketch | undefined;
}

/** An actor that Direct has taken over for a frame, so that the stage must not draw it. Both are in world px. */
export interface DirectedActor {
  /** The stage puts this among its actors. There is none if the actor is not shown, or is in one of Direct's layers. */
  container?: Phaser.GameObjects.Container;
  /** What it covers, if it is shown. */
  outline?: Rect;
}

export type DirectedActors = ReadonlyMap<number, DirectedActor>;
