import type { Place } from "../../../base/fault.ts";
import type { StoryEvent } from "../../../core/state.ts";
import { outlineOf, type StepSpan } from "./outline.ts";
import type { Run } from "./run.ts";
import { runningAt } from "./spans.ts";

/** Where a replay should stop. It is asked again as the run goes on, and may then answer with a tick that has passed. */
export type Goal = (run: Run) => number;

/** How long after its old time a step is still waited for. */
const PATIENCE_MS = 120_000;

const samePlace = (one?: Place, other?: Place) => one?.file === other?.file && one?.line === other?.line;

/**
 * As far into the same step as `tick` is in the old run, wherever an edit has moved that step in its file or in time.
 * `follow` gives a place's new line. Between scenes the goal is the same tick.
 */
export function sameStep(old: readonly StoryEvent[], tick: number, follow: (place: Place) => Place): Goal {
  const { steps } = outlineOf(old, tick);
  const step = runningAt(steps, tick).at(-1);
  if (!step) return () => tick;
  const place = step.place && follow(step.place);
  // A loop or a helper makes many steps on one line.
  const turn = steps.filter((other) => samePlace(other.place, step.place)).indexOf(step);
  const offset = tick - step.from;
  let search: Search | undefined;
  let settled: number | undefined;

  return (run) => {
    if (settled !== undefined) return settled;
    if (search?.run !== run) search = new Search(run, step, place, turn);
    const { from, to = Number.POSITIVE_INFINITY, sameNumber } = search.readOn();
    if (from === undefined) {
      if (run.mission?.ending || run.tick > tick + PATIENCE_MS) settled = sameNumber ?? tick;
      return settled ?? run.tick + offset;
    }
    const wanted = Math.min(from + offset, to);
    if (wanted <= run.tick) settled = wanted;
    return wanted;
  };
}

/** Looks for a step in the events of a run as they come. */
class Search {
  from?: number;
  to?: number;
  /** Where to go if no step is left on that line: the start of the one that now has its number. */
  sameNumber?: number;
  private found?: number;
  private read = 0;

  constructor(
    readonly run: Run,
    private readonly old: StepSpan,
    private readonly place: Place | undefined,
    private turnsLeft: number,
  ) {}

  readOn(): this {
    for (const event of this.run.events.slice(this.read)) this.see(event);
    this.read = this.run.events.length;
    return this;
  }

  private see(event: StoryEvent): void {
    if (this.from !== undefined) {
      const ends = event.kind === "stepEnd" ? event.step === this.found : event.kind === "step" && !event.parent;
      if (ends || event.kind === "sceneEnd") this.to ??= Math.max(event.tick, this.from + 1);
    } else if (event.kind === "step") {
      if (event.scene === this.old.scene && event.step <= this.old.step) this.sameNumber = event.tick + 1;
      if (samePlace(event.place, this.place) && this.turnsLeft-- === 0)
        [this.from, this.found] = [event.tick, event.step];
    }
  }
}
