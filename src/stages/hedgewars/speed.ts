const GRAIN = 2 ** 32;
export const LEAST_SPEED = 1 / GRAIN;

/**
 * Cuts a speed to a whole number of 2^-32 px a ms. Such speeds add up without rounding, so a gear crosses
 * into the next pixel on the same tick wherever on the land it is, and on the same tick as in Hedgewars.
 */
export function exactSpeed(speed: number): number {
  return Math.trunc(speed * GRAIN) / GRAIN;
}

/** For the constants that Hedgewars rounds up, where `exactSpeed` would round down. */
export function roundedUp(value: number): number {
  return exactSpeed(value) + LEAST_SPEED;
}

/** What is left of a speed after a bounce or a rub. */
export function slowed(speed: number, share: number): number {
  return exactSpeed(speed * exactSpeed(share));
}

/** In px a ms, each ms. */
export const NORMAL_GRAVITY = roundedUp(0.0005);

/** In px a ms. Any faster, and a gear could pass through thin land. */
const TOP_SPEED = 1.9;

export function capSpeed(speed: number): number {
  return Math.min(Math.max(speed, -TOP_SPEED), TOP_SPEED);
}
