import { noise } from "./math.ts";
import type { FrameName, SpriteSheet } from "./properties.ts";

export const CLIP_MODES = ["once", "loop", "hold"] as const;

/** One way to play a clip. */
export interface ClipVariant {
  frames: readonly FrameName[];
  /** For all its frames. */
  ms: number;
  /** Its share of the draw. */
  weight: number;
  /** In place of the target's own. */
  sheet?: SpriteSheet;
}

/** A clip that has been started. */
export interface PlayingClip {
  since: number;
  takes: readonly ClipVariant[];
  /** Decides the draws. */
  seed: number;
  mode: (typeof CLIP_MODES)[number];
  /** Draws a take on each loop, not only the first. */
  redraw?: boolean;
  /** A clip does not give way to one of lower priority. 0 if left out. */
  priority?: number;
  /** Keeps its actor from walking. */
  rooted?: boolean;
  /** What showed before it, which fades out over `ms`. */
  blend?: Cel & { ms: number };
}

/** One picture of a clip. */
export interface Cel {
  frame: FrameName | null;
  sheet?: SpriteSheet;
}

/** The draws come round again after this many loops, so an old clip costs no more to sample than a new one. */
const DRAWS_IN_A_ROUND = 64;
const POSE_FPS = 10;

export function drawTake({ takes, seed }: PlayingClip, loop: number): ClipVariant | undefined {
  let left = noise(seed, loop) * takes.reduce((sum, take) => sum + take.weight, 0);
  for (const take of takes) {
    left -= take.weight;
    if (left < 0) return take;
  }
  return takes.at(-1);
}

/** Nothing before it starts, or after a clip that plays once. */
export function celAt(playback: PlayingClip, tick: number): Cel | undefined {
  const { mode, redraw } = playback;
  let elapsed = tick - playback.since;
  if (elapsed < 0) return undefined;
  const draws = mode === "loop" && redraw ? DRAWS_IN_A_ROUND : 1;
  const round = Array.from({ length: draws }, (_, loop) => drawTake(playback, loop) ?? []).flat();
  if (mode === "loop") elapsed %= round.reduce((sum, take) => sum + take.ms, 0);
  for (const take of round) {
    if (elapsed < take.ms) return cel(take, Math.floor((elapsed * take.frames.length) / take.ms));
    elapsed -= take.ms;
  }
  return mode === "once" || !round[0] ? undefined : cel(round[0], -1);
}

function cel({ frames, sheet }: ClipVariant, index: number): Cel {
  return { frame: frames.at(index) ?? null, sheet };
}

/** The frame of an actor's own sheet, `ms` into a pose. A pose that the sheet lacks shows its idle. */
export function poseFrame({ poses = {}, fps = POSE_FPS }: SpriteSheet, pose: string, ms: number): FrameName {
  const frames = poses[pose] ?? poses.idle ?? [];
  return frames[Math.floor((ms * fps) / 1000) % frames.length] ?? 0;
}
