import type { AmmoType, GearType, SoundName } from "../../../core/constants/names.ts";

export interface Weapon {
  name: string;
  /** One line, for the weapon menu. */
  hint: string;
  /** Its row in the menu, counted from 0. */
  slot: number;
  /** Attack is held to charge it, or pressed once; or else the player points at a place. */
  trigger: "charge" | "press" | "target";
  /** The gear that it adds, whose kind does the rest. With none, it ends the turn. */
  gear?: GearType;
  /** The gear's speed in px a ms, at full charge. */
  speed?: number;
  /** How far in front of the hog the gear starts, in px. */
  ahead?: number;
  /** It goes where the crosshair points, and not straight ahead. */
  aimed?: boolean;
  /** The player sets its fuse, from 1 to 5 s. */
  fused?: boolean;
  /** Its gear moves the hog and takes its keys for as long as it lasts. */
  wielded?: boolean;
  /** It may be used in a jump or a fall. */
  inAir?: boolean;
  /** The attacks in one round of ammo, if more than one. */
  shots?: number;
  /** The time to get away afterwards. With none, the turn goes on. */
  retreatMs?: number;
  sound?: SoundName;
}

const THROWN = { trigger: "charge", speed: 1, aimed: true, retreatMs: 3_000, sound: "sndThrowRelease" } as const;
const DROPPED = { trigger: "press", ahead: 7, inAir: true, retreatMs: 5_000, sound: "sndLaugh" } as const;
const WIELDED = { trigger: "press", wielded: true } as const;

/** The weapons that work here, in the order of the menu. Any other is unavailable. */
// biome-ignore format: a table
export const CATALOG = {
  amBazooka: {
    name: "Bazooka", hint: "Hold fire for power. Mind the wind.", slot: 0,
    ...THROWN, gear: "gtShell",
  },
  amGrenade: {
    name: "Grenade", hint: "Hold fire for power. Set the fuse with {fuse}.", slot: 1,
    ...THROWN, gear: "gtGrenade", fused: true,
  },
  amShotgun: {
    name: "Shotgun", hint: "Two shots, straight where you aim.", slot: 2,
    ...WIELDED, gear: "gtShotgunShot", speed: 0.5, aimed: true, shots: 2, retreatMs: 3_000, sound: "sndShotgunReload",
  },
  amFirePunch: {
    name: "Fire Punch", hint: "An uppercut that cuts through the land above.", slot: 3,
    ...WIELDED, gear: "gtFirePunch", speed: 1, ahead: 10, inAir: true, retreatMs: 3_000, sound: "sndFirePunch1",
  },
  amBaseballBat: {
    name: "Baseball Bat", hint: "Knocks a neighbour the way you aim.", slot: 3,
    ...WIELDED, gear: "gtShover", speed: 0.5, ahead: 10, aimed: true, retreatMs: 5_000, sound: "sndThrowRelease",
  },
  amMine: {
    name: "Mine", hint: "Drop it and run: it waits for a hog.", slot: 4,
    ...DROPPED, gear: "gtMine", speed: 0.02,
  },
  amDynamite: {
    name: "Dynamite", hint: "Drop it and run: it blows in five seconds.", slot: 4,
    ...DROPPED, gear: "gtDynamite", speed: 0.03,
  },
  amGirder: {
    name: "Girder", hint: "Left and right turn it. Point at a place nearby.", slot: 6,
    ...WIELDED, trigger: "target", gear: "gtGirder", sound: "sndPlaced",
  },
  amParachute: {
    name: "Parachute", hint: "Opens in a long fall, or with fire. Drifts with the wind.", slot: 7,
    ...WIELDED, gear: "gtParachute", inAir: true, sound: "sndParachute",
  },
  amTeleport: {
    name: "Teleport", hint: "Point at a free place to go there.", slot: 7,
    ...WIELDED, trigger: "target", gear: "gtTeleport", retreatMs: 0, sound: "sndWarp",
  },
  amSkip: {
    name: "Skip Turn", hint: "Fire to end your turn.", slot: 9,
    trigger: "press", inAir: true, sound: "sndSkip",
  },
  amSwitch: {
    name: "Switch Hog", hint: "Fire, then switch to another hog of your team.", slot: 9,
    ...WIELDED, gear: "gtSwitcher", sound: "sndSwitchHog",
  },
} as const satisfies Partial<Record<AmmoType, Weapon>>;

export type WeaponType = keyof typeof CATALOG;

export const WEAPON_TYPES = Object.keys(CATALOG) as WeaponType[];

export function isWeapon(type: string): type is WeaponType {
  return Object.hasOwn(CATALOG, type);
}

export function weaponInfo(type: string): Weapon | undefined {
  return isWeapon(type) ? CATALOG[type] : undefined;
}

/** A weapon that we lack is named after its constant. */
export function ammoName(type: AmmoType): string {
  return weaponInfo(type)?.name ?? type.slice(2).replace(/(?<=[a-z])(?=[A-Z])/g, " ");
}
