import { EXPLOSION_FLAG, STATE } from "../../base/constants/flags.ts";
import { explode } from "../explosion.ts";
import type { World } from "../world.ts";
import type { CrateContent, Gear } from "./gear.ts";
import { drop, tumble } from "./motion.ts";

/** A barrel that is thrown sideways faster than this tips over and rolls. */
const BARREL_TIPS_AT = 0.1;
/** The values of a crate's `pos`, which scripts read. */
const CRATE_POS = { ammo: 1, health: 2, utility: 4 };
const CRATE_RADIUS = { ammo: 16, health: 14, utility: 16 };

export function addCrate(world: World, x: number, y: number, crate: CrateContent, health = 0): Gear {
  return world.gears.add("gtCase", x, y, {
    crate,
    health,
    pos: CRATE_POS[crate.kind],
    radius: CRATE_RADIUS[crate.kind],
  });
}

/** Ends a gear with its own explosion. */
export function blowUp(gear: Gear, world: World, flags: number = EXPLOSION_FLAG.EXPLAutoSound): void {
  world.gears.remove(gear);
  explode(world, Math.floor(gear.x), Math.floor(gear.y), gear.boom, flags);
}

export function stepCrate(crate: Gear, world: World): void {
  if (crate.damage > 0) blowUp(crate, world);
  else stepHanging(crate, world);
}

export function stepTarget(target: Gear, world: World): void {
  if (target.damage === 0) {
    stepHanging(target, world);
    return;
  }
  world.story.addEffect("vgtSmokeWhite", target.x, target.y, 800);
  world.story.play({ sound: "sndWarp" });
  world.gears.remove(target);
}

export function stepBarrel(barrel: Gear, world: World): void {
  barrel.health = Math.max(0, barrel.health - barrel.damage);
  barrel.damage = 0;
  if (barrel.health === 0) {
    blowUp(barrel, world);
    return;
  }
  if (Math.abs(barrel.dx) > BARREL_TIPS_AT) barrel.state |= STATE.gstAnimation;
  const move = barrel.state & STATE.gstAnimation ? tumble : drop;
  if (!move(barrel, world)) world.gears.rest(barrel);
}

export function stepGrave(grave: Gear, world: World): void {
  if (!drop(grave, world)) world.gears.rest(grave);
}

/** For gears that do nothing but fall. */
export function stepFaller(gear: Gear, world: World): void {
  if (!tumble(gear, world)) world.gears.rest(gear);
}

/** A new crate or target hangs for a moment, so that the player sees it come. */
function stepHanging(gear: Gear, world: World): void {
  if (gear.timer > 0) gear.timer--;
  if (gear.timer > 1) world.gears.grid.add(gear);
  else if (!drop(gear, world) && gear.timer === 0) world.gears.rest(gear);
}
