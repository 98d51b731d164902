// The turning stage. Only the picture turns: what stands in the world circles the middle of it, as on a turntable.
import type { Direction } from "../../core/timeline/direction.ts";
import { propertyAt } from "../../core/timeline/sample.ts";
import { clamp, lerp, modulo, type Point, type Rect, toRadians } from "../geometry.ts";

/** How much larger the nearest things are drawn, and the distance in px over which most of that comes. */
const PERSPECTIVE = { most: 0.45, overPx: 300 };
/** How far down the picture a thing moves for each px that it comes nearer. */
const DROP = 0.12;
/** What is this far beyond the picture's edge, as a share of half its width, does not turn into it. */
const MARGIN = 0.3;

/** Where a thing is drawn on a turned stage. */
export interface Turned extends Point {
  scale: number;
  /** In px towards the viewer. */
  nearness: number;
  /** It is seen from the other side. */
  mirrored: boolean;
}

/** How far the stage has turned, in degrees from 0 up to 360. */
export const orbitOf = (direction: Direction) => modulo(propertyAt(direction, "camera", "orbit"), 360);

/** `area` is the part of the world that is on screen. */
export function turnedAbout(area: Rect, degrees: number, { x, y }: Point): Turned {
  const reach = area.width / 2;
  const middle = area.x + reach;
  const across = x - middle;
  const share = clamp(1 - (Math.abs(across) / reach - 1) / MARGIN, 0, 1);
  const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
  const nearness = across * sin * share;
  return {
    x: lerp(x, middle + across * cos, share),
    // What goes away stays on the ground, since above that is the sky.
    y: y + Math.max(0, nearness) * DROP,
    scale: 1 + PERSPECTIVE.most * Math.tanh(nearness / PERSPECTIVE.overPx),
    nearness,
    mirrored: cos < 0,
  };
}
