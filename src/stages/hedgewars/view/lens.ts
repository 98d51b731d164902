// Direct's camera, over our own.
import type { Direction } from "../../../core/timeline/direction.ts";
import { cameraAt, targetOf } from "../../../core/timeline/sample.ts";
import { clamp } from "../../../render/geometry.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { areaAbout, type Shot } from "./camera.ts";

const ZOOM = { least: 0.2, most: 40 };

/** The shot as a scene has panned, zoomed, shaken and tilted it. */
export function directedShot(own: Shot, direction: Direction, { gears }: WorldSnapshot): Shot {
  if (!targetOf(direction, "camera")) return own;
  const { x, y, ...camera } = cameraAt(direction, own, (actor) => gears.find(({ id }) => id === actor));
  const zoom = clamp(own.zoom * camera.zoom, ZOOM.least, ZOOM.most);
  // Art is painted for the next half octave up, so that a zoom repaints it seldom.
  const step = 2 ** (Math.ceil(2 * Math.log2(zoom / own.zoom) - 0.2) / 2);
  const detail = Math.max(1, Math.round(own.detail * step * 8)) / 8;
  const tilt = (-camera.rotation * Math.PI) / 180;
  return { x, y, zoom, tilt, detail, screen: own.screen, area: areaAbout({ x, y, zoom }, own.screen) };
}

/** The level shot that holds all of a tilted one. */
export function levelled(shot: Shot): Shot {
  if (!shot.tilt) return shot;
  const { width, height, density } = shot.screen;
  const [cos, sin] = [Math.abs(Math.cos(shot.tilt)), Math.abs(Math.sin(shot.tilt))];
  const screen = { width: width * cos + height * sin + 2, height: width * sin + height * cos + 2, density };
  return { ...shot, tilt: 0, screen, area: areaAbout(shot, screen) };
}
