import type { AmmoType } from "../../base/constants/names.ts";

/** What a menu, the view and the controls need to know of a weapon. */
export interface WeaponInfo {
  name: string;
  /** One line, for the weapon menu. */
  hint: string;
  /** Its row in the menu, counted from 0. */
  slot: number;
  /** Attack is held to charge it, or pressed once; or else the player points at a place. */
  trigger: "charge" | "press" | "target";
  /** It goes where the crosshair points. */
  aimed?: boolean;
  /** The player sets its fuse, from 1 to 5 s. */
  fused?: boolean;
}

/** The weapons that work here, in the order of the menu. Any other is unavailable. */
// biome-ignore format: a table
export const CATALOG = {
  amBazooka: { name: "Bazooka", slot: 0, trigger: "charge", aimed: true, hint: "Hold fire for power. Mind the wind." },
  amGrenade: { name: "Grenade", slot: 1, trigger: "charge", aimed: true, fused: true, hint: "Hold fire for power. 1 to 5 set the fuse." },
  amShotgun: { name: "Shotgun", slot: 2, trigger: "press", aimed: true, hint: "Two shots, straight where you aim." },
  amFirePunch: { name: "Fire Punch", slot: 3, trigger: "press", hint: "An uppercut that cuts through the land above." },
  amBaseballBat: { name: "Baseball Bat", slot: 3, trigger: "press", aimed: true, hint: "Knocks a neighbour the way you aim." },
  amDynamite: { name: "Dynamite", slot: 4, trigger: "press", hint: "Drop it and run: it blows in five seconds." },
  amMine: { name: "Mine", slot: 4, trigger: "press", hint: "Drop it and run: it waits for a hog." },
  amGirder: { name: "Girder", slot: 6, trigger: "target", hint: "Left and right turn it. Point at a place nearby." },
  amTeleport: { name: "Teleport", slot: 7, trigger: "target", hint: "Point at a free place to go there." },
  amParachute: { name: "Parachute", slot: 7, trigger: "press", hint: "Opens in a long fall, or with fire. Drifts with the wind." },
  amSkip: { name: "Skip Turn", slot: 9, trigger: "press", hint: "Fire to end your turn." },
  amSwitch: { name: "Switch Hog", slot: 9, trigger: "press", hint: "Fire, then switch to another hog of your team." },
} as const satisfies Partial<Record<AmmoType, WeaponInfo>>;

export type WeaponType = keyof typeof CATALOG;

export function isWeapon(type: string): type is WeaponType {
  return Object.hasOwn(CATALOG, type);
}

export function weaponInfo(type: string): WeaponInfo | undefined {
  return isWeapon(type) ? CATALOG[type] : undefined;
}

/** A weapon that we lack is named after its constant. */
export function ammoName(type: AmmoType): string {
  return weaponInfo(type)?.name ?? type.slice(2).replace(/(?<=[a-z])(?=[A-Z])/g, " ");
}
