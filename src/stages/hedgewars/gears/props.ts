import { EXPLOSION_FLAG, STATE } from "../../../core/constants/flags.ts";
import { hurt } from "../damage.ts";
import { explode } from "../explosion.ts";
import { capSpeed, slowed } from "../speed.ts";
import type { World } from "../world.ts";
import { touchAbove, touchBelow } from "./contact.ts";
import type { CrateContent, Gear } from "./gear.ts";
import { drop, tumble } from "./motion.ts";
import { meetWater } from "./water.ts";

/** A barrel tips over when it is thrown this fast sideways, or this fast up or down and a little sideways. */
const TIPS = { at: 0.15, sideways: 0.02 };
/** A barrel is dented by a knock faster than `safeSpeed`. */
const DENT = { upright: { safeSpeed: 0.2, perSpeed: 70 }, rolling: { safeSpeed: 0.4, perSpeed: 50 } };
const GRAVE_STOPS_BELOW = 0.001;
const ARRIVAL = { dropsAt: 1_000, doneAt: 1_833 };
const FALLER_MOVES_EVERY_MS = 8;
const ON_ITS_SIDE = 1;
const ROLL_STOPS_BELOW = 0.001;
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
  else stepHanging(crate, world, crate.tag === 0 ? 2 : 1);
  crate.tag = 1;
}

export function stepTarget(target: Gear, world: World): void {
  if (target.damage === 0) {
    stepHanging(target, world, 2);
    return;
  }
  world.story.addEffect("vgtSmokeWhite", target.x, target.y, 800);
  world.story.play({ sound: "sndWarp" });
  world.gears.remove(target);
}

export function stepBarrel(barrel: Gear, world: World): void {
  const [sideways, upright] = [Math.abs(barrel.dx), Math.abs(barrel.dy)];
  const tips = sideways > TIPS.at || (upright > TIPS.at && sideways > TIPS.sideways);
  let moving = true;
  if (barrel.pos === ON_ITS_SIDE) moving = roll(barrel, world);
  else if (tips) barrel.pos = ON_ITS_SIDE;
  else moving = dropUpright(barrel, world);
  barrel.health = Math.max(0, barrel.health - barrel.damage);
  barrel.damage = 0;
  if (barrel.health === 0) blowUp(barrel, world);
  else if (!moving) world.gears.rest(barrel);
}

function dropUpright(barrel: Gear, world: World): boolean {
  const speed = barrel.dy + world.gravity;
  barrel.dx = 0;
  const moving = drop(barrel, world);
  if (barrel.dy <= 0) barrel.damage += dent(speed, DENT.upright);
  return moving;
}

function roll(barrel: Gear, world: World): boolean {
  const speed = Math.abs(barrel.dx) + Math.abs(barrel.dy);
  barrel.state |= STATE.gstAnimation;
  if (speed === 0 && touchBelow(barrel)) {
    barrel.state |= STATE.gsttmpFlag;
    return meetWater(barrel, world);
  }
  tumble(barrel, world);
  if (barrel.state & STATE.gstCollision) hurt(barrel, world, dent(speed, DENT.rolling));
  if (barrel.dy >= 0 && barrel.dy < ROLL_STOPS_BELOW && touchBelow(barrel)) barrel.dy = 0;
  if (Math.abs(barrel.dx) < ROLL_STOPS_BELOW) barrel.dx = 0;
  return true;
}

function dent(speed: number, { safeSpeed, perSpeed }: typeof DENT.upright): number {
  return speed > safeSpeed ? Math.floor(speed * perSpeed) : 0;
}

/** Unlike a crate, a grave tests for ground before it moves. */
export function stepGrave(grave: Gear, world: World): void {
  if (grave.dy < 0 && touchAbove(grave)) grave.dy = 0;
  if (grave.dy >= 0 && touchBelow(grave)) {
    grave.dy = slowed(-grave.dy, grave.elasticity);
    if (grave.dy > -GRAVE_STOPS_BELOW && !meetWater(grave, world)) {
      world.gears.rest(grave);
      return;
    }
  }
  world.gears.dislodge(grave);
  grave.y += grave.dy;
  grave.dy = capSpeed(grave.dy + world.gravity);
  meetWater(grave, world);
}

/** For gears that do nothing but fall. */
export function stepFaller(gear: Gear, world: World): void {
  if (tumble(gear, world)) return;
  gear.dx = gear.dy = 0;
  world.gears.rest(gear);
}

/** It falls in slow motion for as long as its timer lasts, or with a negative one for ever. */
export function stepTimedFaller(gear: Gear, world: World): void {
  const moves = world.story.tick % FALLER_MOVES_EVERY_MS === 0;
  if (gear.timer < 0) {
    if (moves) stepFaller(gear, world);
  } else if (gear.timer-- === 0) world.gears.remove(gear);
  else if (moves) tumble(gear, world);
}

/** A new crate or target hangs for a moment, so that the player sees it come. Its timer counts up meanwhile. */
function stepHanging(gear: Gear, world: World, timerStep: number): void {
  const hanging = gear.timer < ARRIVAL.dropsAt;
  gear.timer = Math.min(gear.timer + (hanging ? timerStep : 1), ARRIVAL.doneAt);
  if (gear.timer < ARRIVAL.dropsAt) {
    world.gears.grid.add(gear);
  } else if (!drop(gear, world)) {
    gear.timer = ARRIVAL.doneAt;
    world.gears.rest(gear);
  }
}
