/** After a longer frame the story falls behind the clock, rather than leaping past what the player has not seen. */
const LONGEST_FRAME_MS = 250;

/** Turns the time between frames into whole ticks. It decides only when ticks run, never what happens in them. */
export class FrameClock {
  private remainder = 0;

  /** For the `wordsLeft` ticks that the line on screen is held, time passes at `readingSpeed`. */
  ticksDue(frameMs: number, wordsLeft: number, readingSpeed: number): number {
    const ms = Math.max(0, Math.min(frameMs, LONGEST_FRAME_MS));
    const readingMs = Math.min(ms, Math.max(0, wordsLeft) / readingSpeed);
    const due = this.remainder + readingMs * readingSpeed + (ms - readingMs);
    this.remainder = due % 1;
    return Math.floor(due);
  }
}
