import type { StoryEvent } from "../../../core/state.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import type { SavedVariable } from "./index.ts";

/** Holds back what a scene saves until the scene has ended, so that a reload finds all of it or none. */
export class SaveGate {
  private held: (SavedVariable & { tick: number })[] = [];
  /** How many of those were saved before the scene that is playing. */
  private beforeScene: number | undefined;

  /** What has been saved, and not yet let through. */
  get waiting(): readonly SavedVariable[] {
    return this.held;
  }

  /** Takes a frame's events, and returns the variables that may now be stored. */
  pass(events: readonly StoryEvent[], { story, ending }: Snapshot<unknown>): SavedVariable[] {
    for (const event of events) {
      if (event.kind === "save") this.held.push(event);
      else if (event.kind === "sceneStart") this.beforeScene = this.held.length;
      else if (event.kind === "sceneEnd") this.beforeScene = undefined;
    }
    if (ending || story.closing) return this.held.splice(0);
    if (this.beforeScene !== undefined) {
      const ready = this.held.splice(0, this.beforeScene);
      this.beforeScene = 0;
      return ready;
    }
    // A script may raise the letterbox by itself, with no Animate scene.
    const { on, since } = story.cinematic;
    return this.held.splice(0, this.held.filter(({ tick }) => !on || tick <= since).length);
  }
}
