import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import { touchAbove, touchBelow, touchSide } from "../gears/contact.ts";
import { meetEdge, meetWater } from "../gears/water.ts";
import { exactSpeed, LEAST_SPEED } from "../speed.ts";
import type { World } from "../world.ts";
import type { Hog } from "./hog.ts";

const STEP_MS = 29;
/** The highest ledge that a hog walks up or down, in px. */
const LEDGE = 6;
const LONG_JUMP = { dx: 0.15, dy: -0.15, lift: 2 };
const HIGH_JUMP_DY = -0.2;
const BACK_FLIP = { dx: -0.02, dy: -0.25, whileRising: -0.02 };

const facing = (hog: Hog) => (hog.facingLeft ? -1 : 1);

/** Obeys the hog's message once: a jump, a turn, or a step of one pixel. */
export function takeStep(hog: Hog, world: World): void {
  const { message } = hog;
  hog.blocked = false;
  if (hog.state & STATE.gstAttacking) return;
  if (message & MESSAGE.gmLJump) {
    hog.message &= ~MESSAGE.gmLJump;
    if (longJump(hog, world)) return;
  }
  if (message & MESSAGE.gmHJump) {
    hog.message &= ~MESSAGE.gmHJump;
    // The drift takes a hog that stands exactly on a pixel's left edge into the next pixel, as in Hedgewars.
    leap(hog, world, LEAST_SPEED * facing(hog), HIGH_JUMP_DY, "sndJump3");
    return;
  }
  if (!(message & (MESSAGE.gmLeft | MESSAGE.gmRight))) {
    hog.setPose("idle");
    return;
  }
  const left = (message & MESSAGE.gmLeft) !== 0;
  hog.pause = STEP_MS;
  if (left !== hog.facingLeft) hog.face(left);
  else if (!(message & MESSAGE.gmPrecise) && !hog.effects.heArtillery) walk(hog, world);
}

/** A second press, on the way up a high jump, throws the hog higher and backwards. */
export function flipBack(hog: Hog): void {
  const jumping = (hog.state & (STATE.gstHHJumping | STATE.gstHHHJump)) === STATE.gstHHJumping;
  if (!jumping || Math.abs(hog.dx) > LEAST_SPEED || hog.dy >= BACK_FLIP.whileRising) return;
  hog.state |= STATE.gstHHHJump;
  hog.dx = hog.effects.heArtillery ? 0 : exactSpeed(BACK_FLIP.dx * facing(hog));
  hog.dy = exactSpeed(BACK_FLIP.dy);
  hog.world.story.play({ sound: "sndJump2", actor: hog.id });
}

function longJump(hog: Hog, world: World): boolean {
  if (touchAbove(hog)) return false;
  const side = facing(hog);
  let lift = LONG_JUMP.lift;
  while (lift > 0 && touchSide(hog, side, lift)) lift--;
  if (touchSide(hog, side, lift) || touchAbove(hog, lift)) return false;
  leap(hog, world, hog.effects.heArtillery ? 0 : LONG_JUMP.dx * side, LONG_JUMP.dy, "sndJump1");
  hog.y -= lift;
  return true;
}

function leap(hog: Hog, world: World, dx: number, dy: number, sound: string): void {
  world.gears.dislodge(hog);
  hog.dx = exactSpeed(dx);
  hog.dy = exactSpeed(dy);
  hog.state |= STATE.gstMoving | STATE.gstHHJumping;
  hog.setPose("jump");
  world.story.play({ sound, actor: hog.id });
}

function walk(hog: Hog, world: World): void {
  const side = facing(hog);
  world.gears.dislodge(hog);
  hog.setPose("walk");

  let rise = 0;
  while (rise < LEDGE && touchSide(hog, side, rise) && !touchAbove(hog, rise)) rise++;
  hog.blocked = Boolean(touchSide(hog, side, rise));
  if (!hog.blocked) {
    hog.x += side;
    hog.y -= rise;
    meetEdge(hog, world);
  }

  let drop = 0;
  while (drop <= LEDGE && !touchBelow(hog, drop)) drop++;
  if (drop <= LEDGE) {
    hog.y += drop;
    meetWater(hog, world);
  } else {
    hog.dx = hog.dy = 0;
    hog.state |= STATE.gstMoving;
  }
}
