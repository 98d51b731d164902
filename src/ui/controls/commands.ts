import type { Control, Input } from "../../core/input.ts";

export type MenuCommand = "pause" | "weapons" | "fuse" | "transcript" | "mute";

/** What the player asks of the page rather than of the story. */
type PageCommand =
  | { kind: "menu"; name: MenuCommand }
  /** Moves the camera by this many screen px. */
  | { kind: "pan"; dx: number; dy: number }
  | { kind: "zoom"; factor: number }
  /** A click or tap, in the window's coordinates. */
  | { kind: "point"; x: number; y: number };

export type Command = Input | PageCommand;
export type Send = (command: Command) => void;

/** What keys and gamepad buttons work through. */
export interface ButtonOptions {
  send: Send;
  held: HeldControls;
  inScene(): boolean;
  /** Whether the latest press was meant for a line, a prompt or a menu that has just gone. */
  isStray(): boolean;
}

const ARROWS = ["left", "right", "up", "down"] as const;

/** Which keys, fingers and buttons hold each control, so that it is pressed by the first and released by the last. */
export class HeldControls {
  private readonly holders = new Map<string, Control>();

  constructor(private readonly send: Send) {}

  press(holder: string, control: Control): void {
    const wasHeld = this.isHeld(control);
    this.holders.set(holder, control);
    if (!wasHeld) this.send({ kind: "press", control });
  }

  release(holder: string): void {
    const control = this.holders.get(holder);
    this.holders.delete(holder);
    if (control && !this.isHeld(control)) this.send({ kind: "release", control });
  }

  /** Presses again the arrows that are being held. Fire and the jumps must be meant afresh. */
  renewArrows(): void {
    for (const control of ARROWS) if (this.isHeld(control)) this.send({ kind: "press", control });
  }

  releaseAll(): void {
    for (const holder of [...this.holders.keys()]) this.release(holder);
  }

  private isHeld(control: Control): boolean {
    return [...this.holders.values()].includes(control);
  }
}
