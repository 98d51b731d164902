import type { Input, LoggedInput } from "../../../core/input.ts";
import type { StoryEvent } from "../../../core/state.ts";

/**
 * An input that came `ms` after a landmark of the story, such as "sceneEnd 2". Timed this way, a walk still follows
 * its scene, and an answer its question, after an edit has moved those in time.
 */
export interface TimedInput {
  input: Input;
  landmark: string;
  ms: number;
}

const LANDMARK_KINDS = new Set<StoryEvent["kind"]>(["sceneStart", "sceneEnd", "prompt"]);

/** The landmarks that a session has passed. */
export class Landmarks {
  /** By name, in the order in which they came. */
  readonly ticks = new Map([["start", 0]]);
  private readonly counts = new Map<string, number>();
  private eventsRead = 0;

  /** Give it all of the session's events each time: it reads only the new ones. */
  read(events: readonly StoryEvent[]): this {
    for (const { kind, tick } of events.slice(this.eventsRead)) {
      this.eventsRead++;
      if (!LANDMARK_KINDS.has(kind)) continue;
      const count = (this.counts.get(kind) ?? 0) + 1;
      this.counts.set(kind, count);
      this.ticks.set(`${kind} ${count}`, tick);
    }
    return this;
  }

  /** Times each input from the last landmark before it. One on the input's own tick may be what the input caused. */
  time(inputs: readonly LoggedInput[]): TimedInput[] {
    const passed = [...this.ticks];
    return inputs.map(({ tick, ...input }) => {
      const [landmark, since] = passed.findLast(([, at]) => at < tick) ?? ["start", 0];
      return { input, landmark, ms: tick - since };
    });
  }
}
