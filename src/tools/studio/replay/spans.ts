import type { Span, StepSpan } from "./outline.ts";

/** Far enough into a step for a bubble to have opened. */
const SETTLE_MS = 300;
/** How many earlier spans are looked at for one that is still under way. */
const MOST_SIDE_BY_SIDE = 256;

/** How many of the spans have begun at that tick. */
function begunAt(spans: readonly Span[], tick: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.from ?? 0) < tick) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Every span that is under way, the latest last. */
export function spansAt<Kind extends Span>(spans: readonly Kind[], tick: number): Kind[] {
  const begun = begunAt(spans, tick);
  return spans.slice(Math.max(0, begun - MOST_SIDE_BY_SIDE), begun).filter(({ to }) => tick <= to);
}

/** The steps that are under way, but for those that only wait on steps inside them. */
export function runningAt(steps: readonly StepSpan[], tick: number): StepSpan[] {
  const underWay = spansAt(steps, tick);
  return underWay.filter((step) => !underWay.some(({ parent }) => parent === step));
}

/** The tick that shows a span best. It comes before any later step begins, so that stepping misses none. */
export function momentOf({ from, to }: Span, steps: readonly Span[]): number {
  return Math.min(from + SETTLE_MS, to, steps[begunAt(steps, from + 1)]?.from ?? to);
}

/** The next step to begin after a tick, or the one before the step that is showing. */
export function neighbour(steps: readonly Span[], tick: number, way: 1 | -1): Span | undefined {
  const begun = begunAt(steps, tick);
  if (way === 1) return steps[begun];
  const latest = steps[begun - 1];
  return latest && tick <= latest.to ? steps[begunAt(steps, latest.from) - 1] : latest;
}
