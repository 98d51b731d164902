import type { AmmoType } from "../../core/constants/names.ts";
import type { Bar } from "./land/shapes.ts";

/** The world at one tick, as plain data. */
export interface WorldSnapshot {
  theme: string;
  land: LandSnapshot;
  waterLine: number;
  /** From -100 (blowing left) to 100. */
  wind: number;
  teams: TeamSnapshot[];
  /** Live gears, oldest first. Hidden hogs are left out. */
  gears: GearSnapshot[];
  hiddenHogs: GearSnapshot[];
  turn: { hog?: number; timeLeft: number; round: number };
  /** Left out while no hog is in control. */
  play?: PlaySnapshot;
  result: ResultSnapshot;
}

/** What the script has sent with `SendStat`, and how the fight ended. */
export interface ResultSnapshot {
  title?: string;
  lines: readonly string[];
  /** `unit` is as the script gave it: a word, or a code such as `!TIME`. With none, the value counts kills. */
  scores: readonly { team: string; rank: number; value: string; unit: string }[];
  /** The last clan standing, or -1 after a draw. Left out if the script ended the mission. */
  winner?: number;
}

/** What the hog in control, `turn.hog`, is doing. */
export interface PlaySnapshot {
  human: boolean;
  /** The clock waits while it is `ready`. In `retreat` the hog may move but not attack. */
  phase: "ready" | "playing" | "retreat";
  /** `amNothing` for empty hands. */
  weapon: AmmoType;
  /** In degrees above the horizon, on the side that the hog faces. */
  aim: number;
  /** From 0 to 1. */
  charge: number;
  /** In seconds, if the weapon has a fuse to set. */
  fuse?: number;
  /** The weapon waits for a `target` input. */
  wantsTarget: boolean;
  /** The girder that a `target` would build, about (0, 0), and how far from the hog it may be: 0 is any distance. */
  girder?: { bar: Bar; range: number };
  /** The gear that the hog is using, such as an open parachute, with its age in ms. A `spent` gun has gone off. */
  tool?: { kind: string; age: number; spent: boolean };
  laserSight: boolean;
  /** The rounds still to wait for each weapon that may not be used yet. */
  delays: Partial<Record<AmmoType, number>>;
}

export interface LandSnapshot {
  width: number;
  height: number;
  /** The map's own picture and its top left corner. Land without one takes the theme's texture. */
  picture?: { path: string; x: number; y: number };
  /** Every change since the map was made, oldest first. */
  edits: readonly LandEdit[];
}

export type LandEdit =
  | { kind: "crater"; x: number; y: number; radius: number }
  | { kind: "tunnel"; x: number; y: number; toX: number; toY: number; radius: number }
  /** A girder, rubber band or other placed sprite, as a bar about its centre. `angle` is in degrees, clockwise. */
  | {
      kind: "bar";
      look: string;
      x: number;
      y: number;
      length: number;
      thickness: number;
      angle: number;
      tint?: number;
      erase?: boolean;
    };

export interface TeamSnapshot {
  name: string;
  clan: number;
  /** 0xRRGGBB */
  color: number;
  health: number;
}

export interface GearSnapshot {
  id: number;
  /** The constant's name, such as `gtHedgehog`, `gtCase`, `gtMine`, `gtExplosives`, `gtTarget` or `gtGrave`. */
  kind: string;
  x: number;
  y: number;
  dx: number;
  dy: number;
  radius: number;
  health: number;
  invisible: boolean;
  drowning: boolean;
  hog?: HogSnapshot;
  crate?: "health" | "ammo" | "utility";
  /** The ms left on a lit fuse. */
  fuse?: number;
}

export type Pose = "idle" | "walk" | "crouch" | "jump" | "fall" | "thrown" | "dying" | "winner" | "loser";

export interface HogSnapshot {
  name: string;
  /** An index into `teams`. */
  team: number;
  hat: string;
  facingLeft: boolean;
  /** The tick at which it last turned round. */
  facingSince: number;
  pose: Pose;
  poseSince: number;
  poisoned: boolean;
  frozen: boolean;
  /** How many it has of each weapon: 100 is endless. */
  ammo: Partial<Record<AmmoType, number>>;
}
