export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

/** The size of the canvas in CSS px, and how many device px make one CSS px. */
export interface Viewport extends Size {
  density: number;
}

export const TURN = Math.PI * 2;

export const toRadians = (degrees: number) => (degrees * Math.PI) / 180;

/** When the range is empty, `low` wins. */
export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

export const lerp = (from: number, to: number, share: number) => from + (to - from) * share;

/** A remainder that is never negative. */
export const modulo = (value: number, period: number) => ((value % period) + period) % period;

/** From 0 to 1 as `elapsed` goes from 0 to `ms`, slowing at the end. */
export const easeOut = (elapsed: number, ms: number) => 1 - (1 - clamp(elapsed / ms, 0, 1)) ** 3;

/** From -1 to 1 and back, once in `period`. */
export const wave = (time: number, period: number) => Math.sin((time / period) * TURN);

/** A point turned about the origin, clockwise in radians. */
export const turned = ({ x, y }: Point, angle: number): Point => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
});

export const overlaps = (a: Rect, b: Rect) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function sharedArea(a: Rect, b: Rect): number {
  if (!overlaps(a, b)) return 0;
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  return width * (Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));
}

export const contains = (area: Rect, { x, y }: Point) =>
  x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height;

export const grow = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

/** A fraction that looks random, but is always the same for the same two whole numbers. */
export function noise(a: number, b = 0): number {
  let hash = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b + 0x3c6ef372, 0x165667b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** The item that a fraction from 0 up to 1 falls on. */
export const pick = <Item>(items: readonly [Item, ...Item[]], fraction: number): Item =>
  items[Math.floor(fraction * items.length)] ?? items[0];
