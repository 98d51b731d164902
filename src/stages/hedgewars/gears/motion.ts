import { STATE } from "../../../core/constants/flags.ts";
import { CELL } from "../land/cell.ts";
import { capSpeed, slowed } from "../speed.ts";
import type { World } from "../world.ts";
import { touchAbove, touchBelow, touchSide } from "./contact.ts";
import type { Gear } from "./gear.ts";
import { meetEdge, meetWater } from "./water.ts";

const STOPS_BELOW = 0.02;
const DROP_STOPS_BELOW = 0.001;
/** The share of the usual friction that ice has. */
const ICE_GRIP = 0.1;
/** A gear that glances is turned by a slope if it is faster than this, and then not again for some ticks. */
const GLANCE = { leastSpeed: 0.2, againAfter: 9 };

/**
 * One tick of a thing that flies, bounces and rolls. Sets `gstCollision` on a tick in which it hits something.
 * Says whether it is still moving.
 */
export function tumble(gear: Gear, world: World): boolean {
  gear.dx = capSpeed(gear.dx);
  gear.dy = capSpeed(gear.dy);
  const held = bounce(gear, world);
  if (!held && !(gear.state & STATE.gstNoGravity)) gear.dy += world.gravity;
  if (gear.dx !== 0 || gear.dy !== 0) world.gears.dislodge(gear);
  gear.x += gear.dx;
  gear.y += gear.dy;
  meetEdge(gear, world);
  if (meetWater(gear, world)) return true;

  const moving = !held || Math.abs(gear.dx) + Math.abs(gear.dy) >= STOPS_BELOW;
  gear.state = moving ? gear.state | STATE.gstMoving : gear.state & ~STATE.gstMoving;
  return moving;
}

/** The share of its speed that a gear keeps when it rubs along that cell. */
export function frictionOn(cell: number, { friction }: Gear): number {
  return cell === CELL.ice ? 1 - (1 - friction) * ICE_GRIP : friction;
}

/** Turns a gear back from whatever it touches. Says whether that holds it against gravity. */
function bounce(gear: Gear, { story }: World): boolean {
  const { dx, dy, elasticity, friction } = gear;
  const side = dx < 0 || (dx === 0 && gear.facingLeft) ? -1 : 1;
  const level = dy < 0 ? touchAbove(gear) : touchBelow(gear);
  if (level) {
    gear.dx = slowed(dx, frictionOn(level, gear));
    gear.dy = level === CELL.bouncy ? -dy : slowed(-dy, elasticity);
  }
  const wall = touchSide(gear, side);
  if (wall) {
    gear.dx = wall === CELL.bouncy ? -gear.dx : slowed(-gear.dx, elasticity);
    gear.dy = slowed(gear.dy, elasticity);
  }
  gear.state = level || wall ? gear.state | STATE.gstCollision : gear.state & ~STATE.gstCollision;
  const held = level !== CELL.air;
  if (gear.glances === 0 || story.tick < gear.glancesFrom) return held;

  // On a slope both an edge and a side touch, and the two speeds change places.
  const behind = level ? CELL.air : dy < 0 ? touchBelow(gear) : touchAbove(gear);
  if (!(level || behind) || !(wall || touchSide(gear, -side))) return held;
  const overhead = dy < 0 === (level !== CELL.air);
  if (!overhead && Math.abs(dx) + Math.abs(dy) <= GLANCE.leastSpeed) return held;
  gear.dx = slowed(slowed(dy, elasticity), friction);
  gear.dy = slowed(Math.abs(dx), elasticity) * (dy < 0 ? 1 : -1);
  gear.glancesFrom = story.tick + GLANCE.againAfter;
  return true;
}

/** One tick of a thing that only drops straight down, and bounces. Says whether it is still moving. */
export function drop(gear: Gear, world: World): boolean {
  if (gear.dy === 0 && touchBelow(gear)) return meetWater(gear, world);
  world.gears.dislodge(gear);
  gear.dy = capSpeed(gear.dy + world.gravity);
  if (gear.dy < 0 && touchAbove(gear)) gear.dy = 0;
  gear.y += gear.dy;
  if (gear.dy > 0 && touchBelow(gear)) {
    gear.dy = slowed(-gear.dy, gear.elasticity);
    if (gear.dy > -DROP_STOPS_BELOW) gear.dy = 0;
  }
  meetWater(gear, world);
  return true;
}
