import { cosDegrees, sinDegrees } from "../../../base/trig.ts";
import { MESSAGE } from "../../../core/constants/flags.ts";
import type { Hog } from "../hogs/hog.ts";

/** A hog's `angle` runs from 0, straight up, to this, straight down. */
export const DOWN = 2_048;
export const LEVEL = DOWN / 2;
/** A hog's `power` gains one in each tick that attack is held. */
export const FULL_POWER = 1_500;
/** With the precise key, the aim moves once in this many ticks. */
const PRECISE_EVERY_MS = 5;

/** Degrees above the horizon. */
export function aimInDegrees(angle: number): number {
  return ((LEVEL - angle) * 180) / DOWN;
}

/** The way that an angle points, for a hog that faces right. Its length is 1. */
export function heading(angle: number): { dx: number; dy: number } {
  const degrees = aimInDegrees(angle);
  return { dx: cosDegrees(degrees), dy: -sinDegrees(degrees) };
}

export function turnAim(hog: Hog, tick: number): void {
  const { message } = hog;
  if (message & MESSAGE.gmPrecise && tick % PRECISE_EVERY_MS !== 0) return;
  if (message & MESSAGE.gmUp) hog.angle = Math.max(hog.angle - 1, 0);
  else if (message & MESSAGE.gmDown) hog.angle = Math.min(hog.angle + 1, DOWN);
}

/** The angle that points nearest to (dx, dy), for a `dx` that is not negative. */
export function angleOf(dx: number, dy: number): number {
  const fall = dy / (Math.sqrt(dx * dx + dy * dy) || 1);
  let angle = 0;
  for (let step = LEVEL; step >= 1; step /= 2) if (heading(angle + step - 0.5).dy < fall) angle += step;
  return angle;
}
