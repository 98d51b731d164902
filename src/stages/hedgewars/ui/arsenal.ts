import { AMMO_TYPES, type AmmoType } from "../../../core/constants/names.ts";
import { nameControls } from "../../../core/control-names.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import { deviceInUse } from "../../../ui/controls/device.ts";
import { INFINITE_AMMO } from "../ammo.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { ammoName, CATALOG, isWeapon, weaponInfo } from "../weapons/catalog.ts";

const LONGEST_FUSE_S = 5;
const MENU_ORDER = new Set([...(Object.keys(CATALOG) as AmmoType[]), ...AMMO_TYPES]);

/** A weapon that the player's hog has. */
export interface Stock {
  type: AmmoType;
  name: string;
  /** As it is written: `3` or `∞`. */
  count: string;
  inHand: boolean;
  usable: boolean;
  /** How it is used, or why it cannot be. */
  hint: string;
}

/** What the player can choose from: nothing in a scene, in retreat, or in the computer's turn. */
export function arsenal({ stage: { play, gears, turn }, inScene }: Snapshot<WorldSnapshot>): Stock[] {
  if (inScene || !play?.human || play.phase === "retreat") return [];
  const ammo = gears.find(({ id }) => id === turn.hog)?.hog?.ammo ?? {};
  return [...MENU_ORDER].flatMap((type) => {
    const [count, wait] = [ammo[type], play.delays[type]];
    if (!count) return [];
    return {
      type,
      name: ammoName(type),
      count: count >= INFINITE_AMMO ? "∞" : String(count),
      inHand: type === play.weapon,
      usable: isWeapon(type) && !wait,
      hint: hintFor(type, wait),
    };
  });
}

function hintFor(type: AmmoType, wait = 0): string {
  const info = weaponInfo(type);
  if (!info) return "Unavailable: Moonstage does not have this weapon.";
  return wait > 0 ? `Ready in ${wait} ${wait === 1 ? "round" : "rounds"}.` : nameControls(info.hint, deviceInUse());
}

/** For a single button that steps through the fuses. */
export const nextFuse = ({ stage }: Snapshot<WorldSnapshot>) => ((stage.play?.fuse ?? 0) % LONGEST_FUSE_S) + 1;
