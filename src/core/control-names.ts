import type { Control } from "./input.ts";

/** What the player is playing with. A mouse counts as keys. It changes how hints are shown, and never a run. */
export type Device = "keys" | "touch" | "gamepad";

export type NamedControl = Control | "weapons" | "fuse" | "mission";

/** What each control is called on each device: the word on the key or on the button. */
export const CONTROL_NAMES: Record<NamedControl, Record<Device, string>> = {
  left: { keys: "←", touch: "←", gamepad: "←" },
  right: { keys: "→", touch: "→", gamepad: "→" },
  up: { keys: "↑", touch: "↑", gamepad: "↑" },
  down: { keys: "↓", touch: "↓", gamepad: "↓" },
  attack: { keys: "Space", touch: "Fire", gamepad: "X" },
  longJump: { keys: "Enter", touch: "Long jump", gamepad: "A" },
  highJump: { keys: "Backspace", touch: "High jump", gamepad: "B" },
  precise: { keys: "Shift", touch: "Precise", gamepad: "LB" },
  switch: { keys: "Tab", touch: "Switch", gamepad: "RB" },
  weapons: { keys: "E", touch: "Weapons", gamepad: "Y" },
  fuse: { keys: "1–5", touch: "Fuse", gamepad: "Left stick press" },
  mission: { keys: "M", touch: "Pause", gamepad: "Start" },
};

/** Hedgewars' missions name these keys in brackets. */
const HEDGEWARS_KEYS: Record<string, NamedControl> = {
  "[Space]": "attack",
  "[Enter]": "longJump",
  "[Backspace]": "highJump",
  "[Left Shift]": "precise",
  "[Tab]": "switch",
  "[Tabulator]": "switch",
  "[Right click]": "weapons",
  "[M]": "mission",
};

/** Puts the device's name for a control, such as `[A]`, in the place of each `{longJump}` or `[Enter]`. */
export function nameControls(text: string, device: Device): string {
  return text.replace(/\{\w+\}|\[[\w ]+\]/g, (mark) => {
    const name = mark.startsWith("{") ? mark.slice(1, -1) : device !== "keys" && HEDGEWARS_KEYS[mark];
    return name && Object.hasOwn(CONTROL_NAMES, name) ? `[${CONTROL_NAMES[name as NamedControl][device]}]` : mark;
  });
}
