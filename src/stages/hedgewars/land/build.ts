import { Fault } from "../../../base/fault.ts";
import { type Limits, landPastLimit } from "../../../base/limits.ts";
import type { Random } from "../../../base/random.ts";
import { CELL, type Cell } from "./cell.ts";
import { generateIsland } from "./generate.ts";
import { Land } from "./land.ts";
import { strokeRows } from "./shapes.ts";

/** A map's pixels, as `CELL` values. */
export interface MapImage {
  width: number;
  height: number;
  cells: Uint8Array;
  picturePath?: string;
}

/** A point of a drawn map. One with a brush starts a line, and one without goes on from the last. */
export interface DrawnPoint {
  x: number;
  y: number;
  brush?: { size: number; erases: boolean };
  /** What a point that comes before the first line means to the script. */
  mark?: number;
}

const DRAWN = { width: 4096, height: 2048 };
const BORDER_PX = 6;
const DIGEST_STRIDE = 251;
/** A map with more land than this along its top is a cave, and is closed in. */
const MOST_LAND_AT_TOP = 200;

/** Puts a map just above the water, in the middle of a land whose sides are powers of two. */
export function landFromMap(map: MapImage, limits: Limits): Land {
  const [width, height] = [powerOfTwoFor(map.width), powerOfTwoFor(map.height)];
  const fits = width === map.width && height === map.height;
  const land = newLand(width, height, limits, fits ? map.cells : undefined);
  land.left = (width - map.width) >> 1;
  land.right = land.left + map.width - 1;
  land.top = height - map.height;
  if (map.picturePath) land.picture = { path: map.picturePath, x: land.left, y: land.top };
  if (fits) return land;
  const cells = land.ownCells();
  for (let row = 0; row < map.height; row++) {
    cells.set(map.cells.subarray(row * map.width, (row + 1) * map.width), (land.top + row) * width + land.left);
  }
  return land;
}

export function landFromPoints(points: readonly DrawnPoint[], ground: Cell, limits: Limits): Land {
  const land = newLand(DRAWN.width, DRAWN.height, limits);
  let brush: DrawnPoint["brush"];
  points.forEach((point, index) => {
    const from = (!point.brush && points[index - 1]) || point;
    brush = point.brush ?? brush;
    if (!brush) return;
    const radius = brush.size * 5 + 3;
    if (brush.erases) {
      strokeRows(from.x, from.y, point.x, point.y, radius, land.painter(CELL.air));
      return;
    }
    const paint = land.painter(ground);
    strokeRows(from.x, from.y, point.x, point.y, radius + 1, (y, left, right) => {
      // A line of land hangs a pixel lower than its brush.
      paint(y, left, right);
      paint(y + 1, left, right);
    });
  });
  return land;
}

export function landFromSeed(random: Random, featureSize: number, ground: Cell, limits: Limits): Land {
  const land = newLand(DRAWN.width, DRAWN.height, limits);
  generateIsland(land, random, featureSize, ground);
  return land;
}

/** Reads the points of a `draw` command: two bytes each of x and y, and one of flags. */
export function decodePoints(bytes: Uint8Array): DrawnPoint[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: Math.floor(bytes.length / 5) }, (_, index) => {
    const flags = view.getUint8(index * 5 + 4);
    const brush = flags & 0x80 ? { size: flags & 0x3f, erases: (flags & 0x40) !== 0 } : undefined;
    return { x: view.getInt16(index * 5), y: view.getInt16(index * 5 + 2), brush, mark: flags };
  });
}

export function isCave({ cells, width, top }: Land): boolean {
  const topRows = cells.subarray(top * width, (top + BORDER_PX) * width);
  return topRows.reduce((count, cell) => count + (cell === CELL.air ? 0 : 1), 0) > MOST_LAND_AT_TOP;
}

/** A number that tells one land from another. It looks at a sample of the pixels, so it is quick. */
export function digestOf({ cells }: Land): number {
  let digest = 0;
  for (let at = 0; at < cells.length; at += DIGEST_STRIDE) digest = (Math.imul(digest, 31) + (cells[at] ?? 0)) | 0;
  return digest >>> 0;
}

/** Walls the field in at the top and the sides. */
export function addBorder(land: Land): void {
  const paint = land.painter(CELL.indestructible);
  land.hasBorder = true;
  for (let y = land.top; y < land.height; y++) {
    if (y < land.top + BORDER_PX) paint(y, land.left, land.right);
    paint(y, land.left, land.left + BORDER_PX - 1);
    paint(y, land.right - BORDER_PX + 1, land.right);
  }
}

export function addFloor(land: Land): void {
  const paint = land.painter(CELL.indestructible);
  for (let y = land.height - BORDER_PX; y < land.height; y++) paint(y, land.left, land.right);
}

function newLand(width: number, height: number, limits: Limits, cells?: Uint8Array): Land {
  const limit = landPastLimit(limits, width, height);
  if (limit) throw new Fault(`the land is ${width} x ${height} px, ${limit}`);
  return new Land(width, height, cells);
}

function powerOfTwoFor(size: number): number {
  return 1 << (32 - Math.clz32(Math.max(size, 2) - 1));
}
