/** Things to do at later ticks. They are filed by tick, so those that are not due cost nothing. */
export class Schedule {
  private readonly entries = new Map<number, { run: () => void; lasting: boolean }[]>();
  /** The last tick that has been run. */
  private tick = -1;

  /** `lasting` marks what must happen even if its scene is cut short, such as a change of music. */
  add(tick: number, run: () => void, lasting = false): void {
    const due = Math.max(Math.ceil(tick), this.tick + 1);
    const entries = this.entries.get(due) ?? [];
    entries.push({ run, lasting });
    this.entries.set(due, entries);
  }

  runUpTo(tick: number): void {
    while (this.tick < tick && this.entries.size > 0) {
      const entries = this.entries.get(++this.tick);
      if (!entries) continue;
      this.entries.delete(this.tick);
      for (const { run } of entries) run();
    }
    this.tick = Math.floor(tick);
  }

  /** Does what lasts now, and drops the rest. */
  finish(): void {
    const entries = [...this.entries].sort(([a], [b]) => a - b).flatMap(([, due]) => due);
    this.entries.clear();
    for (const { run, lasting } of entries) if (lasting) run();
  }
}
