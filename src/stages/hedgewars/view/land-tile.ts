import { css } from "../../../render/colors.ts";
import { grow, modulo, overlaps, type Rect, toRadians } from "../../../render/geometry.ts";
import { hashBytes } from "../../../render/hash.ts";
import { fill, line, type Pen, type Sketch, within } from "../../../render/pen.ts";
import { type Bar, paintBar } from "../art/bars.ts";
import { paintGrowth, paintOutline, paintRim, paintSoil, paintTurf } from "../art/soil.ts";
import type { Land } from "../land/land.ts";
import type { LandEdit } from "../snapshot.ts";
import { type EdgePoint, type SolidMask, traceContours } from "./contours.ts";
import type { WorldFrame } from "./frame.ts";
import type { Bitmap, Scenery } from "./scenery.ts";

export const TILE_PX = 128;
/** How far land can affect the look of what is near it. */
export const MARGIN_PX = 28;
const SCORCH_PX = 7;
/** `Border.png` holds a strip for floors above one for ceilings. */
const BORDER_PX = 16;
/** Painting land is slow, so Direct may copy only a patch of it. */
const LARGEST_COPY_PX = 1_024;

type Hole = Exclude<LandEdit, Bar>;

export function editBounds(edit: LandEdit): Rect {
  const { x, y } = edit;
  if (edit.kind === "bar") return grow({ x, y, width: 0, height: 0 }, (edit.length + edit.thickness) / 2);
  const { toX, toY } = edit.kind === "tunnel" ? edit : { toX: x, toY: y };
  const span = { x: Math.min(x, toX), y: Math.min(y, toY), width: Math.abs(toX - x), height: Math.abs(toY - y) };
  return grow(span, edit.radius + SCORCH_PX + 1);
}

function sample(land: Land, area: Rect): SolidMask {
  const { x, y, width, height } = area;
  const solid = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) solid[row * width + column] = +land.isSolid(x + column, y + row);
  }
  return { ...area, solid };
}

/** Bars are solid too, but grow no grass. */
function withoutBars(mask: SolidMask, edits: LandEdit[]): SolidMask {
  const solid = mask.solid.slice();
  for (const bar of edits) {
    if (bar.kind !== "bar" || bar.erase) continue;
    const [cos, sin] = [Math.cos(toRadians(bar.angle)), Math.sin(toRadians(bar.angle))];
    for (let at = 0; at < solid.length; at++) {
      if (!solid[at]) continue;
      const [dx, dy] = [mask.x + (at % mask.width) - bar.x, mask.y + Math.floor(at / mask.width) - bar.y];
      const along = Math.abs(dx * cos + dy * sin) <= bar.length / 2 + 0.5;
      if (along && Math.abs(dy * cos - dx * sin) <= bar.thickness / 2 + 0.5) solid[at] = 0;
    }
  }
  return { ...mask, solid };
}

function toPath(contours: EdgePoint[][]): Path2D {
  const path = new Path2D();
  for (const contour of contours) {
    for (const [index, { x, y }] of contour.entries()) path[index ? "lineTo" : "moveTo"](x, y);
    path.closePath();
  }
  return path;
}

/** A hole's outline, `wider` px out from its edge. */
function holePath(hole: Hole, wider: number): Path2D {
  const { x, y, radius } = hole;
  const { toX, toY } = hole.kind === "tunnel" ? hole : { toX: x, toY: y };
  const across = Math.atan2(toY - y, toX - x) + Math.PI / 2;
  const path = new Path2D();
  path.arc(x, y, radius + wider, across, across + Math.PI);
  path.arc(toX, toY, radius + wider, across + Math.PI, across + 2 * Math.PI);
  return path;
}

const isBurnt = ({ x, y }: EdgePoint, edits: LandEdit[]) =>
  edits.some((edit) => edit.kind === "crater" && Math.hypot(x - edit.x, y - edit.y) < edit.radius + 3);

/** Lays a data folder's border along floors and ceilings, a column at a time. */
function paintBorder(pen: Pen, { image }: Bitmap, { x, y, width, height, solid }: SolidMask, edits: LandEdit[]): void {
  for (let at = width; at < width * height; at++) {
    if (solid[at] === solid[at - width]) continue;
    const point = { x: x + (at % width), y: y + Math.floor(at / width), up: 0 };
    if (isBurnt(point, edits)) continue;
    const [from, top] = solid[at] ? [0, point.y - 1] : [BORDER_PX, point.y - BORDER_PX + 1];
    pen.drawImage(image, modulo(point.x, image.width), from, 1, BORDER_PX, point.x - 0.25, top, 1.5, BORDER_PX);
  }
}

function paintGround(pen: Pen, { theme, soil, border }: Scenery, mask: SolidMask, edits: LandEdit[]): void {
  const contours = traceContours(mask);
  const edge = toPath(contours);
  const floor = contours.flat().filter((point) => point.up > 0.3 && point.y > mask.y + 5 && !isBurnt(point, edits));
  fill(pen, edge, (soil && pen.createPattern(soil.image, "repeat")) ?? css(theme.soil));
  pen.globalCompositeOperation = "source-atop";
  if (!soil) paintSoil(pen, theme, grow(mask, -MARGIN_PX));
  if (!soil && mask.solid.includes(0)) paintRim(pen, theme, edge);
  if (border) paintBorder(pen, border, mask, edits);
  else paintTurf(pen, theme, floor);
  pen.globalCompositeOperation = "source-over";
  paintOutline(pen, edge);
  if (!border) paintGrowth(pen, theme, floor);
}

function paintEdits(pen: Pen, mask: SolidMask, edits: LandEdit[]): void {
  // Only what is now air is rubbed out, and only its edge is scorched, as some land cannot be dug.
  const air = toPath(traceContours({ ...mask, solid: mask.solid.map((solid) => 1 - solid) }));
  for (const edit of edits) {
    pen.save();
    if (edit.kind === "bar") {
      if (edit.erase) pen.clip(air);
      pen.globalCompositeOperation = edit.erase ? "destination-out" : "source-over";
      pen.translate(edit.x, edit.y);
      pen.rotate(toRadians(edit.angle));
      paintBar(pen, edit);
    } else {
      pen.globalCompositeOperation = "destination-out";
      within(pen, air, () => fill(pen, holePath(edit, 0.5), "#000"));
      pen.globalCompositeOperation = "source-atop";
      for (const rim of [SCORCH_PX, 4, 1.5]) {
        within(pen, holePath(edit, rim + 1), () => line(pen, air, css(0x1c1020, 0.36), 2 * rim));
      }
    }
    pen.restore();
  }
}

/** The land in one tile, or nothing if it is all air. Its key names what it holds, so only a change repaints it. */
export function tileSketch(tile: Rect, { world, stage, scenery }: WorldFrame): Sketch | undefined {
  const mask = sample(world.land, grow(tile, MARGIN_PX));
  const edits = stage.land.edits.filter((edit) => overlaps(editBounds(edit), mask));
  const { picture } = stage.land;
  const map = picture && scenery.map?.image;
  const onMap = map && overlaps({ ...picture, width: map.width, height: map.height }, tile);
  if (!onMap && edits.length === 0 && !mask.solid.includes(1)) return undefined;
  return {
    key: `land ${tile.x} ${tile.y} ${scenery.key} ${hashBytes(mask.solid)} ${JSON.stringify([picture, edits])}`,
    // Tiles overlap by one px, so that no seam opens while the camera zooms.
    box: [0, 0, tile.width + 1, tile.height + 1],
    paint(pen) {
      pen.translate(-tile.x, -tile.y);
      if (map) pen.drawImage(map, picture.x, picture.y);
      else paintGround(pen, scenery, withoutBars(mask, edits), edits);
      if (edits.length > 0) paintEdits(pen, mask, edits);
    },
  };
}

/** The land in a box of the world, about the middle of the box. */
export function copyLand({ x, y, width, height }: Rect, frame: WorldFrame): Sketch | undefined {
  const side = (size: number) => Math.min(Math.ceil(size), LARGEST_COPY_PX);
  const patch = { x: Math.round(x), y: Math.round(y), width: side(width), height: side(height) };
  const tile = tileSketch(patch, frame);
  if (!tile) return undefined;
  return {
    key: `copy ${patch.width} ${patch.height} ${tile.key}`,
    box: [-width / 2, -height / 2, patch.width, patch.height],
    paint(pen) {
      pen.translate(-width / 2, -height / 2);
      tile.paint(pen);
    },
  };
}
