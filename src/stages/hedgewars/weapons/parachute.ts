import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import { touchBelow, touchSide } from "../gears/contact.ts";
import { meetEdge, meetWater } from "../gears/water.ts";
import { wielding } from "./wielding.ts";

/** A hog that holds a parachute opens it at this speed, just before a fall would hurt. */
export const OPENS_AT_SPEED = 0.39;
/** The speed of the descent, and that which steering adds, as so many ticks of free fall. */
const FALL_TICKS = { descent: 100, steering: 40 };
const STEERING = 0.02;
const DRIFT_PER_WIND = 0.0005;

export const stepParachute = wielding((chute, hog, world) => {
  const held = (bit: number) => (hog.message & bit ? 1 : 0);
  chute.timer++;
  world.gears.dislodge(hog);
  if (held(MESSAGE.gmAttack) || touchBelow(hog)) {
    hog.message &= ~MESSAGE.gmAttack;
    hog.dx = hog.dy = 0;
    if (!touchBelow(hog)) hog.state |= STATE.gstMoving;
    return false;
  }
  const sideways = held(MESSAGE.gmRight) - held(MESSAGE.gmLeft);
  const dx = world.wind * DRIFT_PER_WIND + sideways * STEERING;
  if (sideways) hog.facingLeft = sideways < 0;
  hog.message &= ~(MESSAGE.gmLJump | MESSAGE.gmHJump);
  hog.state &= ~(STATE.gstMoving | STATE.gstHHJumping | STATE.gstHHHJump);
  hog.setPose("idle");
  hog.dx = dx !== 0 && touchSide(hog, Math.sign(dx)) ? 0 : dx;
  hog.dy = world.gravity * (FALL_TICKS.descent + (held(MESSAGE.gmDown) - held(MESSAGE.gmUp)) * FALL_TICKS.steering);
  hog.x += hog.dx;
  hog.y += hog.dy;
  meetEdge(hog, world);
  chute.x = hog.x;
  chute.y = hog.y;
  return !meetWater(hog, world);
});
