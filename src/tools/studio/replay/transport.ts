import type { Fault } from "../../../base/fault.ts";
import type { Control, Input } from "../../../core/input.ts";
import type { Cue } from "../../../core/state.ts";
import { FrameClock } from "../../../session/frame-clock.ts";
import type { MissionSnapshot } from "../../../stages/index.ts";
import type { Goal } from "./goals.ts";
import { breathe, Replay } from "./replay.ts";
import type { Run, Take } from "./run.ts";
import { withLand } from "./survey.ts";

/** Long enough that drawing takes little from a replay, and short enough that the page answers at once. */
const SLICE_MS = 30;

export interface TransportListener {
  /** A script given to `load` has reached its goal, and is now the one that plays. */
  loaded(run: Run): void;
  /** A script given to `load` failed on the way. */
  broke(fault: Fault): void;
  /** The player has changed what comes next. */
  forked(): void;
}

/** The playhead: plays, pauses and seeks one run, and swaps it for another only when that one has a picture. */
export class Transport {
  run?: Run;
  /** Stays as it is while a replay is on its way. */
  picture?: MissionSnapshot;
  playing = false;
  speed = 1;
  private readonly pace = new FrameClock();
  private replay?: Replay;
  private loading = false;
  private pumping = false;
  /** Where the playhead has been put, until the run is there too. */
  private wanted?: number;

  constructor(private readonly listener: TransportListener) {}

  get tick(): number {
    return this.wanted ?? this.picture?.tick ?? 0;
  }

  get replaying(): boolean {
    return this.replay !== undefined;
  }

  /** Whether the run is anywhere else than the playhead. */
  get busy(): boolean {
    return this.replaying || this.wanted !== undefined;
  }

  /** Whether nothing that was played earlier is still to come. */
  get live(): boolean {
    return this.run?.reel.finished ?? true;
  }

  /** Replays other files or options. The latest request wins. */
  load(take: Take, goal: Goal): void {
    this.loading = true;
    this.begin(new Replay(take, goal));
  }

  clear(): void {
    this.run = this.picture = this.replay = this.wanted = undefined;
    this.playing = this.loading = false;
  }

  seek(tick: number): void {
    const wanted = Math.max(0, Math.round(tick));
    if (this.replay) this.replay.goal = () => wanted;
    else if (this.run) this.begin(new Replay(this.run.take, () => wanted, this.run));
    else return;
    this.wanted = wanted;
  }

  /** Moves the playhead and shows a picture from near there, at no cost. A `seek` must follow. */
  preview(tick: number, still: MissionSnapshot | undefined): void {
    if (!this.run || this.loading) return;
    this.replay = undefined;
    this.wanted = Math.round(tick);
    const { picture } = this;
    const isNearer = still && picture && Math.abs(still.tick - tick) < Math.abs(picture.tick - tick);
    if (isNearer) this.picture = withLand(still, picture.stage.land);
  }

  play(): void {
    if (this.run?.over && !this.busy) this.seek(0);
    this.playing = this.run !== undefined;
  }

  pause(): void {
    this.playing = false;
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  /** Lets go of a control, even while paused, if the run has it held. */
  release(control: Control): void {
    if (this.live && heldAfter(this.run?.inputs ?? []).has(control)) this.input({ kind: "release", control });
  }

  /** Plays an input into the run. What had been played after this moment is forgotten. */
  input(input: Input): void {
    const { run } = this;
    if (!run || this.busy || run.over) return;
    // Their releases are about to be forgotten.
    for (const control of this.live ? [] : heldAfter(run.inputs)) run.input({ kind: "release", control });
    run.input(input);
    this.listener.forked();
  }

  /** Runs the ticks that are due `ms` after the last frame, and gives their sounds. */
  frame(ms: number): Cue[] {
    const { run } = this;
    if (!run?.mission || !this.playing || this.busy) return [];
    run.advance(Math.round(this.pace.ticksDue(ms, 0, 1) * this.speed));
    if (run.awaited) {
      this.seek(run.tick + 1);
      return [];
    }
    this.picture = run.mission.snapshot();
    if (run.over) this.pause();
    return run.mission.takeCues();
  }

  private begin(replay: Replay): void {
    this.replay = replay;
    if (!this.pumping) void this.pump();
  }

  private async pump(): Promise<void> {
    this.pumping = true;
    try {
      while (this.replay) {
        await breathe();
        const replay: Replay | undefined = this.replay;
        const run = await replay?.work(SLICE_MS);
        if (run && replay === this.replay) this.arrive(run);
      }
    } catch (error) {
      this.replay = this.wanted = undefined;
      this.loading = false;
      throw error;
    } finally {
      this.pumping = false;
    }
  }

  private arrive(run: Run): void {
    const { loading } = this;
    this.replay = this.wanted = undefined;
    this.loading = false;
    if (loading && run.fault) {
      this.pause();
      this.listener.broke(run.fault);
      // A seek may have been cut short, leaving the old run somewhere else than its picture.
      if (this.run && this.run.tick !== this.tick) this.seek(this.tick);
    } else if (run.mission) {
      this.run = run;
      this.picture = run.mission.snapshot();
      if (loading) this.listener.loaded(run);
    }
  }
}

function heldAfter(inputs: readonly Input[]): Set<Control> {
  const held = new Set<Control>();
  for (const input of inputs) {
    if (input.kind === "press") held.add(input.control);
    if (input.kind === "release") held.delete(input.control);
  }
  return held;
}
