import type { Random } from "../../base/random.ts";
import { AMMO_TYPES, type AmmoType } from "../../core/constants/names.ts";
import { weaponInfo } from "./weapons/catalog.ts";

export const INFINITE_AMMO = 100;

/** The weapons whose fuse the player sets, and what it is at first. */
// biome-ignore format: a table
export const USUAL_FUSE_MS: Partial<Record<AmmoType, number>> = {
  amGrenade: 3_000, amClusterBomb: 3_000, amWatermelon: 3_000, amGasBomb: 3_000, amDrillStrike: 5_000,
};

/** How many of each weapon a hog, team or clan has. */
export class AmmoStore {
  private counts = new Map<AmmoType, number>();
  private readonly fuses = { ...USUAL_FUSE_MS };

  constructor(private readonly atFirst: readonly (readonly [AmmoType, number])[] = []) {
    this.refill();
  }

  count(type: AmmoType): number {
    return this.counts.get(type) ?? 0;
  }

  set(type: AmmoType, count: number): void {
    if (count > 0) this.counts.set(type, Math.min(count, INFINITE_AMMO));
    else this.counts.delete(type);
  }

  /** An endless supply stays so, and only an endless amount makes one. */
  add(type: AmmoType, amount: number): void {
    const had = this.count(type);
    const endless = had === INFINITE_AMMO || amount >= INFINITE_AMMO;
    this.set(type, endless ? INFINITE_AMMO : Math.min(had + amount, INFINITE_AMMO - 1));
  }

  /** Goes back to what it started with. */
  refill(): void {
    this.counts = new Map(this.atFirst);
  }

  /** In ms. */
  fuse(type: AmmoType): number {
    return this.fuses[type] ?? 0;
  }

  setFuse(type: AmmoType, ms: number): void {
    this.fuses[type] = ms;
  }

  snapshot(): Partial<Record<AmmoType, number>> {
    return Object.fromEntries(this.counts);
  }
}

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
export class AmmoRules {
  readonly byType = Object.fromEntries(
    AMMO_TYPES.map((type) => [type, { count: 0, probability: 0, delay: 0, inCrate: 0 }]),
  ) as Record<AmmoType, AmmoRule>;
  /** The weapons that the script has moved to another row of the menu. */
  readonly slots = new Map<AmmoType, number>();

  newStore(): AmmoStore {
    const stocked = AMMO_TYPES.filter((type) => this.byType[type].count > 0);
    return new AmmoStore(stocked.map((type) => [type, this.byType[type].count]));
  }

  roundsToWait(type: AmmoType, round: number): number {
    return Math.max(0, this.byType[type].delay - Math.max(round, 0));
  }

  slotOf(type: AmmoType): number {
    return this.slots.get(type) ?? weaponInfo(type)?.slot ?? 0;
  }

  /** Draws a crate's content by weight, or nothing if no weapon of the sort may drop. */
  draw(random: Random, wanted: (type: AmmoType) => boolean): AmmoType | undefined {
    const types = AMMO_TYPES.filter(wanted);
    let ticket = random.below(types.reduce((sum, type) => sum + this.byType[type].probability, 0));
    return types.find((type) => {
      ticket -= this.byType[type].probability;
      return ticket < 0;
    });
  }
}
