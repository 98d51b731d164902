import type { FileSystem } from "../content/file-system.ts";
import type { Device } from "../core/control-names.ts";
import type { Snapshot } from "../session/snapshot.ts";
import type { Rect, Viewport } from "./geometry.ts";

/** If story time moves on by more than this in one frame, there has been a seek or a skip. */
export const JUMP_MS = 1_000;

export interface ViewSettings {
  /** 1 is the usual size of all text. */
  textScale: number;
  /** No shake or flash, scenery and bubbles that hold still, and a shorter glide of the camera. */
  reducedMotion: boolean;
  /** Whose controls the mission panel names. By default, the keys. */
  device?: Device;
}

/** Where a frame's words and actors were drawn, in CSS px. */
export interface ScreenLayout {
  /** The mission panel and the captions. */
  notices: Rect[];
  bubbles: (Rect & { actor: number })[];
  /** The stage's `cast`. */
  actors: (Rect & { actor: number })[];
}

/** All that one drawing of the screen depends on. */
export interface Frame<StageSnapshot = unknown> extends Snapshot<StageSnapshot> {
  files: FileSystem;
  settings: ViewSettings;
  viewport: Viewport;
  /** The places that controls lie over, in CSS px. */
  covered?: readonly Rect[];
  /** The part of the world that is on screen. */
  area: Rect;
  /** Texture px for each world px of small art. Each change repaints the art, so it should change in steps. */
  density: number;
}

/** With reduced motion, takes every shake and flash out of a snapshot. */
export function applySettings<Stage>(snapshot: Snapshot<Stage>, { reducedMotion }: ViewSettings): Snapshot<Stage> {
  if (!reducedMotion) return snapshot;
  const targets = Object.entries(snapshot.direction.targets).map(([id, target]) => {
    const { shakeX, shakeY, flash, ...tracks } = target.tracks;
    return [id, { ...target, tracks }];
  });
  return { ...snapshot, direction: { ...snapshot.direction, targets: Object.fromEntries(targets) } };
}

/** How far a camera glides in a frame of `frameMs`. */
export const glideMs = (frameMs: number, { reducedMotion }: ViewSettings) => frameMs * (reducedMotion ? 4 : 1);
