import { LAND_FLAG } from "../../../core/constants/flags.ts";
import { CELL } from "../land/cell.ts";
import { inDisc } from "../land/shapes.ts";
import type { Gear } from "./gear.ts";
import type { GridTest } from "./grid.ts";

// To the land a gear is a square, and tests the line of pixels just outside each side. To other gears it is a disc.

/** What `touch` gives for another gear. Anything else is a `CELL`. */
const OBSTACLE = 255;
const { lfLandMask, lfAllObjMask } = LAND_FLAG;

/** What is against a gear's left (-1) or right (1) side, if it were `rise` px higher and `shift` px to the right. */
export function touchSide(gear: Gear, side: number, rise = 0, shift = 0): number {
  const x = Math.floor(gear.x + shift) + side * gear.radius;
  const y = Math.floor(gear.y) - rise;
  return touch(gear, x, y - gear.radius + 1, x, y + gear.radius - 1);
}

/** What is under a gear, if it were `drop` px lower. */
export function touchBelow(gear: Gear, drop = 0): number {
  return touchRow(gear, Math.floor(gear.y) + gear.radius + drop);
}

/** What is over a gear, if it were `rise` px higher. */
export function touchAbove(gear: Gear, rise = 0): number {
  return touchRow(gear, Math.floor(gear.y) - gear.radius - rise);
}

/** The land or the gear, other than `gear`, that is in a rectangle. */
export function touch(gear: Gear, left: number, top: number, right: number, bottom: number): number {
  const { land, gears } = gear.world;
  const cell = gear.collisionMask & lfLandMask ? land.firstIn(left, top, right, bottom) : CELL.air;
  if (cell || !(gear.collisionMask & lfAllObjMask)) return cell;
  return gears.grid.find(left, top, right, bottom, gear, blocks) ? OBSTACLE : CELL.air;
}

function touchRow(gear: Gear, y: number): number {
  const x = Math.floor(gear.x);
  return touch(gear, x - gear.radius + 1, y, x + gear.radius - 1, y);
}

export const blocks: GridTest<Gear | undefined> = (other, gear, left, top, right, bottom) => {
  if (other === gear || other === gear?.thrower || !other.kind.obstacle) return false;
  // The hog whose turn it is walks into crates, to open them.
  if (other.crate && gear && gear === gear.world.turn.hog) return false;
  const x = Math.floor(other.x);
  const y = Math.floor(other.y);
  return inDisc(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom), other.radius - 1);
};
