import { NotFetched } from "../content/file-system.ts";
import type { Input } from "../core/input.ts";
import type { Cue, StoryEvent } from "../core/state.ts";
import type { UnshownFile } from "../script/picture-uses.ts";
import { FrameClock } from "./frame-clock.ts";
import type { Session } from "./session.ts";
import { SkipGuard } from "./skip-guard.ts";
import type { Snapshot } from "./snapshot.ts";

/** What one frame has to show. */
export interface PlaybackUpdate {
  snapshot: Snapshot;
  /** What has happened since the last frame. No event comes twice. */
  events: StoryEvent[];
  cues: Cue[];
  /** Whether those events went by unseen, in a skip. */
  skipped: boolean;
}

/** A session run against the clock, with no screen of its own. After a seek, make a new one. */
export class Playback {
  snapshot: Snapshot;
  private readonly clock = new FrameClock();
  private readonly skipGuard = new SkipGuard();
  private state: "running" | "fetching" | "failed" = "running";
  private skipAsked = false;
  private readonly warnedOf = new Set<string>();

  constructor(
    readonly session: Session,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.snapshot = session.snapshot();
  }

  /** Whether the story is held until a file arrives. */
  get fetching(): boolean {
    return this.state === "fetching";
  }

  /** Whether a scene is waiting for a line to be read. */
  get reading(): boolean {
    const { prompt } = this.snapshot.direction;
    return prompt ? prompt.kind === "dismiss" : this.session.wordsLeft > 0;
  }

  /** While the story is held, only a release counts. */
  input(input: Input): void {
    const { session } = this;
    if (this.state !== "running" && input.kind !== "release") return;
    if (input.kind === "skip") {
      if (!session.inScene || session.fastForwarding || !this.skipGuard.allows(session.tick)) return;
      this.skipAsked = true;
    }
    session.input(input);
  }

  /** Ignores skips for a moment: the key that closed a menu may be pressed once too often. */
  ignoreSkips(): void {
    this.skipGuard.close(this.session.tick);
  }

  /** Runs the ticks that are due `ms` after the last frame. While paused, give no `ms`. */
  frame(ms: number | undefined, readingSpeed = 1): PlaybackUpdate {
    const { session } = this;
    const skipping = this.skipAsked || session.context.story.fastForwarding;
    if (ms !== undefined && this.state === "running") {
      this.advance(this.clock.ticksDue(ms, session.wordsLeft, readingSpeed));
    }
    const events = session.takeEvents();
    this.skipGuard.watch(events, this.snapshot);
    const skipped = skipping || events.some((event) => event.kind === "sceneEnd" && event.skipped);
    return { snapshot: this.snapshot, events, cues: session.takeCues(), skipped };
  }

  /** A warning for each file that the view cannot show, the first time that it is given. */
  newWarnings(unshown: readonly UnshownFile[]): StoryEvent[] {
    const { context, tick } = this.session;
    const fresh = unshown.filter(({ path }) => !this.warnedOf.has(path));
    for (const { path } of fresh) this.warnedOf.add(path);
    return fresh.map((file) => context.pictures.warningFor(file, tick));
  }

  private advance(due: number): void {
    const { session } = this;
    try {
      session.advance(due);
      const stepped = session.tick !== this.snapshot.tick;
      if (stepped) this.skipAsked = false;
      // In slow motion the view moves on between ticks.
      if (stepped || due > 0) this.snapshot = session.snapshot();
    } catch (error) {
      if (error instanceof NotFetched) this.waitFor(error);
      else this.fail(error);
    }
  }

  private waitFor(file: NotFetched): void {
    this.state = "fetching";
    const goOn = () => {
      this.state = "running";
    };
    file.fetch().then(goOn, (error) => this.fail(error));
  }

  private fail(error: unknown): void {
    this.state = "failed";
    this.onFault(error);
  }
}
