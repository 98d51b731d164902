import type { Goal } from "./goals.ts";
import { Run, type Take } from "./run.ts";

/** The most ticks between two looks at the clock. */
const STRIDE = 50;

/**
 * Brings a run to a goal, a slice of time at a go, so that the page stays alive. A Lua state cannot be copied or
 * rewound, so a goal that lies behind the run means a new run from tick 0.
 */
export class Replay {
  constructor(
    private readonly take: Take,
    /** May be changed on the way. */
    public goal: Goal,
    private run?: Run,
  ) {}

  /** Works for about `ms`. Gives the run once it is at the goal or can go no further, and otherwise nothing. */
  async work(ms: number): Promise<Run | undefined> {
    const deadline = performance.now() + ms;
    do {
      this.run ??= new Run(this.take);
      const { run } = this;
      const wanted = this.goal(run);
      if (run.awaited || wanted < run.tick) {
        this.run = undefined;
        await run.awaited?.fetch();
      } else if (wanted === run.tick || run.over) {
        run.mission?.takeCues();
        return run;
      } else {
        run.runTo(Math.min(wanted, run.tick + STRIDE));
      }
    } while (performance.now() < deadline);
    return undefined;
  }
}

/** Lets the browser draw and hear the user, without the 4 ms that nested timers wait. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
