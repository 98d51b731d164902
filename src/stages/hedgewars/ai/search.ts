import type { Random } from "../../../base/random.ts";
import { STATE } from "../../../core/constants/flags.ts";
import { DOWN, FULL_POWER } from "../control/aim.ts";
import { launchValues } from "../control/launch.ts";
import { Gear } from "../gears/gear.ts";
import type { Hog } from "../hogs/hog.ts";
import { CATALOG, type Weapon, type WeaponType } from "../weapons/catalog.ts";
import type { World } from "../world.ts";
import { type Spread, TACTICS, type Try } from "./tactics.ts";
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

/** Tries each weapon on each of the nearest enemies. Gives nothing if no shot does more good than harm. */
export function* findShot(hog: Hog, weapons: readonly WeaponType[], world: World): Spread<Shot | undefined> {
  let best: Shot | undefined;
  let bestWorth = 0;
  for (const target of enemiesOf(hog, world).slice(0, MOST_TARGETS)) {
    for (const weapon of weapons) {
      for (const attempt of TACTICS[weapon]?.tries(hog, target, world) ?? []) {
        const shot = { ...attempt, weapon };
        const worth = yield* judge(shot, hog, world);
        if (worth > bestWorth) [best, bestWorth] = [shot, worth];
      }
    }
  }
  return best;
}

/** The shot as a hog of that level brings it off. */
export function fumble(shot: Shot, level: number, random: Random): Shot {
  const error = ERRORS[level - 1] ?? ERRORS[4];
  const within = (value: number, least: number, most: number) => Math.min(Math.max(Math.round(value), least), most);
  return {
    ...shot,
    angle: within(shot.angle + random.between(-error.angle, error.angle), 0, DOWN),
    power: within(shot.power * (1 + random.between(-error.power, error.power)), 1, FULL_POWER),
  };
}

/** Fires a phantom: a gear that feels the world, but that the world knows nothing of, and that makes no splash. */
function* judge(shot: Shot, hog: Hog, world: World): Spread<number> {
  const weapon: Weapon = CATALOG[shot.weapon];
  const tactic = TACTICS[shot.weapon];
  if (!weapon.gear || !tactic) return 0;
  const phantom = new Gear(world, 0, weapon.gear, world.kindOf(weapon.gear));
  const timer = shot.fuseMs ?? phantom.timer;
  Object.assign(phantom, launchValues(hog, weapon, shot), { timer, state: STATE.gstSubmersible });
  return yield* tactic.judge(phantom, hog, world);
}
