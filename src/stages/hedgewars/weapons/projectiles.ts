import { STATE } from "../../../core/constants/flags.ts";
import { touchAbove, touchBelow, touchSide } from "../gears/contact.ts";
import type { Gear } from "../gears/gear.ts";
import { tumble } from "../gears/motion.ts";
import { blowUp } from "../gears/props.ts";
import { meetEdge, meetWater } from "../gears/water.ts";
import { capSpeed } from "../speed.ts";
import type { World } from "../world.ts";

/** The speed that each point of wind adds to a shell in a tick. */
export const WIND_PUSH = 0.000_002_5;
const SMOKE = { everyMs: 40, lastsMs: 700 };
/** A softer bounce is silent. */
const THUD_SPEED = 0.1;

/** Moves a shell by one tick, unless it has hit something. Says whether it flies on. */
export function flyShell(shell: Gear, world: World): boolean {
  clearThrower(shell);
  const level = shell.dy < 0 ? touchAbove(shell) : touchBelow(shell);
  if (level || touchSide(shell, shell.dx < 0 ? -1 : 1)) return false;
  shell.dx = capSpeed(shell.dx + world.wind * WIND_PUSH);
  shell.dy = capSpeed(shell.dy + world.gravity);
  shell.x += shell.dx;
  shell.y += shell.dy;
  meetEdge(shell, world);
  return true;
}

/** Moves a bomb by one tick, unless its fuse has run out. Says whether the fuse is still burning. */
export function flyBomb(bomb: Gear, world: World): boolean {
  clearThrower(bomb);
  if (world.has("gfMoreWind") && bomb.state & STATE.gstMoving) bomb.dx += (world.wind * WIND_PUSH) / bomb.density;
  tumble(bomb, world);
  return --bomb.timer > 0;
}

export function stepShell(shell: Gear, world: World): void {
  if (!flyShell(shell, world)) {
    blowUp(shell, world);
    return;
  }
  shell.state |= STATE.gstMoving;
  if (world.story.tick % SMOKE.everyMs === 0) world.story.addEffect("vgtSmokeTrace", shell.x, shell.y, SMOKE.lastsMs);
  meetWater(shell, world);
}

export function stepBomb(bomb: Gear, world: World): void {
  const speed = Math.abs(bomb.dx) + Math.abs(bomb.dy);
  if (!flyBomb(bomb, world)) blowUp(bomb, world);
  else if (bomb.state & STATE.gstCollision && speed > THUD_SPEED) world.story.play({ sound: "sndGrenadeImpact" });
}

/** Once it is out of the thrower's hands, it may come back and hit them. */
function clearThrower(gear: Gear): void {
  const { thrower } = gear;
  if (!thrower) return;
  const apart = Math.max(Math.abs(gear.x - thrower.x), Math.abs(gear.y - thrower.y));
  if (apart > gear.radius + thrower.radius + 1) gear.thrower = undefined;
}
