import { angleOf, FULL_POWER, LEVEL } from "../control/aim.ts";
import type { Stance } from "../control/launch.ts";
import { blastForce } from "../explosion.ts";
import type { Gear } from "../gears/gear.ts";
import type { Hog } from "../hogs/hog.ts";
import { distance, isWithinReach } from "../weapons/blows.ts";
import { CATALOG, type WeaponType } from "../weapons/catalog.ts";
import { flyBomb, flyShell, WIND_PUSH } from "../weapons/projectiles.ts";
import { shotDamage, traceShot } from "../weapons/shotgun.ts";
import type { World } from "../world.ts";
import { worthOf } from "./worth.ts";

/** A shot that is being simulated. Its gear collides with the world, but is not in it and changes nothing. */
export interface Trial {
  gear: Gear;
  steps: number;
}

/** One way to use a weapon. */
export interface Try extends Stance {
  fuseMs?: number;
}

/** How the computer uses a weapon. */
interface Tactic {
  /** The ways that might hit the target. */
  tries(hog: Hog, target: Hog, world: World): Try[];
  /** Does one tick's share of a trial. Gives what the shot is worth, or nothing if the trial needs another tick. */
  judge(trial: Trial, hog: Hog, world: World): number | undefined;
}

/** The ticks of flight that are simulated in one tick of the world. */
const STEPS_PER_TICK = 150;
const LONGEST_FLIGHT_MS = 6_000;
const SHELL_FLIGHTS_MS = [250, 450, 700, 1_000, 1_300, 1_600, 2_000, 2_400, 2_800, 3_300, 3_800];
const FUSES_MS = [1_000, 2_000, 3_000, 4_000, 5_000];
/** A grenade is thrown to arrive as its fuse ends, or to land at this share of it and stay near. */
const EARLY = 0.85;
const BAT_ANGLE = Math.round((LEVEL * 2) / 3);

const melee = (angle: number): Tactic => ({
  tries: (hog, target) => [{ facingLeft: target.x < hog.x, angle, power: 0 }],
  judge(trial, hog, world) {
    if (trial.steps++ === 0) return undefined;
    const blow = trial.gear;
    // A punch goes straight up from where the hog stands.
    if (blow.type === "gtFirePunch") blow.x = hog.x;
    return worthOf(hog, world, (victim) =>
      victim !== hog && isWithinReach(blow, victim, blow.radius) ? blow.boom : 0,
    );
  },
});

export const TACTICS: Partial<Record<WeaponType, Tactic>> = {
  amBazooka: {
    tries: (hog, target, world) => SHELL_FLIGHTS_MS.flatMap((ms) => lob(hog, target, ms, world.wind * WIND_PUSH)),
    judge: (trial, hog, world) => judgeFlight(trial, hog, world, flyShell),
  },
  amGrenade: {
    tries: (hog, target) =>
      FUSES_MS.flatMap((fuseMs) =>
        [fuseMs, fuseMs * EARLY].flatMap((ms) => lob(hog, target, ms, 0)).map((stance) => ({ ...stance, fuseMs })),
      ),
    judge: (trial, hog, world) => judgeFlight(trial, hog, world, flyBomb),
  },
  amShotgun: {
    tries: (hog, target) => [{ ...facing(target.x - hog.x, target.y - hog.y), power: 0 }],
    judge(trial, hog, world) {
      if (trial.steps++ === 0) return undefined;
      const shot = trial.gear;
      if (!traceShot(shot, world)) return 0;
      return (
        CATALOG.amShotgun.shots * worthOf(hog, world, (victim) => shotDamage(shot, victim, distance(shot, victim)))
      );
    },
  },
  amFirePunch: melee(LEVEL),
  amBaseballBat: melee(BAT_ANGLE),
};

function judgeFlight(trial: Trial, hog: Hog, world: World, fly: typeof flyShell): number | undefined {
  const { gear } = trial;
  while (fly(gear, world)) {
    if (gear.y + gear.radius > world.waterLine || ++trial.steps > LONGEST_FLIGHT_MS) return 0;
    if (trial.steps % STEPS_PER_TICK === 0) return undefined;
  }
  return worthOf(hog, world, (victim) => blastForce(gear.boom, Math.floor(distance(gear, victim))));
}

/** The throw that reaches the target after `ms` of free flight; none if the hog is not strong enough. */
function lob(hog: Hog, target: Hog, ms: number, windPush: number): Stance[] {
  const dx = (target.x - hog.x) / ms - (windPush * ms) / 2;
  const dy = (target.y - hog.y) / ms - (hog.world.gravity * ms) / 2;
  const power = Math.round(Math.sqrt(dx * dx + dy * dy) * FULL_POWER);
  return power > 0 && power <= FULL_POWER ? [{ ...facing(dx, dy), power }] : [];
}

function facing(dx: number, dy: number) {
  return { facingLeft: dx < 0, angle: angleOf(Math.abs(dx), dy) };
}
