import type { World } from "../world.ts";
import { CELL, type Cell } from "./land.ts";
import type { Bar } from "./shapes.ts";

const ANGLES = [0, 45, 90, 135] as const;

/** Frames 0 to 3 are short, and 4 to 7 long. */
export function girderBar(x: number, y: number, frame: number): Bar | undefined {
  const angle = ANGLES[frame % 4];
  if (angle === undefined || frame > 7) return undefined;
  if (frame < 4) return { x, y, angle, length: 80, thickness: 16 };
  // A long girder that slants sits a little low.
  return { x, y: angle % 90 ? y + 3 : y, angle, length: 160, thickness: 16 };
}

export function rubberBar(x: number, y: number, frame: number): Bar | undefined {
  const angle = ANGLES[frame];
  return angle === undefined ? undefined : { x, y, angle, length: 158, thickness: 28 };
}

/** Builds a bar if it has room, and says whether it had. */
export function buildBar(world: World, bar: Bar | undefined, look: string, cell: Cell): boolean {
  if (!bar || !world.land.hasRoomFor(bar)) return false;
  world.land.placeBar(bar, cell, { look });
  return true;
}

export function placeGirder(world: World, x: number, y: number, frame: number): boolean {
  return buildBar(world, girderBar(x, y, frame), "girder", world.ground);
}

export function placeRubber(world: World, x: number, y: number, frame: number): boolean {
  return buildBar(world, rubberBar(x, y, frame), "rubber", CELL.bouncy);
}
