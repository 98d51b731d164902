import { STATE } from "../../../core/constants/flags.ts";
import { touch } from "../gears/contact.ts";
import type { Gear } from "../gears/gear.ts";
import type { World } from "../world.ts";
import { distance, knock, victimsOf } from "./blows.ts";

const FIRED = STATE.gstAnimation;
const RECOIL_MS = 76;
/** The shot bursts this many of its steps inside what it hits. */
const BURIED_STEPS = 8;
const KICK = { least: 0.01, perDamage: 0.01 };
/** A shot that a script has given no speed must still end. */
const MOST_STEPS = 40_000;

/** Moves a shot along its line until it hits something or leaves the land. Says whether it hit. */
export function traceShot(shot: Gear, { land, waterLine }: World): boolean {
  const reach = shot.radius;
  for (let step = 0; step < MOST_STEPS; step++) {
    shot.x += shot.dx;
    shot.y += shot.dy;
    const x = Math.floor(shot.x);
    const y = Math.floor(shot.y);
    if (x < 0 || x > land.width || y < 0 || y > waterLine) return false;
    if (!touch(shot, x - reach, y - reach, x + reach, y + reach)) continue;
    shot.x += shot.dx * BURIED_STEPS;
    shot.y += shot.dy * BURIED_STEPS;
    return true;
  }
  return false;
}

/** What a shot that bursts `apart` px from a gear's centre takes from it. */
export function shotDamage(shot: Gear, gear: Gear, apart: number): number {
  return Math.min(shot.boom, shot.boom + gear.radius - Math.round(apart));
}

export function hasFired(shot: Gear): boolean {
  return (shot.state & FIRED) !== 0;
}

export function stepShotgun(shot: Gear, world: World): void {
  if (--shot.timer > 0) return;
  if (hasFired(shot)) {
    world.gears.remove(shot);
    return;
  }
  shot.state |= FIRED;
  shot.timer = RECOIL_MS;
  world.story.play({ sound: "sndShotgunFire" });
  if (traceShot(shot, world)) burst(shot, world);
}

function burst(shot: Gear, world: World): void {
  const [x, y] = [Math.floor(shot.x), Math.floor(shot.y)];
  shot.state |= STATE.gstCollision;
  for (const gear of victimsOf(shot, world, shot.boom)) {
    const damage = shotDamage(shot, gear, distance(shot, gear));
    const dx = shot.dx * damage * KICK.perDamage + Math.sign(shot.dx) * KICK.least;
    if (damage > 0) knock(gear, world, damage, gear.dx + dx, gear.dy + shot.dy * damage * KICK.perDamage);
  }
  world.story.addEffect("vgtExplosion", x, y, 400, { radius: shot.boom });
  world.land.digCrater(x, y, shot.boom);
  world.gears.wakeAround(x, y, shot.boom + 1);
}
