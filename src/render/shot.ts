import type { Direction } from "../core/timeline/direction.ts";
import { cameraAt, type Locate, targetOf } from "../core/timeline/sample.ts";
import { clamp, type Point, type Rect, type Size, toRadians, turned, type Viewport } from "./geometry.ts";
import type { Layers } from "./layers.ts";

const DIRECTED_ZOOM = { least: 0.2, most: 40 };

/** The world point at the middle of the viewport, and CSS px for each world px. */
export interface CameraPose extends Point {
  zoom: number;
}

/** Where the camera stands for one frame. */
export interface Shot extends CameraPose {
  viewport: Viewport;
  /** How far the world is turned about the middle of the viewport, clockwise in radians. */
  tilt: number;
  /** Device px for each world px once the zoom has come to rest. Art is painted for this. */
  detail: number;
}

export function toViewport({ x, y, zoom, viewport, tilt }: Shot, point: Point): Point {
  const seen = turned({ x: point.x - x, y: point.y - y }, tilt);
  return { x: viewport.width / 2 + seen.x * zoom, y: viewport.height / 2 + seen.y * zoom };
}

export function toWorld({ x, y, zoom, viewport, tilt }: Shot, point: Point): Point {
  const seen = turned({ x: point.x - viewport.width / 2, y: point.y - viewport.height / 2 }, -tilt);
  return { x: x + seen.x / zoom, y: y + seen.y / zoom };
}

/** Where an actor that covers `box` is in the viewport. If Direct drew it, its top is that of Direct's `outline`. */
export function actorInViewport(shot: Shot, at: Point, box: Rect, outline?: Rect): Rect {
  const [x, y] = outline ? [outline.x + outline.width / 2, outline.y] : [at.x, at.y + box.y];
  return { ...toViewport(shot, { x: x + box.x, y }), width: box.width * shot.zoom, height: box.height * shot.zoom };
}

/** The same shot without its tilt, in a viewport large enough to hold all that the tilted one shows. */
export function untilted(shot: Shot): Shot {
  if (!shot.tilt) return shot;
  const { width, height, density } = shot.viewport;
  const [cos, sin] = [Math.abs(Math.cos(shot.tilt)), Math.abs(Math.sin(shot.tilt))];
  const viewport = { width: width * cos + height * sin + 2, height: width * sin + height * cos + 2, density };
  return { ...shot, tilt: 0, viewport };
}

/** The part of the world that a shot shows. */
export function areaOf(shot: Shot): Rect {
  const { x, y, zoom, viewport } = untilted(shot);
  const [width, height] = [viewport.width / zoom, viewport.height / zoom];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The shot as Direct has panned, zoomed, shaken and tilted it. */
export function directedShot(own: Shot, direction: Direction, locate: Locate): Shot {
  if (!targetOf(direction, "camera")) return own;
  const { x, y, ...camera } = cameraAt(direction, own, locate);
  const zoom = clamp(own.zoom * camera.zoom, DIRECTED_ZOOM.least, DIRECTED_ZOOM.most);
  // Detail goes up in steps of √2, so that a zoom seldom repaints the art.
  const step = 2 ** (Math.ceil(2 * Math.log2(zoom / own.zoom) - 0.2) / 2);
  const detail = Math.max(1, Math.round(own.detail * step * 8)) / 8;
  return { x, y, zoom, detail, tilt: toRadians(-camera.rotation), viewport: own.viewport };
}

/** Positions each layer for a shot. Phaser's own camera stays at rest. */
export function aimLayers(layers: Layers, shot: Shot): void {
  const { viewport, tilt } = shot;
  const { width, height, density } = viewport;
  const [area, wider, scale] = [areaOf(shot), untilted(shot).viewport, shot.zoom * density];
  for (const [layer, space] of layers.all) {
    layer.setRotation(0).setScale(density).setPosition(0, 0);
    if (space === "world") layer.setScale(scale).setPosition(Math.round(-area.x * scale), Math.round(-area.y * scale));
    if (!tilt || space === "fixed" || space === "text") continue;
    const drawnFor: Size = space === "sky" ? viewport : wider;
    const enlarged = Math.max(wider.width / drawnFor.width, wider.height / drawnFor.height);
    const fromMiddle = { x: layer.x - (drawnFor.width * density) / 2, y: layer.y - (drawnFor.height * density) / 2 };
    const { x, y } = turned(fromMiddle, tilt);
    layer.setPosition((width * density) / 2 + x * enlarged, (height * density) / 2 + y * enlarged);
    layer.setRotation(tilt).setScale(layer.scaleX * enlarged);
  }
}
