import { Fault } from "../../base/fault.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import type { Timeline } from "../../core/timeline/timeline.ts";
import type { LuaFunction } from "../../vm/values.ts";
import { describeValue } from "../declare.ts";

interface Clock {
  read: LuaFunction;
  targets: TargetId[];
  /** The tick at which its tween starts, and what it read then. */
  since: number;
  origin?: number;
}

/** The script's own clocks that drive tweens. Each is read once a tick, until its tween is over. */
export class Clocks {
  private readonly running = new Map<number, Clock>();
  private lastId = 0;

  constructor(private readonly timeline: Timeline) {}

  /** Returns the clock's id, for the tween's timing. */
  add(read: LuaFunction, targets: TargetId[], since: number): number {
    const origin = since <= this.timeline.now ? timeOn(read) : undefined;
    this.running.set(++this.lastId, { read, targets, since, origin });
    return this.lastId;
  }

  isRunning(id: number): boolean {
    return this.running.has(id);
  }

  step(): void {
    if (this.running.size === 0) return;
    // A copy, since a clock is the script's code and may start another tween.
    for (const [id, clock] of [...this.running]) {
      if (clock.since > this.timeline.now) continue;
      const time = timeOn(clock.read);
      clock.origin ??= time;
      const elapsed = Math.max(0, time - clock.origin);
      clock.targets = clock.targets.filter((target) => this.timeline.driveTo(target, { id, elapsed }));
      if (clock.targets.length === 0) this.running.delete(id);
    }
  }
}

function timeOn(clock: LuaFunction): number {
  const [time] = clock.call();
  if (typeof time === "number" && Number.isFinite(time)) return time;
  throw new Fault(`a clock should return a number, not ${describeValue(time)}`, clock.origin);
}
