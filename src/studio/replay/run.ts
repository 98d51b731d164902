import type { LoggedInput } from "../../api/input.ts";
import { Fault } from "../../base/fault.ts";
import { NotFetched } from "../../content/file-system.ts";
import { Mission } from "../../runtime/mission.ts";
import type { RunOptions } from "../../runtime/services.ts";
import type { StoryEvent } from "../../story/state.ts";

/** A mission that remembers all that has happened in it, and the fault that stopped it. */
export class Run {
  readonly events: StoryEvent[] = [];
  /** Nothing if the mission could not even be set up. */
  mission?: Mission;
  fault?: Fault;
  /** False if the script failed before its first tick, so that there is nothing to draw. */
  started = false;
  /** The run stopped for a file that had not arrived: await this, and start another. */
  awaited?: NotFetched;

  constructor(private readonly firstOptions: RunOptions) {
    this.attempt(() => {
      this.mission = new Mission(firstOptions);
      this.mission.start();
      this.started = true;
    });
  }

  get tick(): number {
    return this.mission?.tick ?? 0;
  }

  get inputs(): readonly LoggedInput[] {
    return this.mission?.inputs ?? [];
  }

  /** What makes this very run again, with all that has been played into it. */
  get options(): RunOptions {
    return { ...this.firstOptions, inputs: [...(this.mission?.inputs ?? this.firstOptions.inputs ?? [])] };
  }

  get over(): boolean {
    return Boolean(this.fault ?? this.awaited ?? this.mission?.ending);
  }

  runTo(tick: number): void {
    if (!this.over) this.attempt(() => this.mission?.runTo(tick));
  }

  /** Runs a frame's ticks, and on through any skip. */
  advance(ms: number): void {
    if (!this.over) this.attempt(() => this.mission?.advance(ms));
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof NotFetched) this.awaited = error;
      else if (error instanceof Fault) this.fault = error;
      else throw error;
    }
    for (const event of this.mission?.takeEvents() ?? []) this.events.push(event);
  }
}
