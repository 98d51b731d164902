import type { World } from "../world.ts";

/** Turns presses and releases into the current hog's message, as far as the input mask allows. */
export class Keys {
  /** The bits that presses have set. A release leaves alone those that a script has set. */
  private down = 0;
  /** Pressed since the last tick. Their release waits for one, so that the quickest tap still counts. */
  private justPressed = 0;
  private releasedEarly = 0;

  constructor(private readonly world: World) {}

  press(bit: number): void {
    const { turn, inputMask } = this.world;
    if (!turn.hog || !(inputMask & bit)) return;
    turn.hog.message |= bit;
    this.down |= bit;
    this.justPressed |= bit;
    this.releasedEarly &= ~bit;
  }

  release(bit: number): void {
    const { hog } = this.world.turn;
    this.releasedEarly |= bit & this.justPressed;
    const released = bit & this.down & ~this.justPressed;
    if (hog) hog.message &= ~released;
    this.down &= ~released;
  }

  /** Takes a press back before the hog has acted on it. */
  cancel(bit: number): void {
    this.justPressed &= ~bit;
    this.release(bit);
  }

  /** Runs after each tick. */
  step(): void {
    if (this.justPressed === 0) return;
    const { releasedEarly } = this;
    this.justPressed = this.releasedEarly = 0;
    this.release(releasedEarly);
  }
}
