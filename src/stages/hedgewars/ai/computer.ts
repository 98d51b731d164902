import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import { mayUse } from "../control/choice.ts";
import { isMine } from "../gears/mines.ts";
import type { Hog } from "../hogs/hog.ts";
import { CELL } from "../land/cell.ts";
import { CATALOG, WEAPON_TYPES, type WeaponType } from "../weapons/catalog.ts";
import type { World } from "../world.ts";
import { findShot, fumble, type Shot } from "./search.ts";
import { type Spread, TACTICS } from "./tactics.ts";
import { enemiesOf } from "./worth.ts";

const { gmLeft, gmRight, gmUp, gmDown, gmAttack } = MESSAGE;

/** Pauses that let the player follow what the hog is doing. */
const PAUSE_MS = { first: 1_000, beforeAiming: 350, beforeFiring: 300 };
/** With no shot, the hog walks closer and looks again, as long as it has the time to fire afterwards. */
const WALK = { ms: 2_500, times: 4, spareMs: 6_000 };
/** It walks only onto ground that is at most this far down, and keeps this far from mines. */
const SAFE = { aheadPx: 6, dropPx: 50, minePx: 60 };
/** Where an attack does not end the turn, the computer ends it this long after its own. */
const LINGER_MS = 3_000;

/** Plays the turns of hogs whose level is above 0, with the same messages that a player's keys send. */
export class Computer {
  private playing?: { hog: Hog; turn: Spread };

  constructor(private readonly world: World) {}

  /** Runs in each tick in which the hog is free to act. A cut-scene has the hog to itself. */
  step(hog: Hog): void {
    const plays = hog.level > 0 && !this.world.story.state.cinematic.on;
    if (!plays || this.playing?.hog !== hog) this.stop();
    if (!plays) return;
    this.playing ??= { hog, turn: takeTurn(hog, this.world) };
    this.playing.turn.next();
  }

  /** Drops the plan, and lets go of the keys. */
  stop(): void {
    this.playing?.turn.return();
    this.playing = undefined;
  }
}

function* takeTurn(hog: Hog, world: World): Spread {
  yield* wait(PAUSE_MS.first);
  if (hog.state & STATE.gstAttacked) return;
  const mayPick = (type: WeaponType) => !world.hogControl.hasShotsLeft(hog) || type === hog.weapon;
  const weapons = WEAPON_TYPES.filter((type) => type in TACTICS && mayUse(hog, type, world) && mayPick(type));
  let shot = yield* think(hog, weapons, world);
  for (let walks = 0; !shot && weapons.length > 0 && walks < WALK.times; walks++) {
    if (!(yield* approach(hog, world))) break;
    shot = yield* think(hog, weapons, world);
  }
  if (!shot) {
    world.turn.skip();
    return;
  }
  while (shot) {
    yield* fire(hog, fumble(shot, hog.level, world.random));
    shot = world.hogControl.hasShotsLeft(hog) ? yield* think(hog, [shot.weapon], world) : undefined;
  }
  if (!(hog.state & STATE.gstAttacked) || world.has("gfInfAttack")) {
    world.turn.timeLeft = Math.min(world.turn.timeLeft, LINGER_MS);
  }
}

function* think(hog: Hog, weapons: readonly WeaponType[], world: World): Spread<Shot | undefined> {
  while (hog.state & STATE.gstMoving) yield;
  hog.state |= STATE.gstHHThinking;
  try {
    return yield* findShot(hog, weapons, world);
  } finally {
    hog.state &= ~STATE.gstHHThinking;
  }
}

function* fire(hog: Hog, shot: Shot): Spread {
  hog.face(shot.facingLeft);
  hog.weapon = shot.weapon;
  if (shot.fuseMs) hog.ammo.setFuse(shot.weapon, shot.fuseMs);
  yield* wait(PAUSE_MS.beforeAiming);
  if ("aimed" in CATALOG[shot.weapon])
    yield* hold(hog, shot.angle < hog.angle ? gmUp : gmDown, Math.abs(shot.angle - hog.angle));
  yield* wait(PAUSE_MS.beforeFiring);
  try {
    // The tick of the release charges too.
    yield* hold(hog, gmAttack, Math.max(shot.power - 1, 1));
    yield;
  } finally {
    // A charge that a scene interrupts must not go off.
    hog.power = 0;
    hog.state &= ~STATE.gstAttacking;
  }
}

/** Walks toward the nearest enemy while that is safe, and says whether it got anywhere. */
function* approach(hog: Hog, world: World): Spread<boolean> {
  const [enemy] = enemiesOf(hog, world);
  if (!enemy || world.turn.timeLeft < WALK.ms + WALK.spareMs) return false;
  const from = hog.x;
  const side = Math.sign(enemy.x - from);
  const mines = world.gears.all().filter((gear) => isMine(gear) && gear.health > 0);
  const isSafe = () => {
    const [x, y] = [Math.floor(hog.x) + side * SAFE.aheadPx, Math.floor(hog.y)];
    const mined = mines.some((mine) => Math.abs(mine.x - x) < SAFE.minePx && Math.abs(mine.y - y) < SAFE.minePx);
    return !mined && world.land.firstIn(x, y, x, Math.min(y + SAFE.dropPx, world.waterLine - 1)) !== CELL.air;
  };
  yield* hold(hog, side < 0 ? gmLeft : gmRight, WALK.ms, isSafe);
  return hog.x !== from;
}

function* hold(hog: Hog, bit: number, ms: number, goesOn = () => true): Spread {
  try {
    for (let held = 0; held < ms && goesOn(); held++) {
      hog.message |= bit;
      yield;
    }
  } finally {
    hog.message &= ~bit;
  }
}

function* wait(ms: number): Spread {
  for (let waited = 0; waited < ms; waited++) yield;
}
