import { NotFetched } from "../content/file-system.ts";
import type { Input } from "../core/input.ts";
import type { Cue, StoryEvent } from "../core/state.ts";
import { FrameClock } from "./frame-clock.ts";
import { type Mission, seek } from "./mission.ts";
import { SkipGuard } from "./skip-guard.ts";
import type { MissionSnapshot } from "./snapshot.ts";

/** What one frame has to show. */
export interface PlaybackUpdate {
  snapshot: MissionSnapshot;
  /** What has happened since the last frame. No event comes twice. */
  events: StoryEvent[];
  cues: Cue[];
  /** Whether those events went by unseen, in a skip. */
  skipped: boolean;
}

/** A mission run against the clock, with no screen of its own. */
export class Playback {
  private readonly pace = new FrameClock();
  snapshot: MissionSnapshot;
  private readonly skipGuard = new SkipGuard();
  /** `fetching` and `failed` leave the mission stopped in the middle of a tick. */
  private state: "running" | "fetching" | "failed" = "running";
  private waitingInputs: Input[] = [];
  private eventsTaken = 0;
  private eventsToDrop = 0;
  private skipAsked = false;

  constructor(
    public mission: Mission,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.snapshot = mission.snapshot();
  }

  get fetching(): boolean {
    return this.state === "fetching";
  }

  /** Whether a scene is waiting for a line to be read. */
  get reading(): boolean {
    const { prompt } = this.snapshot.direction;
    return prompt ? prompt.kind === "dismiss" : this.wordsLeft > 0;
  }

  input(input: Input): void {
    const { mission } = this;
    if (input.kind === "skip") {
      const wanted = mission.inScene && !mission.fastForwarding && this.skipGuard.allows(mission.tick);
      if (!wanted || this.state !== "running") return;
      this.skipAsked = true;
    }
    if (this.state === "running") mission.input(input);
    else if (input.kind === "release") this.waitingInputs.push(input);
  }

  /** Ignores skips for a moment: the key that closed a menu may be pressed once too often. */
  ignoreSkips(): void {
    this.skipGuard.close(this.mission.tick);
  }

  /** Runs the ticks that are due `ms` after the last frame. While paused, give no `ms`. */
  frame(ms: number | undefined, readingSpeed = 1): PlaybackUpdate {
    const { mission } = this;
    if (this.state !== "running") return { snapshot: this.snapshot, events: [], cues: [], skipped: false };
    const skipping = this.skipAsked || mission.services.story.fastForwarding;
    try {
      const due = ms === undefined ? 0 : this.pace.ticksDue(ms, this.wordsLeft, readingSpeed);
      if (ms !== undefined) mission.advance(due);
      const stepped = mission.tick !== this.snapshot.tick;
      if (stepped) this.skipAsked = false;
      // In slow motion the picture moves on between ticks.
      if (stepped || due > 0) this.snapshot = mission.snapshot();
    } catch (error) {
      void this.recover(error);
    }
    const events = mission.takeEvents().slice(this.eventsToDrop);
    this.eventsToDrop = 0;
    this.eventsTaken += events.length;
    this.skipGuard.watch(events, this.snapshot);
    const skipped = skipping || events.some((event) => event.kind === "sceneEnd" && event.skipped);
    return { snapshot: this.snapshot, events, cues: mission.takeCues(), skipped };
  }

  private get wordsLeft(): number {
    return this.mission.services.story.wordsHeldUntil - this.mission.tick;
  }

  /** A script that read a file which had not arrived is run again, up to and through the tick that read it. */
  private async recover(error: unknown): Promise<void> {
    try {
      if (!(error instanceof NotFetched)) throw error;
      this.state = "fetching";
      await error.fetch();
      this.mission = await seek(this.mission, this.mission.tick + 1);
      this.eventsToDrop = this.eventsTaken;
      this.state = "running";
      for (const input of this.waitingInputs.splice(0)) this.mission.input(input);
    } catch (failure) {
      this.state = "failed";
      this.onFault(failure);
    }
  }
}
