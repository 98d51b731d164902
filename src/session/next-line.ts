import type { Stage } from "../core/stage.ts";
import type { Story } from "../core/story.ts";

/** "Next line": the rest of the time that a scene gives to the words on screen runs at once, and nothing more does. */
export class NextLine {
  private hurry?: { until: number; seen: string[] };

  constructor(
    private readonly story: Story,
    private readonly stage: Stage,
  ) {}

  get hurrying(): boolean {
    return this.hurry !== undefined;
  }

  /** The ms until the first of the words that are on screen, and that a scene waits on, have had their time. */
  get wordsLeft(): number {
    const { heldWords, tick } = this.story;
    const visible = heldWords.filter(
      (words) => words.text.trim() && (!("actor" in words) || this.stage.actor(words.actor)),
    );
    return visible.length > 0 ? Math.min(...visible.map(({ until }) => until)) - tick : 0;
  }

  press(): void {
    const { wordsLeft } = this;
    if (wordsLeft > 0) this.hurry = { until: this.story.tick + wordsLeft, seen: this.shownTexts() };
  }

  /** Call after each tick. It stops when those words go or are no longer waited on, and before anything new to read. */
  step(asking: boolean): void {
    if (!this.hurry) return;
    const { until, seen } = this.hurry;
    const { tick } = this.story;
    const goesOn = !asking && tick < until && tick + this.wordsLeft === until;
    if (!goesOn || this.shownTexts().some((text) => !seen.includes(text))) this.hurry = undefined;
  }

  private shownTexts(): string[] {
    const { bubbles, captions, panel } = this.story.state;
    return [...bubbles, ...captions].map(({ text }) => text).concat(panel ? [panel.title, ...panel.lines] : []);
  }
}
