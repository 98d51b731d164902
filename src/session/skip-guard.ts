import type { StoryEvent } from "../core/state.ts";
import type { Snapshot } from "./snapshot.ts";

/** About as long as a person takes to see that a scene is over. In story time, so it replays exactly. */
const SECOND_THOUGHT_MS = 400;

/** Keeps a double or late press, meant for a scene that has just ended, from skipping the one that follows. */
export class SkipGuard {
  private closedUntil = 0;
  private wasInScene = false;

  watch(events: readonly StoryEvent[], { tick, inScene }: Pick<Snapshot, "tick" | "inScene">): void {
    const ended = (this.wasInScene && !inScene) || events.some(({ kind }) => kind === "sceneEnd");
    if (ended) this.close(tick);
    this.wasInScene = inScene;
  }

  close(tick: number): void {
    this.closedUntil = tick + SECOND_THOUGHT_MS;
  }

  allows(tick: number): boolean {
    return tick >= this.closedUntil;
  }
}
