import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import type { Gear } from "../gears/gear.ts";
import type { World } from "../world.ts";
import { fly } from "./flight.ts";
import { Hog } from "./hog.ts";
import { resurrect, stepDying } from "./life.ts";
import { flipBack, takeStep } from "./walking.ts";

const GETTING_UP_MS = 150;
const PAUSE_MS = { afterJump: 410, afterFall: 95 };
const JUMP_KEYS = MESSAGE.gmLJump | MESSAGE.gmHJump;

export function stepHog(hog: Gear, world: World): void {
  if (!(hog instanceof Hog)) return;
  if (hog.state & STATE.gstHHDeath) stepDying(hog, world);
  else if (hog.state & STATE.gstHHDriven) stepDriven(hog, world);
  else stepLoose(hog, world);
}

export function drownHog(hog: Gear, world: World): void {
  if (hog instanceof Hog) resurrect(hog, world);
}

/** The hog in control. It tests for ground only when it moves, so a script can leave it hanging in the air. */
function stepDriven(hog: Hog, world: World): void {
  const { turn } = world;
  if (turn.timeLeft === 0 || hog.damage > 0) {
    turn.timeLeft = 0;
    hog.state &= ~(STATE.gstHHDriven | STATE.gstAttacking | STATE.gstAnimation);
    return;
  }
  if (world.hogControl.steer(hog)) return;

  if (hog.state & STATE.gstMoving) {
    if (hog.message & MESSAGE.gmHJump) flipBack(hog);
    hog.message &= ~JUMP_KEYS;
    const pause = hog.state & STATE.gstHHJumping ? PAUSE_MS.afterJump : PAUSE_MS.afterFall;
    if (!fly(hog, world)) hog.pause = pause;
    return;
  }
  if (hog.pause > 0) hog.pause--;
  if (hog.pause === 0) takeStep(hog, world);
  if (!(hog.state & STATE.gstMoving)) world.gears.grid.add(hog);
}

function stepLoose(hog: Hog, world: World): void {
  leaveWall(hog, world);
  const wasMoving = hog.state & STATE.gstMoving;
  if (fly(hog, world)) {
    hog.state &= ~STATE.gstWait;
  } else if (wasMoving) {
    hog.state |= STATE.gstWait;
    hog.timer = GETTING_UP_MS;
  } else if (hog.state & STATE.gstWait && hog.timer > 0) {
    hog.timer--;
  } else {
    hog.state &= ~(STATE.gstWait | STATE.gstAttacked);
    hog.setPose("idle");
    world.gears.rest(hog);
  }
}

/** A hog that has one side in the land is pushed out sideways, as far as there is room. */
function leaveWall(hog: Hog, { land, gears }: World): void {
  const { radius } = hog;
  const x = Math.floor(hog.x);
  const top = Math.floor(hog.y) - radius + 1;
  const bottom = top + 2 * radius - 2;
  const way = land.firstIn(x - radius + 1, top, x - radius + 1, bottom) ? 1 : -1;
  let to = x;
  for (; ; to += way) {
    const behind = to - way * (radius - 1);
    const ahead = to + way * radius;
    if (!land.firstIn(behind, top, behind, bottom) || land.firstIn(ahead, top, ahead, bottom)) break;
  }
  if (to === x) return;
  gears.dislodge(hog);
  hog.x += to - x;
}
