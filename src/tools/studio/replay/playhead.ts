import { batch, computed, signal } from "@preact/signals";
import { Fault } from "../../../base/fault.ts";
import { LoadGroup } from "../../../content/remote.ts";
import type { Control, Input } from "../../../core/input.ts";
import type { Cue } from "../../../core/state.ts";
import type { RunOptions } from "../../../session/options.ts";
import { Playback } from "../../../session/playback.ts";
import type { Session } from "../../../session/session.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import type { Goal } from "./goals.ts";
import { Replay } from "./replay.ts";
import { nextTask, runInSlices } from "./slices.ts";
import type { TimedInput } from "./timed-inputs.ts";

/** `Playback` runs no more than this in one call, which is less than a slow frame at the highest speed. */
const LONGEST_STEP_MS = 250;

/** Plays, pauses and seeks the session that the studio shows. After an edit it keeps that one until the next is ready. */
export class Playhead {
  readonly session = signal<Session>();
  readonly snapshot = signal<Snapshot>();
  readonly inputs = signal<readonly TimedInput[]>([]);
  /** What has stopped the session at the playhead. */
  readonly fault = signal<Fault>();
  readonly playing = signal(false);
  readonly speed = signal(1);
  /** While `load` runs: the share of the way that it has come. */
  readonly progress = signal<number>();
  /** Where the playhead has been put, until the session is there too. */
  private readonly wanted = signal<number>();
  readonly tick = computed(() => this.wanted.value ?? this.snapshot.value?.tick ?? 0);
  /** Whether a seek or a load is under way. */
  readonly busy = computed(() => this.wanted.value !== undefined || this.progress.value !== undefined);
  private replay?: Replay;
  private playback?: Playback;
  /** The seek or load that is under way. */
  private work = new LoadGroup();

  /** `onInput` is told when the author has changed what comes next. */
  constructor(private readonly onInput: () => void) {}

  /**
   * Replays other files or options up to a goal, and then shows them. It rejects with a `Fault` if they fail on the
   * way, or with an `AbortError` if `group` is cancelled first. Either leaves the old session showing.
   */
  async load(options: RunOptions, inputs: readonly TimedInput[], goal: Goal, group: LoadGroup): Promise<void> {
    this.work.cancel();
    this.work = group;
    this.progress.value = 0;
    const sought = this.wanted.value;
    try {
      // Building the map cannot be sliced, so it gets a task to itself.
      await nextTask();
      const replay = await group.whenFetched(() => new Replay({ ...options, seekable: true }, inputs));
      await nextTask();
      const { session } = replay;
      // If the author moves the playhead meanwhile, the replay goes there instead.
      const target = () => (this.wanted.value === sought ? goal(session) : this.tick.value);
      await runInSlices(replay, target, group, () => {
        this.progress.value = session.tick / Math.max(1, target(), this.tick.value);
      });
      this.show(replay);
    } catch (error) {
      if (this.work === group) {
        this.progress.value = undefined;
        if (error instanceof Fault) this.pause();
        // The load may have cut a seek short.
        if (this.wanted.value !== undefined) this.moveTo(this.wanted.value);
      }
      throw error;
    }
  }

  clear(): void {
    this.work.cancel();
    this.work = new LoadGroup();
    this.pause();
    this.show(undefined);
  }

  /** Pauses at a tick. The latest call wins. */
  seek(tick: number): void {
    this.pause();
    this.moveTo(Math.max(0, Math.round(tick)));
  }

  play(): void {
    if (this.replay?.session.over && !this.busy.value) this.seek(0);
    this.playing.value = this.replay !== undefined;
  }

  pause(): void {
    this.playing.value = false;
  }

  toggle(): void {
    if (this.playing.value) this.pause();
    else this.play();
  }

  /** Lets go of a control, even while paused, if the author is holding it. */
  release(control: Control): void {
    if (this.replay?.isHolding(control)) this.input({ kind: "release", control });
  }

  /** Plays an input. What had been played after this moment is forgotten. */
  input(input: Input): void {
    const { replay } = this;
    if (!replay || this.busy.value || replay.session.over) return;
    replay.input(input);
    this.inputs.value = replay.inputs;
    this.onInput();
  }

  /** Runs the ticks that are due `ms` after the last frame, and gives their sounds. */
  frame(ms: number): Cue[] {
    const { replay, playback } = this;
    if (!replay || !playback || !this.playing.value || this.busy.value) return [];
    const cues: Cue[] = [];
    for (let left = Math.min(ms, LONGEST_STEP_MS) * this.speed.value; left > 0; ) {
      const step = Math.min(left, LONGEST_STEP_MS, replay.giveDueInputs());
      cues.push(...playback.frame(step).cues);
      left -= step;
    }
    this.snapshot.value = playback.snapshot;
    if (replay.session.over) this.pause();
    return cues;
  }

  private moveTo(tick: number): void {
    const { replay } = this;
    const loading = this.progress.value !== undefined;
    this.wanted.value = replay || loading ? tick : undefined;
    if (!replay || loading) return;
    this.work.cancel();
    const group = new LoadGroup();
    this.work = group;
    // A long way forward is shown as it goes by. The jump back to a checkpoint would only flicker.
    const showIfNearer = () => {
      const shown = this.snapshot.value?.tick ?? 0;
      if (Math.abs(replay.session.tick - tick) < Math.abs(shown - tick))
        this.snapshot.value = replay.session.snapshot();
    };
    runInSlices(replay, () => tick, group, showIfNearer).then(
      () => group.cancelled || this.show(replay),
      (error) => group.cancelled || this.show(replay, error),
    );
  }

  private show(replay: Replay | undefined, error?: unknown): void {
    this.replay = replay;
    this.playback = replay && new Playback(replay.session, (error) => this.stop(error));
    batch(() => {
      this.wanted.value = this.progress.value = undefined;
      this.session.value = replay?.session;
      this.snapshot.value = this.playback?.snapshot;
      this.inputs.value = replay?.inputs ?? [];
      this.fault.value = replay?.session.fault;
    });
    if (error) this.stop(error);
  }

  private stop(error: unknown): void {
    this.pause();
    if (error instanceof Fault) this.fault.value = error;
    else reportError(error);
  }
}
