import type { Control } from "../../core/input.ts";
import type { ButtonOptions, Command } from "./commands.ts";

/** The buttons of the standard mapping, in order. */
const BUTTONS = "a b x y lb rb lt rt back start ls rs up down left right".split(" ");
const STICK_PUSHED = 0.5;
const STICK_AT_REST = 0.2;
const ZOOM_PER_MS = 1.001;

const CONTROL_BUTTONS: Record<string, Control> = {
  left: "left",
  right: "right",
  up: "up",
  down: "down",
  a: "longJump",
  b: "highJump",
  x: "attack",
  lb: "precise",
  rb: "switch",
};

/** A stray press of one of these would jump or fire. */
const ACTING_BUTTONS = ["a", "b", "x"];

const COMMAND_BUTTONS: Record<string, Command> = {
  y: { kind: "menu", name: "weapons" },
  ls: { kind: "menu", name: "fuse" },
  start: { kind: "menu", name: "pause" },
  back: { kind: "skip" },
};

export interface PadState {
  /** The names of the buttons that are down. The left stick counts as the direction pad. */
  down: Set<string>;
  /** The right stick. */
  pan: readonly [number, number];
}

/** All connected pads as one. */
export function readPads(): PadState {
  const down = new Set<string>();
  let pan: PadState["pan"] = [0, 0];
  for (const pad of navigator.getGamepads?.() ?? []) {
    if (!pad) continue;
    for (const [index, name] of BUTTONS.entries()) if (pad.buttons[index]?.pressed) down.add(name);
    const [x = 0, y = 0, panX = 0, panY = 0] = pad.axes;
    if (Math.abs(x) > STICK_PUSHED) down.add(x < 0 ? "left" : "right");
    if (Math.abs(y) > STICK_PUSHED) down.add(y < 0 ? "up" : "down");
    if (Math.hypot(panX, panY) > STICK_AT_REST) pan = [panX, panY];
  }
  return { down, pan };
}

/** Turns the pads' buttons into commands. Pads have no events, so it is asked on every frame. */
export class PadControls {
  /** A button that was down before play began was meant for the menu. */
  private before = readPads().down;

  constructor(private readonly options: ButtonOptions) {}

  update({ down }: PadState, ms: number): void {
    const { send, held, inScene, isStray } = this.options;
    for (const name of this.before) if (!down.has(name)) held.release(`pad ${name}`);
    for (const name of down) {
      if (this.before.has(name) || (ACTING_BUTTONS.includes(name) && isStray())) continue;
      const control = CONTROL_BUTTONS[name];
      const command = COMMAND_BUTTONS[name];
      if (name === "a" && inScene()) send({ kind: "advance" });
      if (control) held.press(`pad ${name}`, control);
      if (command) send(command);
    }
    if (down.has("lt") !== down.has("rt")) send({ kind: "zoom", factor: ZOOM_PER_MS ** (down.has("rt") ? ms : -ms) });
    this.ignore(down);
  }

  /** Takes these buttons as already dealt with. */
  ignore(down: Set<string>): void {
    this.before = down;
  }
}
