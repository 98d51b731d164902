import { STATE } from "../../../core/constants/flags.ts";
import { touchAbove } from "../gears/contact.ts";
import type { Hog } from "../hogs/hog.ts";
import { CELL } from "../land/cell.ts";
import type { World } from "../world.ts";
import { knock, victimsOf } from "./blows.ts";
import { wielding } from "./wielding.ts";

const PUNCH = { rise: -0.3, knockDx: 0.18, knockDy: -0.36 };
/** The punch clears a shaft above the hog each time that it meets land. */
const SHAFT = { radius: 12, from: 4, to: 12 };
/** The bat connects when its timer is down to `hitsAt`. */
const BAT = { hitsAt: 300, force: 1.15 };

export const stepFirePunch = wielding((fist, hog, world) => {
  if (!fist.punched) leap(hog, world);
  fist.punched ??= new Set([hog]);
  fist.timer--;
  fist.x = hog.x;
  fist.y = hog.y;
  for (const gear of victimsOf(fist, world, fist.radius)) {
    if (fist.punched.has(gear)) continue;
    fist.punched.add(gear);
    world.story.play({ sound: "sndFirePunchHit" });
    knock(gear, world, fist.boom, hog.facingLeft ? -PUNCH.knockDx : PUNCH.knockDx, PUNCH.knockDy);
  }
  cutShaft(hog, world);
  hog.dy += world.gravity;
  if (hog.dy >= 0 || fist.timer <= 0) {
    hog.state |= STATE.gstMoving;
    return false;
  }
  if (touchAbove(hog) !== CELL.indestructible) hog.y += hog.dy;
  return true;
});

export const stepBat = wielding((bat, hog, world) => {
  if (--bat.timer !== BAT.hitsAt) return bat.timer > 0;
  const victims = victimsOf(bat, world, bat.radius).filter((gear) => gear !== hog);
  for (const gear of victims) knock(gear, world, bat.boom, bat.dx * BAT.force, bat.dy * BAT.force);
  if (victims[0]) {
    world.story.play({ sound: "sndBaseballBat" });
    world.story.state.follow = { kind: "gear", id: victims[0].id };
  }
  return true;
});

function leap(hog: Hog, world: World): void {
  world.gears.dislodge(hog);
  hog.dx = 0;
  hog.dy = PUNCH.rise;
  hog.setPose("jump");
}

function cutShaft(hog: Hog, { land, gears }: World): void {
  const above = touchAbove(hog);
  if (!above || above === CELL.indestructible) return;
  const [x, y] = [Math.floor(hog.x), Math.floor(hog.y)];
  land.digTunnel(x, y - SHAFT.from, x, y - SHAFT.to, SHAFT.radius);
  gears.wakeAround(x, y - SHAFT.to, 2 * SHAFT.radius);
}
