import type { Point, Rect } from "../../../render/geometry.ts";

/** Which px of an area are solid, row by row: 1 or 0. */
export interface SolidMask extends Rect {
  solid: Uint8Array;
}

/** A point on the land's edge. */
export interface EdgePoint extends Point {
  /** How far the edge faces upward there: 1 on a floor, 0 on a wall, -1 on a ceiling. */
  up: number;
}

/** Only points on every third grid line are kept: the same ones, whichever tile finds them. */
const SPACING = 3;
const LEVEL = 0.499;

/** A five-tap binomial blur along one axis, which takes the stairs out of a slope. */
function blur(from: ArrayLike<number>, step: number): Float32Array {
  const to = new Float32Array(from.length);
  for (let at = 2 * step; at < to.length - 2 * step; at++) {
    const outer = (from[at - 2 * step] ?? 0) + (from[at + 2 * step] ?? 0);
    const inner = (from[at - step] ?? 0) + (from[at + step] ?? 0);
    to[at] = (outer * 2 + inner * 3 + (from[at] ?? 0) * 4) / 14;
  }
  return to;
}

/** A slope's px make steps, which would break its turf into dashes. */
function steadied(contour: EdgePoint[]): EdgePoint[] {
  const upAt = (index: number) => contour.at(index % contour.length)?.up ?? 0;
  return contour.map((point, at) => ({
    ...point,
    up: (upAt(at - 2) + 2 * upAt(at - 1) + 2 * point.up + 2 * upAt(at + 1) + upAt(at + 2)) / 8,
  }));
}

/**
 * The smooth, closed outlines of a mask, by marching squares. Land that reaches the mask's rim is closed off there,
 * so only what lies 4 px inside is true.
 */
export function traceContours(mask: SolidMask): EdgePoint[][] {
  const { width, height } = mask;
  const field = blur(blur(mask.solid, 1), width);
  for (let row = 0; row < height; row++) field[row * width] = field[row * width + width - 1] = 0;
  const value = (at: number) => field[at] ?? 0;

  // A crossing's number is twice its upper or left px, plus 1 if it lies on the way down from there.
  const next = new Map<number, number>();
  for (let at = 0; at < width * (height - 1) - 1; at++) {
    const first = value(at) > LEVEL;
    const alike = value(at + 1) > LEVEL === first && value(at + width) > LEVEL === first;
    if (alike && value(at + width + 1) > LEVEL === first) continue;
    const corners = [at, at + 1, at + width + 1, at + width].map((corner) => value(corner) > LEVEL);
    const sides = [2 * at, 2 * (at + 1) + 1, 2 * (at + width), 2 * at + 1];
    for (let side = 0; side < 4; side++) {
      if (corners[side] || !corners[(side + 1) % 4]) continue;
      let exit = side + 1;
      while (corners[(exit + 1) % 4]) exit++;
      next.set(sides[side] ?? 0, sides[exit % 4] ?? 0);
    }
  }

  const pointAt = (crossing: number): EdgePoint | undefined => {
    const [at, downward] = [crossing >> 1, crossing & 1];
    const [x, y] = [mask.x + (at % width), mask.y + Math.floor(at / width)];
    if ((downward ? x : y) % SPACING !== 0) return undefined;
    const share = (LEVEL - value(at)) / (value(at + (downward ? width : 1)) - value(at));
    const [slopeX, slopeY] = [value(at + 2) - value(at - 2), value(at + 2 * width) - value(at - 2 * width)];
    const up = slopeY / (Math.hypot(slopeX, slopeY) || 1);
    return { x: x + 0.5 + (downward ? 0 : share), y: y + 0.5 + (downward ? share : 0), up };
  };

  const contours: EdgePoint[][] = [];
  for (const start of next.keys()) {
    const contour: EdgePoint[] = [];
    for (let crossing: number | undefined = start; crossing !== undefined && next.has(crossing); ) {
      const point = pointAt(crossing);
      if (point) contour.push(point);
      const following = next.get(crossing);
      next.delete(crossing);
      crossing = following;
    }
    if (contour.length > 2) contours.push(steadied(contour));
  }
  return contours;
}
