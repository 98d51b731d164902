import type { Look } from "../../core/timeline/sample.ts";
import { lerp, type Point, type Rect } from "../geometry.ts";
import type { Sketch } from "../pen.ts";
import type { StyledPool } from "./styled-pool.ts";

/** The art of a sprite or an actor at one tick, before it is placed, turned and coloured. */
export interface Figure {
  /** What it covers, about its origin. */
  box: Rect;
  draw(pool: StyledPool): void;
}

export const NO_BOX: Rect = { x: 0, y: 0, width: 0, height: 0 };

export const boxOf = ({ box: [x, y, width, height] }: Sketch): Rect => ({ x, y, width, height });

export const centred = (width: number, height: number): Rect => ({ x: -width / 2, y: -height / 2, width, height });

export const sketched = (sketch: Sketch, box = boxOf(sketch)): Figure => ({
  box,
  draw: (pool) => pool.draw(sketch, 0, 0),
});

/** The point of a box that an anchor names. 0.5 is the origin, even where that is off the middle. */
export function pivotOf({ x, y, width, height }: Rect, { anchorX, anchorY }: Look): Point {
  const along = (anchor: number, start: number, end: number) =>
    anchor < 0.5 ? lerp(start, 0, anchor * 2) : lerp(0, end, anchor * 2 - 1);
  return { x: along(anchorX, x, x + width), y: along(anchorY, y, y + height) };
}

/** The power of two to paint at for a scale, so that a tween of it needs few textures. */
export const scaleStep = (scale: number) => 2 ** Math.max(-2, Math.ceil(Math.log2(Math.abs(scale)) - 0.15));
