import type { World } from "../world.ts";

/** Turns presses and releases into the current hog's message, as far as the input mask allows. */
export class Keys {
  /** The bits that presses have set. A release leaves alone those that a script has. */
  private down = 0;
  /** Pressed since the last tick. Their release waits for one, so that the quickest tap is felt. */
  private fresh = 0;
  private letGo = 0;

  constructor(private readonly world: World) {}

  press(bit: number): void {
    const { turn, inputMask } = this.world;
    if (!turn.hog || !(inputMask & bit)) return;
    turn.hog.message |= bit;
    this.down |= bit;
    this.fresh |= bit;
    this.letGo &= ~bit;
  }

  release(bit: number): void {
    const { hog } = this.world.turn;
    this.letGo |= bit & this.fresh;
    const released = bit & this.down & ~this.fresh;
    if (hog) hog.message &= ~released;
    this.down &= ~released;
  }

  /** Takes a press back before the hog has felt it. */
  cancel(bit: number): void {
    this.fresh &= ~bit;
    this.release(bit);
  }

  /** Runs after each tick. */
  step(): void {
    if (this.fresh === 0) return;
    const { letGo } = this;
    this.fresh = this.letGo = 0;
    this.release(letGo);
  }
}
