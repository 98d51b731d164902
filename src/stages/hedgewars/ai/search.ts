import type { Random } from "../../../base/random.ts";
import { STATE } from "../../../core/constants/flags.ts";
import { clamp } from "../../../core/timeline/math.ts";
import { DOWN, FULL_POWER } from "../control/aim.ts";
import { launchValues } from "../control/launch.ts";
import { Gear } from "../gears/gear.ts";
import type { Hog } from "../hogs/hog.ts";
import { CATALOG, type Weapon, type WeaponType } from "../weapons/catalog.ts";
import type { World } from "../world.ts";
import { TACTICS, type Trial, type Try } from "./tactics.ts";
import { enemiesOf } from "./worth.ts";

export interface Shot extends Try {
  weapon: WeaponType;
}

const MOST_TARGETS = 3;
/** By level, from 1 to 5: the most that a hog is off, in steps of aim and as a share of the power. */
const ERRORS = [
  { angle: 2, power: 0.003 },
  { angle: 14, power: 0.03 },
  { angle: 30, power: 0.06 },
  { angle: 50, power: 0.1 },
  { angle: 80, power: 0.16 },
] as const;

/** Tries each weapon on each of the nearest enemies, over as many ticks as that takes. */
export class Search {
  /** None while no shot does more good than harm. */
  best?: Shot;
  private bestWorth = 0;
  private readonly pairsLeft: { target: Hog; weapon: WeaponType }[];
  /** Those of the pair that is being tried. */
  private shotsLeft: Shot[] = [];
  private trial?: Trial & { shot: Shot };

  constructor(
    private readonly hog: Hog,
    weapons: readonly WeaponType[],
    private readonly world: World,
  ) {
    const targets = enemiesOf(hog, world).slice(0, MOST_TARGETS);
    this.pairsLeft = targets.flatMap((target) => weapons.map((weapon) => ({ target, weapon })));
  }

  /** Does one tick's share of the work. False when there is none left. */
  step(): boolean {
    for (this.trial ??= this.nextTrial(); this.trial; this.trial = this.nextTrial()) {
      const { shot } = this.trial;
      const worth = TACTICS[shot.weapon]?.judge(this.trial, this.hog, this.world);
      if (worth === undefined) return true;
      if (worth > this.bestWorth) [this.best, this.bestWorth] = [shot, worth];
    }
    return false;
  }

  private nextTrial(): Search["trial"] {
    const { hog, world } = this;
    while (this.shotsLeft.length === 0) {
      const pair = this.pairsLeft.shift();
      if (!pair) return undefined;
      const { target, weapon } = pair;
      this.shotsLeft = TACTICS[weapon]?.tries(hog, target, world).map((attempt) => ({ ...attempt, weapon })) ?? [];
    }
    const shot = this.shotsLeft.shift() as Shot;
    const weapon: Weapon = CATALOG[shot.weapon];
    if (!weapon.gear) return this.nextTrial();
    const gear = new Gear(world, 0, weapon.gear, world.kindOf(weapon.gear));
    // As a submersible it makes no splash.
    const values = { timer: shot.fuseMs ?? gear.timer, state: STATE.gstSubmersible };
    return { shot, gear: Object.assign(gear, launchValues(hog, weapon, shot), values), steps: 0 };
  }
}

/** Adds the random error of a hog of that level to a shot. */
export function withError(shot: Shot, level: number, random: Random): Shot {
  const error = ERRORS[level - 1] ?? ERRORS[4];
  const within = (value: number, least: number, most: number) => clamp(Math.round(value), least, most);
  return {
    ...shot,
    angle: within(shot.angle + random.between(-error.angle, error.angle), 0, DOWN),
    power: within(shot.power * (1 + random.between(-error.power, error.power)), 1, FULL_POWER),
  };
}
