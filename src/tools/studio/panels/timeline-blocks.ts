import type { LoggedInput } from "../../../core/input.ts";
import type { Span } from "../replay/outline.ts";

/** The part of the timeline that is in sight, in px from its start. */
export interface Sight {
  pxPerMs: number;
  left: number;
  right: number;
}

export interface Block<Kind extends Span> {
  span: Kind;
  left: number;
  width: number;
  row: number;
}

const MOST_ROWS = 4;
/** Narrower blocks than this cannot be told apart, so of a crowd of them only some are drawn. */
const LEAST_PX = 3;
const LEAST_MARK_GAP_PX = 70;
const MARK_STEPS_MS = [10, 20, 50, 100, 200, 500, 1_000, 2_000, 5_000, 10_000, 15_000, 30_000, 60_000, 120_000];

/** Lays out the spans in sight. Those that overlap in time go in rows of their own. */
export function layOut<Kind extends Span>(
  spans: readonly Kind[],
  sight: Sight,
): { blocks: Block<Kind>[]; rows: number } {
  const blocks: Block<Kind>[] = [];
  const busyUntil: number[] = [];
  const lastLeft: number[] = [];
  for (const span of spans) {
    const free = busyUntil.findIndex((until) => until <= span.from);
    const row = free >= 0 ? free : Math.min(busyUntil.length, MOST_ROWS - 1);
    busyUntil[row] = Math.max(busyUntil[row] ?? 0, span.to);
    const left = span.from * sight.pxPerMs;
    const width = (span.to - span.from) * sight.pxPerMs;
    const crowded = width < LEAST_PX && left - (lastLeft[row] ?? -LEAST_PX) < LEAST_PX;
    if (crowded || left > sight.right || left + width < sight.left) continue;
    lastLeft[row] = left;
    blocks.push({ span, left, width: Math.max(LEAST_PX, width), row });
  }
  return { blocks, rows: Math.max(1, busyUntil.length) };
}

/** The round times in sight at which the ruler is marked. */
export function rulerMarks({ pxPerMs, left, right }: Sight): number[] {
  const step = MARK_STEPS_MS.find((ms) => ms * pxPerMs >= LEAST_MARK_GAP_PX) ?? 600_000;
  const first = Math.max(0, Math.floor(left / pxPerMs / step));
  const count = Math.floor(right / pxPerMs / step) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

/** What the player did: a held control lasts from its press to its release. */
export function inputSpans(inputs: readonly LoggedInput[], until: number): Span[] {
  const held = new Map<string, Span>();
  return inputs.flatMap((input) => {
    const { tick } = input;
    if (input.kind === "release") {
      const span = held.get(input.control);
      if (span) span.to = Math.max(tick, span.from + 1);
      held.delete(input.control);
      return [];
    }
    if (input.kind !== "press") return { from: tick, to: tick + 1, label: input.kind };
    const span = { from: tick, to: Math.max(until, tick + 1), label: input.control };
    held.set(input.control, span);
    return span;
  });
}
