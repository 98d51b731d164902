import { AMMO_TYPES, type AmmoType } from "../base/constants/names.ts";
import type { Random } from "../base/random.ts";

export const INFINITE_AMMO = 100;

/** How many of each weapon a hog, team or clan has. */
export type AmmoStore = Map<AmmoType, number>;

export interface AmmoRule {
  /** What a new store starts with. */
  count: number;
  /** Its weight when a crate's content is drawn. */
  probability: number;
  /** The rounds before it may be used. */
  delay: number;
  inCrate: number;
}

// biome-ignore format: a table
const UTILITIES: ReadonlySet<AmmoType> = new Set([
  "amRope", "amParachute", "amBlowTorch", "amGirder", "amTeleport", "amSwitch", "amLowGravity", "amExtraDamage",
  "amInvulnerable", "amExtraTime", "amLaserSight", "amVampiric", "amJetpack", "amPortalGun", "amResurrector",
  "amTardis", "amLandGun", "amRubber", "amPickHammer",
]);

export function isUtility(type: AmmoType): boolean {
  return UTILITIES.has(type);
}

/** What the script has set for each weapon. */
export class Armoury {
  readonly rules = Object.fromEntries(
    AMMO_TYPES.map((type) => [type, { count: 0, probability: 0, delay: 0, inCrate: 1 }]),
  ) as Record<AmmoType, AmmoRule>;

  newStore(): AmmoStore {
    return new Map(AMMO_TYPES.filter((type) => this.rules[type].count).map((type) => [type, this.rules[type].count]));
  }

  /** Draws a crate's content by weight, or nothing if no weapon of the sort may drop. */
  draw(random: Random, wanted: (type: AmmoType) => boolean): AmmoType | undefined {
    const types = AMMO_TYPES.filter(wanted);
    let ticket = random.below(types.reduce((sum, type) => sum + this.rules[type].probability, 0));
    return types.find((type) => {
      ticket -= this.rules[type].probability;
      return ticket < 0;
    });
  }
}
