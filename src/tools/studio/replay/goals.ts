import type { Place } from "../../../base/fault.ts";
import type { StoryEvent } from "../../../core/state.ts";
import type { Session } from "../../../session/session.ts";
import { outlineOf } from "./outline.ts";
import { runningAt } from "./spans.ts";

/** Where a replay should stop. It is asked again as the session goes on, and may then give a tick that has passed. */
export type Goal = (session: Session) => number;

/** How long after its old time a step is still waited for. */
const LONGEST_WAIT_MS = 120_000;

const samePlace = (one?: Place, other?: Place) => one?.file === other?.file && one?.line === other?.line;

/**
 * For one new session: as far into the same step as `tick` is in the `old` events, wherever an edit has moved that step
 * in its file or in time. `follow` gives a place's new line. Between scenes the goal is the same tick.
 */
export function sameStep(old: readonly StoryEvent[], tick: number, follow: (place: Place) => Place): Goal {
  const { steps } = outlineOf(old, tick);
  const step = runningAt(steps, tick).at(-1);
  if (!step) return () => tick;
  const place = step.place && follow(step.place);
  const offset = tick - step.from;
  // A loop or a Lua function makes many steps on one line.
  let stepsToPass = steps.filter((other) => samePlace(other.place, step.place)).indexOf(step);
  let found: { number: number; from: number; to?: number } | undefined;
  /** Where to go if no step is left on that line: the start of the one that now has its number. */
  let fallback = tick;
  let eventsRead = 0;
  let settled: number | undefined;

  const read = (event: StoryEvent) => {
    if (found) {
      const ends = event.kind === "stepEnd" ? event.step === found.number : event.kind === "step" && !event.parent;
      if (ends || event.kind === "sceneEnd") found.to ??= Math.max(event.tick, found.from + 1);
    } else if (event.kind === "step") {
      if (event.scene === step.scene && event.step <= step.step) fallback = event.tick + 1;
      if (samePlace(event.place, place) && stepsToPass-- === 0) found = { number: event.step, from: event.tick };
    }
  };

  return (session) => {
    if (settled !== undefined) return settled;
    session.events.slice(eventsRead).forEach(read);
    eventsRead = session.events.length;
    if (!found) {
      if (session.ending || session.tick > tick + LONGEST_WAIT_MS) settled = fallback;
      return settled ?? session.tick + offset;
    }
    const wanted = Math.min(found.from + offset, found.to ?? Number.POSITIVE_INFINITY);
    if (wanted <= session.tick) settled = wanted;
    return wanted;
  };
}
