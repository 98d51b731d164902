import type { PlayingClip } from "./clip.ts";

/** An actor's id, a sprite's name, or one of `FIXTURES`. */
export type TargetId = number | string;

/** The targets that are always there. `scenery` is the stage's own sky and land. */
export const FIXTURES = ["camera", "screen", "scenery"] as const;

/**
 * Back to front. `backdrop` (behind the land) and `screen` (over the world, under the words) stay put on the screen:
 * their origin is its centre, and `SAFE_SCREEN` just fits in it. The others are in the world, in px.
 */
export const LAYERS = ["backdrop", "behind", "between", "front", "screen"] as const;
export const SAFE_SCREEN = { width: 1280, height: 720 } as const;

export const BLENDS = ["normal", "add", "screen", "multiply", "subtract"] as const;

/** The way that an edge travels; `circle` closes on the centre. */
export const WIPES = ["left", "right", "up", "down", "circle"] as const;

/** A cell of a grid, from 0 and row by row, or a name in an atlas. For a hog with no sheet, one of its poses. */
export type FrameName = number | string;

/** A picture, whole or cut into sprite frames. Paths are content paths; the view draws a placeholder for a missing file. */
export interface SpriteSheet {
  image: string;
  /** The size of one cell. */
  width?: number;
  height?: number;
  /** A JSON atlas, in Phaser's hash or array form. */
  atlas?: string;
  /** What an actor that wears it shows in each pose, when no frame or clip is set. See `poseFrame`. */
  poses?: Record<string, FrameName[]>;
  fps?: number;
}

/** All that can be set or tweened. Every target has all of them, and shows those that make sense for it. */
export interface Properties {
  /** From the parent, if there is one. An actor is really moved, so draw it where its stage says. */
  x: number;
  y: number;
  /** What it moves with. The camera's parent is what it follows. */
  parent: TargetId | null;
  /** Moves where it and its shadow are drawn, but not where it stands. */
  offsetX: number;
  offsetY: number;
  /** Draws it this far above its shadow. An arc tweens this. */
  lift: number;
  /** How far it trembles, and the ms of one swing. */
  shakeX: number;
  shakeY: number;
  shakeMs: number;
  scaleX: number;
  scaleY: number;
  /** The point that stays put: (0, 0) is the top left corner, and (1, 1) the bottom right. */
  anchorX: number;
  anchorY: number;
  /** In degrees, clockwise. */
  rotation: number;
  flipX: boolean;
  flipY: boolean;
  layer: (typeof LAYERS)[number];
  /** Higher is nearer, within a layer. "y" makes it as near as it is low on the stage: see `depthAt`. */
  depth: number | "y";
  visible: boolean;
  alpha: number;
  blend: (typeof BLENDS)[number];

  /** An image sprite's picture, or an actor's in place of its own. */
  sheet: SpriteSheet | null;
  frame: FrameName | null;
  /** While a clip plays it decides the frame; the idle plays when no other does. */
  clip: PlayingClip | null;
  idle: PlayingClip | null;

  /** The colour effects apply in the order in which they stand here. Colours are 0xRRGGBB, and amounts 0 to 1. */
  grayscale: number;
  /** In degrees round the colour wheel. */
  hue: number;
  /** Each channel becomes ((c - levelsMin) / (levelsMax - levelsMin)) ^ (1 / gamma). */
  levelsMin: number;
  levelsMax: number;
  gamma: number;
  /** Towards its own brightness in one colour. */
  colorize: number;
  colorizeColor: number;
  /** Towards its brightness in the colours of fire. */
  flame: number;
  /** Multiplies. */
  tint: number;
  /** Adds. */
  glow: number;
  /** Towards a flat colour. `flash` does the same on top, so that a blink leaves a tone as it was. */
  tone: number;
  toneColor: number;
  flash: number;
  flashColor: number;

  /** Slides what it shows within its own bounds, in px; the speeds are in px a second. */
  scrollX: number;
  scrollY: number;
  scrollSpeedX: number;
  scrollSpeedY: number;
  /** Whether what scrolls out comes back in at the other side. */
  scrollWraps: boolean;
  /** The opacity of a shadow under it, and where that lies from its usual place. */
  shadow: number;
  shadowX: number;
  shadowY: number;
  shadowScaleX: number;
  shadowScaleY: number;
  /** Fading copies of it over that many ms past, one for each `trailGap` ms. See `trailAt`. */
  trail: number;
  trailGap: number;
  trailBlend: (typeof BLENDS)[number];

  /** Camera: multiplies the stage's zoom. */
  zoom: number;
  /** Camera: how far it has left the stage's own camera for (x, y). */
  hold: number;
  /** Camera: how many degrees it has gone round the middle of the picture, which brings what is on the right nearer. */
  orbit: number;

  /** Screen: how far it is covered by `fadeColor`. */
  fade: number;
  fadeColor: number;
  /** Screen: how much still shows of the frame from just before this rose from 0. */
  still: number;
  /** Screen: how `fade` and `still` come and go: evenly, by one of `WIPES`, or dark parts first in a gray image. */
  wipe: (typeof WIPES)[number] | { image: string } | null;
  /** Screen: the width of a wipe's edge, from 0 to 1. */
  softness: number;
  /** Screen: how far all but the `lit` actors, and the sprites in front, are covered by `dimColor`. */
  dim: number;
  dimColor: number;
  lit: readonly TargetId[];
}

export type Property = keyof Properties;

export const DEFAULTS: Readonly<Properties> = {
  x: 0,
  y: 0,
  parent: null,
  offsetX: 0,
  offsetY: 0,
  lift: 0,
  shakeX: 0,
  shakeY: 0,
  shakeMs: 40,
  scaleX: 1,
  scaleY: 1,
  anchorX: 0.5,
  anchorY: 0.5,
  rotation: 0,
  flipX: false,
  flipY: false,
  layer: "front",
  depth: 0,
  visible: true,
  alpha: 1,
  blend: "normal",
  sheet: null,
  frame: null,
  clip: null,
  idle: null,
  grayscale: 0,
  hue: 0,
  levelsMin: 0,
  levelsMax: 1,
  gamma: 1,
  colorize: 0,
  colorizeColor: 0xffffff,
  flame: 0,
  tint: 0xffffff,
  glow: 0,
  tone: 0,
  toneColor: 0,
  flash: 0,
  flashColor: 0xffffff,
  scrollX: 0,
  scrollY: 0,
  scrollSpeedX: 0,
  scrollSpeedY: 0,
  scrollWraps: true,
  shadow: 0,
  shadowX: 0,
  shadowY: 0,
  shadowScaleX: 1,
  shadowScaleY: 1,
  trail: 0,
  trailGap: 40,
  trailBlend: "normal",
  zoom: 1,
  hold: 0,
  orbit: 0,
  fade: 0,
  fadeColor: 0,
  still: 0,
  wipe: null,
  softness: 0.15,
  dim: 0,
  dimColor: 0,
  lit: [],
};

export const COLORS: ReadonlySet<Property> = new Set([
  "colorizeColor",
  "tint",
  "glow",
  "toneColor",
  "flashColor",
  "fadeColor",
  "dimColor",
] as const);

export const ANGLES: ReadonlySet<Property> = new Set(["rotation", "hue", "orbit"] as const);

/** The places and offsets, which are in px. */
export const DISTANCES: ReadonlySet<Property> = new Set([
  "x",
  "y",
  "offsetX",
  "offsetY",
  "lift",
  "scrollX",
  "scrollY",
  "shadowX",
  "shadowY",
] as const);
