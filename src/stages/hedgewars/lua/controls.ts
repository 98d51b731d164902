import { MESSAGE } from "../../../core/constants/flags.ts";
import { AMMO_TYPES, type AmmoType } from "../../../core/constants/names.ts";
import type { Control, PlayInput } from "../../../core/input.ts";
import { LONGEST_FUSE_S, SLOTS } from "../control/choice.ts";
import type { World } from "../world.ts";
import type { CallScript } from "./callbacks.ts";

/** Each control's bit, and the word for it in callbacks and commands. One that is not `held` has no release. */
const KEYS: Record<Control, { bit: number; word: string; held: boolean }> = {
  left: { bit: MESSAGE.gmLeft, word: "Left", held: true },
  right: { bit: MESSAGE.gmRight, word: "Right", held: true },
  up: { bit: MESSAGE.gmUp, word: "Up", held: true },
  down: { bit: MESSAGE.gmDown, word: "Down", held: true },
  attack: { bit: MESSAGE.gmAttack, word: "Attack", held: true },
  precise: { bit: MESSAGE.gmPrecise, word: "Precise", held: true },
  longJump: { bit: MESSAGE.gmLJump, word: "LJump", held: false },
  highJump: { bit: MESSAGE.gmHJump, word: "HJump", held: false },
  switch: { bit: MESSAGE.gmSwitch, word: "Switch", held: false },
};

/** Gives inputs to the current hog, and tells the script of them, masked or not. */
export class Controls {
  constructor(
    private readonly world: World,
    private readonly call: CallScript,
  ) {}

  /** Takes the player's input. In a computer's turn the script is told only of the precise key, which skips scenes. */
  play(input: PlayInput): void {
    const { turn, inputMask } = this.world;
    if (turn.hog?.level && input.kind !== "release") {
      if (input.kind === "press" && input.control === "precise") this.call("onPrecise");
      return;
    }
    if (input.kind !== "release" && inputMask & MESSAGE.gmAttack) turn.readyTimeLeft = 0;
    this.give(input);
  }

  /** Runs one of `ParseCommand`'s commands, such as `+left` or `timer 2`. Says whether it is one of the controls. */
  command(text: string): boolean {
    const input = readCommand(text);
    if (input) this.give(input);
    return input !== undefined;
  }

  pick(type: AmmoType): void {
    this.world.hogControl.requests.weapon = type;
    this.ask(MESSAGE.gmWeapon, "onSetWeapon", AMMO_TYPES.indexOf(type));
  }

  private give(input: PlayInput): void {
    const { hogControl, inputMask } = this.world;
    switch (input.kind) {
      case "press":
        this.ask(KEYS[input.control].bit, `on${KEYS[input.control].word}`);
        break;
      case "release": {
        const { bit, word, held } = KEYS[input.control];
        if (!held) break;
        hogControl.keys.release(bit);
        this.call(`on${word}Up`);
        break;
      }
      case "weapon": {
        const type = AMMO_TYPES.find((each) => each === input.ammo);
        if (type) this.pick(type);
        break;
      }
      case "slot":
        if (!isWithin(input.slot, 0, SLOTS - 1)) break;
        hogControl.requests.slot = input.slot;
        this.ask(MESSAGE.gmSlot, "onSlot", input.slot);
        break;
      case "timer":
        if (!isWithin(input.seconds, 1, LONGEST_FUSE_S)) break;
        hogControl.requests.fuseSeconds = input.seconds;
        this.ask(MESSAGE.gmTimer, "onTimer", input.seconds);
        break;
      case "target":
        if (inputMask & MESSAGE.gmAttack) hogControl.point(input);
    }
  }

  private ask(bit: number, callback: string, ...args: number[]): void {
    const { keys } = this.world.hogControl;
    keys.press(bit);
    if (this.call(callback, ...args)) keys.cancel(bit);
  }
}

function isWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

function readCommand(text: string): PlayInput | undefined {
  const [, sign, name, argument = ""] = /^([+-]?)([a-z]+)(?: (.+))?$/s.exec(text) ?? [];
  const control = (Object.keys(KEYS) as Control[]).find((each) => KEYS[each].word.toLowerCase() === name);
  if (control) return { kind: sign === "-" ? "release" : "press", control };
  if (name === "timer") return { kind: "timer", seconds: Number(argument) };
  // These two take one byte: the weapon's number, and the slot's counted from "1".
  if (name === "setweap") return { kind: "weapon", ammo: AMMO_TYPES[argument.charCodeAt(0)] ?? "" };
  if (name === "slot") return { kind: "slot", slot: argument.charCodeAt(0) - "1".charCodeAt(0) };
  return undefined;
}
