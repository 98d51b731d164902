import { STATE } from "../../base/constants/flags.ts";
import { CELL } from "../land/land.ts";
import { capSpeed } from "../speed.ts";
import type { World } from "../world.ts";
import { touchAbove, touchBelow, touchSide } from "./contact.ts";
import type { Gear } from "./gear.ts";
import { meetEdge, meetWater } from "./water.ts";

const STOPS_BELOW = 0.02;
const DROP_STOPS_BELOW = 0.001;

/**
 * One tick of a thing that flies, bounces and rolls. Sets `gstCollision` on a tick in which it hits something.
 * Says whether it is still moving.
 */
export function tumble(gear: Gear, world: World): boolean {
  gear.dx = capSpeed(gear.dx);
  gear.dy = capSpeed(gear.dy);
  const floor = gear.dy >= 0 ? touchBelow(gear) : CELL.air;
  const level = floor || (gear.dy < 0 ? touchAbove(gear) : CELL.air);
  const wall = gear.dx === 0 ? CELL.air : touchSide(gear, Math.sign(gear.dx));
  if (level) {
    gear.dx *= level === CELL.ice ? 1 : gear.friction;
    gear.dy *= level === CELL.bouncy ? -1 : -gear.elasticity;
  }
  if (wall) {
    gear.dx *= wall === CELL.bouncy ? -1 : -gear.elasticity;
    if (!level) gear.dy *= gear.elasticity;
  }
  gear.state = level || wall ? gear.state | STATE.gstCollision : gear.state & ~STATE.gstCollision;

  if (floor && gear.dy > -STOPS_BELOW) gear.dy = 0;
  if (floor && gear.dy === 0 && Math.abs(gear.dx) < STOPS_BELOW) {
    gear.dx = 0;
    gear.state &= ~STATE.gstMoving;
    return meetWater(gear, world);
  }
  world.gears.dislodge(gear);
  gear.state |= STATE.gstMoving;
  if (!floor) gear.dy += world.pullOn(gear);
  gear.x += gear.dx;
  gear.y += gear.dy;
  meetEdge(gear, world);
  meetWater(gear, world);
  return true;
}

/** One tick of a thing that only drops straight down, and bounces. Says whether it is still moving. */
export function drop(gear: Gear, world: World): boolean {
  gear.dx = 0;
  if (gear.dy === 0 && (touchBelow(gear) || world.pullOn(gear) === 0)) return meetWater(gear, world);
  world.gears.dislodge(gear);
  gear.dy = capSpeed(gear.dy + world.pullOn(gear));
  if (gear.dy < 0 && touchAbove(gear)) gear.dy = 0;
  gear.y += gear.dy;
  if (gear.dy > 0 && touchBelow(gear)) {
    gear.dy *= -gear.elasticity;
    if (gear.dy > -DROP_STOPS_BELOW) gear.dy = 0;
  }
  meetWater(gear, world);
  return true;
}
