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
  /** Its variants, of which one is drawn by weight. */
  takes: readonly ClipVariant[];
  /** Decides the draws. */
  seed: number;
  mode: (typeof CLIP_MODES)[number];
  /** Draws a variant on each loop, not only the first. */
  redraw?: boolean;
  /** A clip does not give way to one of lower priority. 0 if left out. */
  priority?: number;
  /** Keeps its actor from walking. */
  rooted?: boolean;
  /** What showed before it, which fades out over `ms`. */
  blend?: ClipFrame & { ms: number };
}

/** What a clip shows at one tick. */
export interface ClipFrame {
  frame: FrameName | null;
  sheet?: SpriteSheet;
}

/** The draws come round again after this many loops, so an old clip costs no more to sample than a new one. */
const DRAWS_IN_A_ROUND = 64;
const POSE_FPS = 10;

export function drawVariant({ takes, seed }: PlayingClip, loop: number): ClipVariant | undefined {
  let left = noise(seed, loop) * takes.reduce((sum, variant) => sum + variant.weight, 0);
  for (const variant of takes) {
    left -= variant.weight;
    if (left < 0) return variant;
  }
  return takes.at(-1);
}

/** Nothing before it starts, or after a clip that plays once. */
export function clipFrameAt(playing: PlayingClip, tick: number): ClipFrame | undefined {
  const { mode, redraw } = playing;
  let elapsed = tick - playing.since;
  if (elapsed < 0) return undefined;
  const draws = mode === "loop" && redraw ? DRAWS_IN_A_ROUND : 1;
  const round = Array.from({ length: draws }, (_, loop) => drawVariant(playing, loop) ?? []).flat();
  if (mode === "loop") elapsed %= round.reduce((sum, variant) => sum + variant.ms, 0);
  for (const variant of round) {
    if (elapsed < variant.ms) return frameOf(variant, Math.floor((elapsed * variant.frames.length) / variant.ms));
    elapsed -= variant.ms;
  }
  return mode === "once" || !round[0] ? undefined : frameOf(round[0], -1);
}

function frameOf({ frames, sheet }: ClipVariant, index: number): ClipFrame {
  return { frame: frames.at(index) ?? null, sheet };
}

/** The frame of an actor's own sheet, `ms` into a pose. A pose that the sheet lacks shows its idle. */
export function poseFrame({ poses = {}, fps = POSE_FPS }: SpriteSheet, pose: string, ms: number): FrameName {
  const frames = poses[pose] ?? poses.idle ?? [];
  return frames[Math.floor((ms * fps) / 1000) % frames.length] ?? 0;
}
