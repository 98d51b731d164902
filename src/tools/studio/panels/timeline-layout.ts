import { computed, signal } from "@preact/signals";
import type { LoggedInput } from "../../../core/input.ts";
import type { Span } from "../replay/outline.ts";
import type { Studio } from "../studio.ts";

/** The part of the timeline that is drawn, in px from its start. */
export interface Range {
  pxPerMs: number;
  left: number;
  right: number;
}

interface Block<Kind extends Span> {
  span: Kind;
  left: number;
  width: number;
  row: number;
}

const MOST_PX_PER_MS = 4;
const MOST_ROWS = 4;
/** Narrower blocks than this cannot be told apart, so of a crowd of them only some are drawn. */
const LEAST_PX = 3;
const LEAST_MARK_GAP_PX = 70;
const MARK_STEPS_MS = [10, 20, 50, 100, 200, 500, 1_000, 2_000, 5_000, 10_000, 15_000, 30_000, 60_000, 120_000];

/** How the timeline is zoomed and scrolled. At a zoom of 1 the whole story fits its width. */
export class TimelineScale {
  readonly zoom = signal(1);
  readonly width = signal(1);
  readonly scrolled = signal(0);
  readonly pxPerMs = computed(
    () => (this.width.value * this.zoom.value) / (this.studio.mission.value?.length.value ?? 1),
  );
  private readonly screenful = computed(() => Math.floor(this.scrolled.value / this.width.value));
  /** What is in sight, and enough on both sides that scrolling seldom changes it. */
  readonly range = computed((): Range => {
    const [width, screenful] = [this.width.value, this.screenful.value];
    return { pxPerMs: this.pxPerMs.value, left: (screenful - 1) * width, right: (screenful + 3) * width };
  });

  constructor(private readonly studio: Studio) {}

  /** Keeps the moment that is `x` px from the left edge where it is: by default, the playhead's. */
  zoomBy(factor: number, x = this.studio.playhead.tick.value * this.pxPerMs.value - this.scrolled.value): void {
    const tick = (this.scrolled.value + x) / this.pxPerMs.value;
    this.zoom.value = Math.max(1, this.zoom.value * Math.min(factor, MOST_PX_PER_MS / this.pxPerMs.value));
    this.scrolled.value = Math.max(0, tick * this.pxPerMs.value - x);
  }
}

/** Lays out the spans in a range. Those that overlap in time go in rows of their own. */
export function layOut<Kind extends Span>(
  spans: readonly Kind[],
  range: Range,
): { blocks: Block<Kind>[]; rows: number } {
  const blocks: Block<Kind>[] = [];
  const busyUntil: number[] = [];
  const lastLeft: number[] = [];
  for (const span of spans) {
    const free = busyUntil.findIndex((until) => until <= span.from);
    const row = free >= 0 ? free : Math.min(busyUntil.length, MOST_ROWS - 1);
    busyUntil[row] = Math.max(busyUntil[row] ?? 0, span.to);
    const left = span.from * range.pxPerMs;
    const width = (span.to - span.from) * range.pxPerMs;
    const crowded = width < LEAST_PX && left - (lastLeft[row] ?? -LEAST_PX) < LEAST_PX;
    if (crowded || left > range.right || left + width < range.left) continue;
    lastLeft[row] = left;
    blocks.push({ span, left, width: Math.max(LEAST_PX, width), row });
  }
  return { blocks, rows: Math.max(1, busyUntil.length) };
}

/** The round times in a range at which the ruler is marked. */
export function rulerMarks({ pxPerMs, left, right }: Range): number[] {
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
