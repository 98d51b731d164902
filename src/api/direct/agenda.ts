/** Things to do at later ticks. */
export class Agenda {
  private entries: { tick: number; run: () => void; lasting: boolean }[] = [];

  /** `lasting` marks what must happen even if its scene is cut short, such as a change of music. */
  add(tick: number, run: () => void, lasting = false): void {
    this.entries.splice(this.entries.findLastIndex((entry) => entry.tick <= tick) + 1, 0, { tick, run, lasting });
  }

  runUpTo(tick: number): void {
    while (this.entries.length > 0 && (this.entries[0]?.tick ?? 0) <= tick) this.entries.shift()?.run();
  }

  /** Does what lasts now, and drops the rest. */
  finish(): void {
    for (const { run, lasting } of this.entries.splice(0)) if (lasting) run();
  }
}
