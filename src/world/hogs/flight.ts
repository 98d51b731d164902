import { STATE } from "../../base/constants/flags.ts";
import { hurt } from "../damage.ts";
import { gearAtSide, touchAbove, touchBelow, touchSide } from "../gears/contact.ts";
import { meetEdge, meetWater } from "../gears/water.ts";
import { CELL } from "../land/land.ts";
import { capSpeed } from "../speed.ts";
import type { World } from "../world.ts";
import type { Hog } from "./hog.ts";

const JUMPING = STATE.gstHHJumping | STATE.gstHHHJump;
const STOPS_BELOW = 0.03;
const ICE_FRICTION = 0.9998;
/** A landing faster than `safeSpeed` costs one point, and more by the speed. */
const FALL = { safeSpeed: 0.4, damagePerSpeed: 70 };
/** A sliding hog rides up a bump of at most `height` px, and loses speed for each. */
const BUMP = { height: 5, keeps: 0.99, losesPerPx: 0.03 };
const RUBBER = { keeps: 0.9, keepsAlong: 0.8, stopsBelow: 0.05 };

/** One tick of a hog that falls, flies or slides. Says whether it is still moving. */
export function fly(hog: Hog, world: World): boolean {
  const floor = hog.dy < 0 ? CELL.air : touchBelow(hog);
  if (floor) land(hog, world, floor);
  else fall(hog, world);

  if (hog.dx !== 0) meetWall(hog, world, floor !== CELL.air);
  if (floor && Math.abs(hog.dx) + Math.abs(hog.dy) < STOPS_BELOW) {
    hog.dx = hog.dy = 0;
    hog.state &= ~(STATE.gstMoving | JUMPING);
    world.gears.grid.add(hog);
    return meetWater(hog, world);
  }

  world.gears.dislodge(hog);
  hog.state |= STATE.gstMoving;
  if (hog.dx !== 0 && !(hog.state & STATE.gstHHHJump)) hog.facingLeft = hog.dx < 0;
  hog.strike(hog.state & JUMPING ? "jump" : hog.dx === 0 ? "fall" : "thrown");
  hog.x += capSpeed(hog.dx);
  hog.y += capSpeed(hog.dy);
  if (hog.dy >= 0 && !touchBelow(hog)) closeLastPixel(hog, world);
  meetEdge(hog, world);
  meetWater(hog, world);
  return true;
}

function fall(hog: Hog, world: World): void {
  const ceiling = hog.dy < 0 ? touchAbove(hog) : CELL.air;
  if (ceiling) hog.dy = ceiling === CELL.bouncy ? -hog.dy * RUBBER.keeps : 0;
  hog.dy += world.pullOn(hog);
}

function land(hog: Hog, world: World, floor: number): void {
  if (floor === CELL.bouncy && hog.dy > RUBBER.stopsBelow) {
    hog.dx *= RUBBER.keepsAlong;
    hog.dy *= -RUBBER.keeps;
    return;
  }
  takeFall(hog, world);
  if (hog.state & JUMPING) hog.dx = 0;
  else if (hog.state & STATE.gstMoving) hog.dx *= floor === CELL.ice ? ICE_FRICTION : hog.friction;
}

/** A hog that is a pixel above the ground is put on it, so that it follows a gentle slope down. */
function closeLastPixel(hog: Hog, world: World): void {
  const floor = touchBelow(hog, 1);
  if (!floor || floor === CELL.bouncy) return;
  takeFall(hog, world);
  hog.y++;
}

function takeFall(hog: Hog, world: World): void {
  const excess = hog.dy - FALL.safeSpeed;
  hog.dy = 0;
  if (excess <= 0) return;
  world.story.addEffect("vgtDust", hog.x, hog.y + hog.radius, 600);
  hurt(hog, world, world.scaleDamage(1 + Math.floor(excess * FALL.damagePerSpeed)));
}

function meetWall(hog: Hog, world: World, onGround: boolean): void {
  const side = Math.sign(hog.dx);
  const wall = touchSide(hog, side);
  if (!wall || shove(hog, world, side)) return;
  if (onGround && rideUp(hog, side)) return;
  if (wall === CELL.bouncy) hog.dx *= -RUBBER.keeps;
  else hog.dx = hog.state & JUMPING ? 0 : -hog.dx * hog.elasticity;
}

function rideUp(hog: Hog, side: number): boolean {
  for (let rise = 1; rise <= BUMP.height && !touchAbove(hog, rise - 1); rise++) {
    if (touchSide(hog, side, rise)) continue;
    hog.y -= rise;
    hog.dx *= BUMP.keeps - rise * BUMP.losesPerPx;
    return true;
  }
  return false;
}

/** Gives the gear in the way the same speed, and says whether the way is now clear. */
function shove(hog: Hog, world: World, side: number): boolean {
  const other = hog.state & STATE.gstHHDriven ? undefined : gearAtSide(hog, side);
  if (!other || other.density === 0 || other.state & STATE.gstNotKickable) return false;
  world.gears.dislodge(other);
  other.setVelocity(hog.dx, hog.dy);
  other.state |= STATE.gstMoving;
  return true;
}
