import { Fault } from "../../../base/fault.ts";
import { NotFetched } from "../../../content/file-system.ts";
import type { Input, LoggedInput } from "../../../core/input.ts";
import type { StoryEvent } from "../../../core/state.ts";
import type { RunOptions } from "../../../session/options.ts";
import { createSession } from "../../../stages/index.ts";
import { type Played, Reel } from "./reel.ts";

/** Everything that decides a run in the studio. */
export interface Take extends Omit<RunOptions, "inputs"> {
  played: readonly Played[];
}

/** A mission that remembers all that has happened in it, and the fault that stopped it. */
export class Run {
  readonly events: StoryEvent[] = [];
  readonly reel: Reel;
  /** Nothing if the mission could not even be set up. */
  mission?: ReturnType<typeof createSession>;
  fault?: Fault;
  /** The run stopped for a file that had not arrived: await this, and start another. */
  awaited?: NotFetched;

  constructor(private readonly firstTake: Take) {
    this.reel = new Reel(firstTake.played);
    this.attempt(() => {
      this.mission = createSession(firstTake);
      this.mission.start();
    });
  }

  get tick(): number {
    return this.mission?.tick ?? 0;
  }

  /** The inputs so far. */
  get inputs(): readonly LoggedInput[] {
    return this.mission?.inputs ?? [];
  }

  /** What makes this very run again, with all that has been played into it. */
  get take(): Take {
    return { ...this.firstTake, played: this.reel.played };
  }

  get over(): boolean {
    return Boolean(this.fault ?? this.awaited ?? this.mission?.ending);
  }

  /** Plays a new input. Those that were still to come are forgotten. */
  input(input: Input): void {
    this.reel.record(input, this.tick);
    this.mission?.input(input);
  }

  runTo(tick: number): void {
    while (this.tick < tick && !this.over) {
      this.attempt(() => this.mission?.runTo(Math.min(tick, this.tick + this.freeTicks)));
    }
  }

  /** Runs a frame's ticks, and on through any skip. */
  advance(ms: number): void {
    for (let left = ms; left > 0 && !this.over; ) {
      const part = Math.min(left, this.freeTicks);
      this.attempt(() => this.mission?.advance(part));
      left -= part;
    }
  }

  /** How far the run can go without missing an input. One that waits for a landmark may be due on any tick. */
  private get freeTicks(): number {
    const { finished, due = this.tick + 1 } = this.reel;
    return finished ? Number.POSITIVE_INFINITY : due - this.tick;
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof NotFetched) this.awaited = error;
      else if (error instanceof Fault) this.fault = error;
      else throw error;
    }
    for (const event of this.mission?.takeEvents() ?? []) {
      this.events.push(event);
      this.reel.see(event);
    }
    for (const input of this.reel.take(this.tick)) this.mission?.input(input);
  }
}
