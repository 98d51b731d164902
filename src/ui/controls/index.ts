import type { Prompt } from "../../core/timeline/direction.ts";
import type { Point } from "../../render/geometry.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { askedBy, isSamePrompt } from "../prompt.ts";
import { HeldControls, type Send } from "./commands.ts";
import { PadControls, readPads } from "./gamepad.ts";
import { Keyboard } from "./keyboard.ts";
import { listenToPointer } from "./pointer.ts";
import type { Appearance } from "./press-guard.ts";
import { pressGuard } from "./presses.ts";

export type { Command, MenuCommand } from "./commands.ts";

const PAN_PX_PER_MS = 0.8;

export interface ControlsOptions {
  /** The element that the view draws in. It takes clicks, drags and the focus. */
  stage: HTMLElement;
  /** Where keys are heard. By default, anywhere in the window. */
  keys?: HTMLElement | Window;
  send: Send;
  inScene(): boolean;
}

/** Turns keys, the mouse, fingers and gamepads into commands. */
export class Controls {
  readonly held: HeldControls;
  private readonly keyboard: Keyboard;
  private readonly pads: PadControls;
  private readonly listening = new AbortController();
  private suspended = false;
  /** When the stage last began to take presses for something else. */
  private changed?: Appearance;
  private before: { inScene: boolean; asked?: Prompt } = { inScene: false };
  /** What last moved the pointer. A finger leaves none behind. */
  private pointedBy: "keys" | "finger" | Point = "keys";

  constructor(private readonly options: ControlsOptions) {
    const { stage, keys = window, inScene } = options;
    const { signal } = this.listening;
    const isStray = () => this.changed !== undefined && pressGuard.refuses(this.changed);
    const send: Send = (command) => {
      if (!this.suspended && !(command.kind === "point" && isStray())) options.send(command);
    };
    this.held = new HeldControls(send);
    this.keyboard = new Keyboard({ stage, send, held: this.held, inScene, isStray });
    this.pads = new PadControls({ send, held: this.held, inScene, isStray });

    stage.tabIndex = 0;
    stage.style.touchAction = "none";
    listenToPointer(stage, send, signal);
    const track = ({ pointerType, clientX, clientY }: PointerEvent) => {
      this.pointedBy = pointerType === "touch" ? "finger" : { x: clientX, y: clientY };
    };
    for (const type of ["pointerdown", "pointermove"] as const) window.addEventListener(type, track, { signal });
    keys.addEventListener("keydown", (event) => this.suspended || this.keyboard.keyDown(event as KeyboardEvent), {
      signal,
    });
    window.addEventListener("keyup", (event) => this.keyboard.keyUp(event), { signal });
    // The key will come up in another window, where we cannot hear it.
    window.addEventListener("blur", () => this.releaseAll(), { signal });
    document.addEventListener("visibilitychange", () => this.releaseAll(), { signal });
  }

  /** Where in the window the player is pointing: the mouse, or the middle of a picture that keys or a pad move. */
  get pointer(): Point | undefined {
    if (this.pointedBy === "finger") return undefined;
    return this.pointedBy === "keys" ? centre(this.options.stage) : this.pointedBy;
  }

  get wantsMission(): boolean {
    return this.keyboard.missionKey !== undefined;
  }

  /** Call with each snapshot that is shown. A key means something else once a scene or a prompt comes or goes. */
  follow({ inScene, direction: { prompt } }: Snapshot, skipped = false): void {
    const asked = askedBy(prompt);
    const { before } = this;
    if (inScene !== before.inScene || !isSamePrompt(asked, before.asked))
      this.changed = pressGuard.appear(inScene || skipped ? "expected" : "sudden");
    this.before = { inScene, asked };
  }

  /** While a menu is open: lets go of everything, and sends nothing more. */
  suspend(suspended: boolean): void {
    if (suspended) this.releaseAll();
    else this.pads.ignore(readPads().down);
    this.changed = pressGuard.appear("expected");
    this.suspended = suspended;
  }

  /** Call on every frame, for gamepads and held pan keys. */
  update(ms: number): void {
    if (this.suspended) return;
    const { send } = this.options;
    const pads = readPads();
    this.pads.update(pads, ms);
    const [x, y] = this.keyboard.pan;
    const [dx, dy] = [(x + pads.pan[0]) * PAN_PX_PER_MS * ms, (y + pads.pan[1]) * PAN_PX_PER_MS * ms];
    if (dx === 0 && dy === 0) return;
    this.pointedBy = "keys";
    send({ kind: "pan", dx, dy });
  }

  destroy(): void {
    this.listening.abort();
  }

  private releaseAll(): void {
    this.held.releaseAll();
    this.keyboard.releaseAll();
  }
}

function centre(stage: HTMLElement) {
  const { left, top, width, height } = stage.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}
