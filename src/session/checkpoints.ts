import type { Saved } from "../base/saved-state.ts";

const FIRST_SPACING_MS = 5_000;
/** For all but the first checkpoint, which is always kept. */
const BUDGET_BYTES = 128 * 1024 * 1024;

/** Saved states of one run, evenly spaced from tick 0. Past the budget, every second one is dropped. */
export class Checkpoints {
  private readonly byTick = new Map<number, Saved>();
  private spacing = FIRST_SPACING_MS;

  constructor(private readonly budgetBytes = BUDGET_BYTES) {}

  isDue(tick: number): boolean {
    return tick % this.spacing === 0 && !this.byTick.has(tick);
  }

  add(tick: number, state: Saved): void {
    this.byTick.set(tick, state);
    while (this.laterBytes > this.budgetBytes) {
      this.spacing *= 2;
      this.drop((at) => at % this.spacing !== 0);
    }
  }

  /** The tick of the last one that is no later. */
  latest(tick: number): number {
    return Math.max(0, ...[...this.byTick.keys()].filter((at) => at <= tick));
  }

  restore(tick: number): void {
    this.byTick.get(tick)?.restore();
  }

  drop(which: (tick: number) => boolean): void {
    for (const tick of this.byTick.keys()) if (which(tick)) this.byTick.delete(tick);
  }

  private get laterBytes(): number {
    return [...this.byTick].reduce((sum, [tick, { bytes }]) => sum + (tick > 0 ? bytes : 0), 0);
  }
}
