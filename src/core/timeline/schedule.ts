/** Entries of plain data, each to be run at a later tick. They are filed by tick, so those not yet due cost nothing. */
export class Schedule<Entry> {
  private readonly entries = new Map<number, Entry[]>();
  /** The last tick that has been run. */
  private tick = -1;

  constructor(private readonly run: (entry: Entry) => void) {}

  add(tick: number, entry: Entry): void {
    const due = Math.max(Math.ceil(tick), this.tick + 1);
    const entries = this.entries.get(due) ?? [];
    entries.push(entry);
    this.entries.set(due, entries);
  }

  runUpTo(tick: number): void {
    while (this.tick < tick && this.entries.size > 0) {
      const entries = this.entries.get(++this.tick);
      if (!entries) continue;
      this.entries.delete(this.tick);
      for (const entry of entries) this.run(entry);
    }
    this.tick = Math.floor(tick);
  }

  drop(unwanted: (entry: Entry) => boolean): void {
    for (const [tick, entries] of this.entries) {
      const kept = entries.filter((entry) => !unwanted(entry));
      this.entries.set(tick, kept);
    }
  }

  /** Runs all the entries now, in the order of their ticks. */
  runAll(): void {
    const entries = [...this.entries].sort(([a], [b]) => a - b).flatMap(([, due]) => due);
    this.entries.clear();
    for (const entry of entries) this.run(entry);
  }
}
