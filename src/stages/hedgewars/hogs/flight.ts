import { STATE } from "../../../core/constants/flags.ts";
import { hurt } from "../damage.ts";
import { touchAbove, touchBelow, touchSide } from "../gears/contact.ts";
import { frictionOn } from "../gears/motion.ts";
import { meetEdge, meetWater } from "../gears/water.ts";
import { CELL } from "../land/cell.ts";
import { capSpeed, LEAST_SPEED, slowed } from "../speed.ts";
import type { World } from "../world.ts";
import type { Hog } from "./hog.ts";
import { shoveAside, shoveUpOrDown } from "./shoving.ts";

const JUMPING = STATE.gstHHJumping | STATE.gstHHHJump;
const STOPS_BELOW = 0.03;
/** A jump ends in a slide only if it lands faster than this. */
const JUMP_SLIDES_AT = 0.55;
/** A landing faster than `safeSpeed` costs one point, and more by the speed. */
const FALL = { safeSpeed: 0.4, damagePerSpeed: 70 };
/** A sliding hog rides up a bump of at most `height` px, and loses speed for each. */
const BUMP = { height: 5, keeps: 0.99, losesPerPx: 0.03, leastSpeed: 0.01, bouncesAt: 0.02 };
const RUBBER = { keeps: 0.9, keepsAlong: 0.8, stopsBelow: 0.05 };

/** One tick of a hog that falls, flies or slides. Says whether it is still moving. */
export function fly(hog: Hog, world: World): boolean {
  hog.dx = capSpeed(hog.dx);
  hog.dy = capSpeed(hog.dy);
  const floor = hog.dy < 0 ? CELL.air : floorUnder(hog);
  if (floor) land(hog, world, floor);
  else fall(hog, world);

  if (hog.dx !== 0 && hog.state & STATE.gstMoving) meetWall(hog, floor !== CELL.air);
  if (floor && Math.abs(hog.dx) + Math.abs(hog.dy) < STOPS_BELOW) return stop(hog, world);

  world.gears.dislodge(hog);
  hog.state |= STATE.gstMoving;
  if (hog.dx !== 0 && !(hog.state & STATE.gstHHHJump)) hog.facingLeft = hog.dx < 0;
  hog.setPose(hog.state & JUMPING ? "jump" : hog.dx === 0 ? "fall" : "thrown");
  hog.x += hog.dx;
  hog.y += hog.dy;
  if (hog.dy >= 0 && !floorUnder(hog)) closeLastPixel(hog, world);
  meetEdge(hog, world);
  meetWater(hog, world);
  return true;
}

function floorUnder(hog: Hog): number {
  const floor = touchBelow(hog);
  return floor && shoveUpOrDown(hog, 1) ? CELL.air : floor;
}

function stop(hog: Hog, world: World): boolean {
  hog.dx = hog.dy = 0;
  hog.state &= ~(STATE.gstMoving | JUMPING);
  // A bump that took the last of its speed may have left it in the air.
  for (let left = world.land.height; left > 0 && !touchBelow(hog) && hog.y < world.waterLine; left--) hog.y++;
  world.gears.grid.add(hog);
  return meetWater(hog, world);
}

function fall(hog: Hog, world: World): void {
  const ceiling = hog.dy < 0 ? touchAbove(hog) : CELL.air;
  if (ceiling && !shoveUpOrDown(hog, -1)) hog.dy = ceiling === CELL.bouncy ? slowed(-hog.dy, RUBBER.keeps) : 0;
  hog.state |= STATE.gstMoving;
  hog.dy += world.gravity;
}

function land(hog: Hog, world: World, floor: number): void {
  if (floor === CELL.bouncy && hog.dy > RUBBER.stopsBelow) {
    hog.dx = slowed(hog.dx, RUBBER.keepsAlong);
    hog.dy = slowed(-hog.dy, RUBBER.keeps);
    return;
  }
  const icy = floor === CELL.ice;
  if (hog.state & STATE.gstHHJumping && !icy && Math.abs(hog.dx) + hog.dy < JUMP_SLIDES_AT) hog.dx = 0;
  takeFall(hog, world);
  hog.state &= ~JUMPING;
  if (hog.state & STATE.gstMoving) hog.dx = slowed(hog.dx, frictionOn(floor, hog));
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
  hurt(hog, world, world.scaleDamage(1 + Math.floor(excess * FALL.damagePerSpeed), hog));
}

function meetWall(hog: Hog, onGround: boolean): void {
  const side = Math.sign(hog.dx);
  const wall = touchSide(hog, side);
  if (!wall || shoveAside(hog, side)) return;
  const speed = Math.abs(hog.dx);
  if (onGround && speed > BUMP.leastSpeed && rideUp(hog, side)) return;
  if (onGround ? speed <= BUMP.bouncesAt : hog.state & JUMPING && wall !== CELL.bouncy) hog.dx = side * LEAST_SPEED;
  else hog.dx = slowed(-hog.dx, wall === CELL.bouncy ? RUBBER.keeps : hog.elasticity);
}

function rideUp(hog: Hog, side: number): boolean {
  for (let rise = 1; rise <= BUMP.height; rise++) {
    if (touchSide(hog, side, rise, side - hog.dx)) continue;
    hog.x += hog.dx;
    hog.y -= rise;
    hog.dx = slowed(hog.dx, BUMP.keeps - rise * BUMP.losesPerPx);
    return true;
  }
  return false;
}
