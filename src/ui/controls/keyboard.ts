import { CONTROL_KEYS, type Control } from "../../core/input.ts";
import type { ButtonOptions, Command } from "./commands.ts";

const ZOOM_STEP = 1.2;

const PAN_KEYS: Record<string, readonly [number, number]> = {
  KeyA: [-1, 0],
  KeyD: [1, 0],
  KeyW: [0, -1],
  KeyS: [0, 1],
};

/** By `KeyboardEvent.key`, so that the letter on the key is the letter in the hint. */
const COMMAND_KEYS: Record<string, Command> = {
  escape: { kind: "skip" },
  n: { kind: "advance" },
  p: { kind: "menu", name: "pause" },
  e: { kind: "menu", name: "weapons" },
  t: { kind: "menu", name: "transcript" },
  v: { kind: "menu", name: "mute" },
  "+": { kind: "zoom", factor: ZOOM_STEP },
  "=": { kind: "zoom", factor: ZOOM_STEP },
  "-": { kind: "zoom", factor: 1 / ZOOM_STEP },
};

export interface KeyboardOptions extends ButtonOptions {
  stage: HTMLElement;
}

export class Keyboard {
  /** The code of the key that is held to see the mission again. */
  missionKey?: string;
  private readonly panning = new Set<string>();

  constructor(private readonly options: KeyboardOptions) {}

  /** The way that the pan keys point. */
  get pan(): readonly [number, number] {
    const ways = [...this.panning].map((code) => PAN_KEYS[code] ?? [0, 0]);
    return [ways.reduce((sum, [x]) => sum + x, 0), ways.reduce((sum, [, y]) => sum + y, 0)];
  }

  keyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || this.belongsToPage(event)) return;
    const act = this.action(event);
    if (!act) return;
    event.preventDefault();
    if (!event.repeat) act();
  }

  keyUp({ code }: KeyboardEvent): void {
    this.options.held.release(code);
    this.panning.delete(code);
    if (code === this.missionKey) this.missionKey = undefined;
  }

  releaseAll(): void {
    this.missionKey = undefined;
    this.panning.clear();
  }

  private action(event: KeyboardEvent): (() => void) | undefined {
    const { send, held } = this.options;
    const { code } = event;
    const control = CONTROL_KEYS[code];
    if (control === "attack" || control === "longJump") return () => this.advanceOr(code, control);
    if (control) return () => held.press(code, control);
    // Hedgewars' missions tell the player to hold M.
    if (event.key.toLowerCase() === "m") return () => (this.missionKey = code);
    if (code in PAN_KEYS) return () => this.panning.add(code);
    if (/^Digit[1-5]$/.test(code)) return () => send({ kind: "timer", seconds: Number(code.at(-1)) });
    const command = COMMAND_KEYS[event.key.toLowerCase()];
    return command && (() => send(command));
  }

  /** In a scene these keys also move past a line. */
  private advanceOr(code: string, control: Control): void {
    const { send, held, inScene, isStray } = this.options;
    if (isStray()) return;
    if (inScene()) send({ kind: "advance" });
    held.press(code, control);
  }

  /** Fields, dialogs, buttons and the transcript keep the keys that they are worked with. */
  private belongsToPage({ target, code, shiftKey }: KeyboardEvent): boolean {
    if (code === "Tab") return target !== this.options.stage || shiftKey || this.options.inScene();
    if (!(target instanceof HTMLElement)) return false;
    if (target.isContentEditable || target.closest("input, textarea, select, dialog")) return true;
    if (target.closest("button, a, summary")) return code === "Space" || code.endsWith("Enter");
    return target.role === "log" && /^(Arrow(Up|Down)|Space)$/.test(code);
  }
}
