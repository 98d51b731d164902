export const CONTROLS = ["left", "right", "up", "down", "attack", "longJump", "highJump", "precise", "switch"] as const;
export type Control = (typeof CONTROLS)[number];

/** By `KeyboardEvent.code`, and where Hedgewars has them, because missions name the keys in their hints. */
export const CONTROL_KEYS: Record<string, Control> = {
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "up",
  ArrowDown: "down",
  Space: "attack",
  Enter: "longJump",
  NumpadEnter: "longJump",
  Backspace: "highJump",
  ShiftLeft: "precise",
  ShiftRight: "precise",
  Tab: "switch",
};

/** What the player does to the game. */
export type PlayInput =
  | { kind: "press" | "release"; control: Control }
  /** `ammo` is a constant's name, such as `amBazooka`. */
  | { kind: "weapon"; ammo: string }
  /** Goes through the weapons of one row of the menu, from 0 to 9. */
  | { kind: "slot"; slot: number }
  | { kind: "timer"; seconds: number }
  /** A click on the world. */
  | { kind: "target"; x: number; y: number };

/** What the player does to the telling: skip the scene, move past a line, or pick an option (counted from 1). */
export type StoryInput = { kind: "skip" } | { kind: "advance" } | { kind: "choose"; option: number };

export type Input = PlayInput | StoryInput;

/** One entry of the input log. It takes effect just before its tick runs. */
export type LoggedInput = Input & { tick: number };

/** What a host has done to an actor behind the script's back. */
export type HostChange = { kind: "moved"; actor: number; x: number; y: number } | { kind: "removed"; actor: number };

/** All that came of one call of a host's function. */
export interface HostAnswer {
  results: (undefined | boolean | number | string)[];
  /** The message of what it threw. */
  error?: string;
  changes: HostChange[];
}
