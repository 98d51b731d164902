import type { Emitter, Point } from "./particles.ts";
import { FULL_SPEED, type SlowMotion } from "./slow-motion.ts";
import type { Tracks } from "./tween.ts";

export const EMOTES = [
  "surprise",
  "question",
  "love",
  "anger",
  "sweat",
  "idea",
  "music",
  "sleep",
  "silence",
  "gloom",
] as const;

/** What a sprite is. How it looks and where it is are its properties. Colours are 0xRRGGBB. */
export type Body =
  /** Its `sheet`. `cover` scales it to fill the screen, and `tile` repeats it over the screen. */
  | { kind: "image"; fit?: "cover" | "tile" }
  /** With a `thickness`, only the outline. `core` is the colour of its middle. */
  | { kind: "rectangle" | "ellipse"; width: number; height: number; color: number; thickness?: number; core?: number }
  /** From its place to `to`, which is measured from there. A `jag` makes it lightning: see `linePoints`. */
  | { kind: "line"; to: Point; color: number; thickness: number; core?: number; jag?: number; seed: number }
  | { kind: "text"; text: string; size: number; color: number }
  | { kind: "particles"; emitter: Emitter }
  /** A balloon that pops up over its parent's head. */
  | { kind: "emote"; emote: (typeof EMOTES)[number] }
  /** A copy of an actor, facing right and without its labels. `frame` may name a pose. */
  | { kind: "actor"; actor: number }
  /** A copy of the scenery in a box of the world, whose top left corner is (x, y). */
  | { kind: "scenery"; x: number; y: number; width: number; height: number }
  /** Draws nothing until it is given a sheet: others are attached to it. */
  | { kind: "group" };

export interface Sprite {
  body: Body;
  /** It shows from `since`, which may be still to come, and is forgotten at `until`. */
  since: number;
  until?: number;
  /** No two sprites of a run share one. Of two at one depth, the later is in front. */
  serial: number;
}

export interface Target {
  tracks: Tracks;
  sprite?: Sprite;
}

/** What a scene is waiting for the player to do. */
export type Prompt = {
  since: number;
  until?: number;
} /** Answered by a `choose` input. At `until`, the option `preset` is taken. Both count from 1. */ & (
  | { kind: "choice"; question: string; options: string[]; preset: number }
  /** Answered by a `press` input of one of `controls`. */
  | { kind: "button"; text: string; controls: string[] }
  /** Answered by an `advance` input. */
  | { kind: "dismiss" }
);

/**
 * Direct's picture, as plain data. Nothing in it changes while a tween runs:
 * the functions in `sample.ts` work out how things look at a tick.
 */
export interface Direction {
  /** The snapshot's tick, with a fraction in slow motion. */
  now: number;
  /** The present or last slow motion. */
  pace: SlowMotion;
  /** By `TargetId`. An actor or a fixture is here only while it differs from `DEFAULTS`. */
  targets: Readonly<Record<string, Target>>;
  prompt?: Prompt;
}

/** The direction of a script that does not load Direct. */
export function undirected(now: number): Direction {
  return { now, pace: FULL_SPEED, targets: {} };
}
