import type { Input } from "../../../core/input.ts";
import type { StoryEvent } from "../../../core/state.ts";

/** An input that the author played, `ms` after a landmark of the story such as "sceneEnd 2". */
export interface Played {
  input: Input;
  after: string;
  ms: number;
}

const START = "start";
const LANDMARKS = new Set<StoryEvent["kind"]>(["sceneStart", "sceneEnd", "prompt"]);

/**
 * Plays the author's inputs into one run. They are timed from landmarks and not from tick 0,
 * so that a walk still follows its scene, and an answer its question, after an edit has moved those in time.
 */
export class Reel {
  private readonly landmarks = new Map([[START, 0]]);
  private readonly counts = new Map<string, number>();
  private latest = { after: START, tick: 0 };
  private taken = 0;
  /** The last input whose landmark has been passed. */
  private reached = -1;

  constructor(public played: readonly Played[]) {}

  get finished(): boolean {
    return this.taken === this.played.length;
  }

  /** The tick of the next input, if there is one and its landmark has been passed. */
  get due(): number | undefined {
    const next = this.played[this.taken];
    const landmark = next && this.landmarks.get(next.after);
    return next && landmark !== undefined ? landmark + next.ms : undefined;
  }

  see({ kind, tick }: StoryEvent): void {
    if (!LANDMARKS.has(kind)) return;
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    const name = `${kind} ${count}`;
    this.latest = { after: name, tick };
    this.landmarks.set(name, tick);
    this.reached = Math.max(
      this.reached,
      this.played.findLastIndex(({ after }) => after === name),
    );
  }

  /** The inputs that are due by a tick. One whose landmark the story has gone round is lost, unless it lets go. */
  take(tick: number): Input[] {
    const inputs: Input[] = [];
    for (let next = this.played[this.taken]; next; next = this.played[++this.taken]) {
      const { due } = this;
      if (due === undefined ? this.taken > this.reached : due > tick) break;
      if (due !== undefined || next.input.kind === "release") inputs.push(next.input);
    }
    return inputs;
  }

  /** Adds a new input, in place of all that were still to come. */
  record(input: Input, tick: number): void {
    const { after, tick: since } = this.latest;
    this.played = [...this.played.slice(0, this.taken++), { input, after, ms: tick - since }];
  }
}
