import type { Place } from "../base/fault.ts";

export type Manner = "say" | "think" | "shout";

/** What lasts has a start tick, so that any tick can be drawn after a seek. */
export interface Lasting {
  since: number;
  until: number;
}

export interface Bubble extends Lasting {
  actor: number;
  text: string;
  manner: Manner;
}

export interface Caption extends Lasting {
  text: string;
  /** 0xRRGGBB */
  color: number;
  /** A caption replaces the last one of its group. */
  group: number;
}

export interface MissionPanel extends Lasting {
  title: string;
  subtitle: string;
  lines: string[];
  icon: number;
}

/** A puff of smoke, a flash, a ring: seen, but touching nothing. */
export interface Effect extends Lasting {
  id: number;
  /** The constant's name, such as `vgtSmoke`. */
  kind: string;
  x: number;
  y: number;
  /** In px a ms. */
  dx: number;
  dy: number;
  radius?: number;
  /** 0xRRGGBBAA */
  tint?: number;
  /** A damage or healing number. */
  amount?: number;
}

/** Each effect that loops has a channel of its own. */
export type Channel = "music" | "ambience" | `loop ${string}`;

/** A sound that lasts. */
export interface Track {
  /** A built-in sound's name, or a content path. */
  sound: string;
  since: number;
  volume: number;
  pitch: number;
  loop: boolean;
  fadeInMs: number;
  /** Set once it is told to end. */
  fadeOut?: Lasting;
}

/** A sound that happens once, and is dropped while fast-forwarding. */
export interface Cue {
  /** A constant's name such as `sndExplosion`, a built-in sound's name, or a content path. */
  sound: string;
  /** A jingle ducks the music while it plays. */
  jingle?: boolean;
  volume?: number;
  pitch?: number;
  /** How much of its start is left out. */
  skipMs?: number;
  /** Whose voice it is. */
  actor?: number;
}

/** What the audience sees and hears, whatever the stage. */
export interface StoryState {
  bubbles: Bubble[];
  captions: Caption[];
  /** Stays after `until`, so that the player can read it again. */
  panel?: MissionPanel;
  effects: Effect[];
  /** The letterbox, and the tick at which it last came or went. */
  cinematic: { on: boolean; since: number };
  /** The gear or effect that the camera follows. */
  follow?: { kind: "gear" | "effect"; id: number };
  /** Hedgewars' zoom: 2 is normal. */
  zoom: number;
  tracks: Partial<Record<Channel, Track>>;
  /** The script has called `EndGame`, and the last seconds are running. */
  closing?: true;
}

export type VariableScope = "campaign" | "mission";

/** How a run ended: by `EndGame` or the last clan standing, or by `EndLuaTest`. */
export type Ending = { kind: "game" } | { kind: "test"; passed: boolean };

/** One entry in the record of a run. */
export type StoryEvent = { tick: number } & Happening;

export type Happening =
  | { kind: "line"; actor: number; speaker: string; text: string; manner: Manner; place?: Place }
  | { kind: "caption"; text: string; place?: Place }
  /** A scene branches here: on a `choose` input of one of `options`, or a `press` of one of `controls`. */
  | { kind: "prompt"; text: string; options: string[]; controls: string[]; place?: Place }
  | { kind: "choice"; question: string; answer: string }
  | { kind: "mission"; title: string; subtitle: string; lines: string[] }
  | { kind: "sceneStart"; scene: number; hasSkipFunction: boolean; place?: Place; skipPlace?: Place }
  /** `parent` is the step that it runs inside. A step without one lasts until the next such, or the scene's end. */
  | { kind: "step"; scene: number; step: number; name: string; parent?: number; place?: Place }
  | { kind: "stepEnd"; scene: number; step: number }
  | { kind: "sceneEnd"; scene: number; skipped: boolean }
  | { kind: "save"; scope: VariableScope; name: string; value: string }
  | { kind: "print"; text: string }
  | { kind: "warning"; topic: WarningTopic; message: string; place?: Place };

export type WarningTopic =
  "argument" | "missing" | "file" | "translation" | "unsimulated" | "walk" | "scene" | "format" | "ending";
