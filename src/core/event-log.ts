import { SAVE, type Saved, type SavesItself } from "../base/saved-state.ts";
import type { StoryEvent } from "./state.ts";

const BYTES_PER_EVENT = 64;

/** What has happened in a run. How far it has been read is no part of the run, so a checkpoint leaves that alone. */
export class EventLog implements SavesItself {
  /** Forgotten events count too, so that a tool that keeps them and one that does not stop at the same place. */
  heldBytes = 0;
  private events: StoryEvent[] = [];
  /** How many came before `events`. */
  private forgotten = 0;
  private taken = 0;

  get all(): readonly StoryEvent[] {
    return this.events;
  }

  add(event: StoryEvent): void {
    this.events.push(event);
    this.heldBytes += BYTES_PER_EVENT;
    for (const value of Object.values(event)) if (typeof value === "string") this.heldBytes += value.length;
  }

  /** The events since the last call. */
  take(): StoryEvent[] {
    const unread = this.events.slice(this.taken - this.forgotten);
    this.taken += unread.length;
    return unread;
  }

  /** After going back in time: what happens again is given again. */
  unreadFuture(): void {
    this.taken = Math.min(this.taken, this.forgotten + this.events.length);
  }

  /** Frees the memory of all so far. */
  forget(): void {
    this.forgotten += this.events.length;
    this.events = [];
  }

  /** The list is only ever added to, so checkpoints share it, and each keeps its own length. */
  [SAVE](): Saved {
    const { events, forgotten, heldBytes } = this;
    const { length } = events;
    return { bytes: 0, restore: () => Object.assign(this, { events: events.slice(0, length), forgotten, heldBytes }) };
  }
}
