import type Phaser from "phaser";
import type { FileSystem } from "../../content/file-system.ts";
import type { Direction } from "../../core/timeline/direction.ts";
import type { Point, Rect, Screen } from "../geometry.ts";
import type { Sketch } from "../pen.ts";
import type { Sheet } from "../sheet.ts";

/**
 * Where Direct draws, from back to front. `behind`, `between` and `front` are in world px and move with the camera.
 * The others are in CSS px from the screen's top left corner. The stage's own scenery lies behind `scenery`,
 * and its own actors between `behind` and `between`.
 */
export type DirectLayers = Record<
  "backdrop" | "scenery" | "behind" | "between" | "dim" | "front" | "screen",
  Phaser.GameObjects.Container
>;

/** An actor as its stage would show it, in world px. */
export interface Performer extends Point {
  /** What its picture covers, measured from (x, y). */
  box: Rect;
  facingLeft: boolean;
  /** Chooses from a sheet's `poses`: "idle", "walk" and so on. */
  pose: string;
  poseMs: number;
  /** The opacity of the shadow that it has of itself, if any. Direct draws it, so that it stays on the ground. */
  shadow?: number;
  /** It is off the stage, with all that is attached to it. Its doubles still show. */
  hidden?: boolean;
  /** It is there, but not drawn. */
  invisible?: boolean;
}

export interface Portrayal {
  /** In place of its own, from a clip or a `frame`. */
  pose?: string | number;
  /** A double faces right, and stands still unless it is given a pose. */
  double: boolean;
}

/** All that Direct knows of the game that it draws in. */
export interface DirectStage {
  /** Nothing if it is gone. */
  performer(actor: number): Performer | undefined;
  /** Draws an actor about (0, 0), without its shadow. The sheet adds the look. */
  portray(sheet: Sheet, actor: number, portrayal: Portrayal): void;
  /**
   * Direct draws this actor on this frame, so the stage must not. `picture` is in world px, and the stage puts it
   * where the actor is in the order of drawing. There is none if the actor is invisible, or drawn in a layer.
   */
  standIn(actor: number, picture?: Phaser.GameObjects.Container): void;
  /** A copy of the scenery in a box of the world, about the middle of the box. */
  scenery?(box: Rect): Sketch | undefined;
}

/** All that one picture is a function of. */
export interface DirectFrame {
  direction: Direction;
  files: FileSystem;
  stage: DirectStage;
  screen: Screen;
  /** The part of the world that is on screen. */
  area: Rect;
  /** Device px for each world px, which art is painted for. It should change in steps. */
  detail: number;
  /** Reduced motion: lightning holds still. Give a `calmed` direction too. */
  calm: boolean;
  /** The screen as it was when the present cross-fade began. */
  still?: HTMLCanvasElement;
}
