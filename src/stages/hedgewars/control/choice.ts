import { MESSAGE } from "../../../core/constants/flags.ts";
import type { AmmoType } from "../../../core/constants/names.ts";
import type { Hog } from "../hogs/hog.ts";
import { WEAPON_TYPES, weaponInfo } from "../weapons/catalog.ts";
import type { World } from "../world.ts";

export const SLOTS = 10;
export const LONGEST_FUSE_S = 5;

/** What the hog was last asked for. It obeys when its message has the bit for it. */
export interface Requests {
  weapon: AmmoType;
  slot: number;
  fuseSeconds: number;
}

export function mayUse(hog: Hog, type: AmmoType, { ammoRules, turn }: World): boolean {
  return hog.ammo.count(type) > 0 && ammoRules.roundsToWait(type, turn.round) === 0;
}

/** Obeys the messages that pick a weapon or set its fuse. */
export function choose(hog: Hog, requests: Requests, world: World): void {
  const { message } = hog;
  if (message & MESSAGE.gmSlot) hog.weapon = nextInSlot(hog, requests.slot, world);
  if (message & MESSAGE.gmWeapon && (requests.weapon === "amNothing" || mayUse(hog, requests.weapon, world))) {
    hog.weapon = requests.weapon;
  }
  if (message & MESSAGE.gmTimer && weaponInfo(hog.weapon)?.fused) {
    hog.ammo.setFuse(hog.weapon, requests.fuseSeconds * 1_000);
  }
}

/** The weapon after the one in the hog's hands, going round, and passing over the one that ends the turn. */
export function nextWeapon(hog: Hog, world: World): AmmoType {
  const types: AmmoType[] = usable(hog, world).filter((type) => type !== "amSkip");
  return types[(types.indexOf(hog.weapon) + 1) % types.length] ?? "amNothing";
}

/** A slot's key goes through its weapons, and then to empty hands. An empty slot stands for the next that is not. */
function nextInSlot(hog: Hog, slot: number, world: World): AmmoType {
  const slotOf = (type: AmmoType) => world.ammoRules.slotOf(type);
  const types = usable(hog, world);
  const first = types.find((type) => slotOf(type) >= slot) ?? types[0];
  const row = types.filter((type) => first && slotOf(type) === slotOf(first));
  return row[row.indexOf(hog.weapon) + 1] ?? "amNothing";
}

function usable(hog: Hog, world: World): AmmoType[] {
  const { ammoRules } = world;
  return WEAPON_TYPES.filter((type) => mayUse(hog, type, world)).sort(
    (a, b) => ammoRules.slotOf(a) - ammoRules.slotOf(b),
  );
}
