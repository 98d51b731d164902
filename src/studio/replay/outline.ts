import type { Place } from "../../base/fault.ts";
import type { StoryEvent } from "../../story/state.ts";

/** A stretch of the story. It is under way at the ticks after `from`, up to and with `to`. */
export interface Span {
  from: number;
  to: number;
  label: string;
  place?: Place;
}

export interface StepSpan extends Span {
  scene: number;
  step: number;
}

export interface LineSpan extends Span {
  /** Nothing for a caption. */
  speaker?: string;
}

/** The scenes, steps and lines of a run, each list in the order in which they begin. */
export interface Outline {
  scenes: Span[];
  steps: StepSpan[];
  lines: LineSpan[];
}

/** How long a line is drawn for when no step holds it. */
const LOOSE_LINE_MS = 3_000;
/** Far enough into a step for a bubble to have opened. */
const SETTLE_MS = 300;

/** Whatever is still under way at `until` ends there. */
export function outlineOf(events: readonly StoryEvent[], until: number): Outline {
  const outline: Outline = { scenes: [], steps: [], lines: [] };
  let open: Span[] = [];
  // Steps that begin on one tick run side by side, so only a later tick ends them.
  const close = (tick: number) => {
    for (const span of open) if (span.from < tick) span.to = Math.min(span.to, tick);
    open = open.filter((span) => span.from >= tick);
  };

  for (const event of events) {
    const span = {
      from: event.tick,
      to: Math.max(until, event.tick + 1),
      place: "place" in event ? event.place : undefined,
    };
    if (event.kind === "sceneStart") {
      outline.scenes.push({ ...span, label: `Scene ${event.scene}` });
    } else if (event.kind === "sceneEnd") {
      for (const ended of [...open, ...outline.scenes.slice(-1)]) {
        ended.to = Math.min(ended.to, Math.max(event.tick, ended.from + 1));
      }
      open = [];
    } else if (event.kind === "step") {
      close(event.tick);
      const step = { ...span, label: event.name, scene: event.scene, step: event.step };
      outline.steps.push(step);
      open.push(step);
    } else if (event.kind === "line" || event.kind === "caption") {
      const speaker = event.kind === "line" ? event.speaker : undefined;
      const line = { ...span, label: event.text, speaker };
      const last = outline.lines.at(-1);
      if (last && last.from < event.tick) last.to = Math.min(last.to, event.tick);
      if (open.some((step) => step.from === event.tick)) open.push(line);
      else line.to = Math.min(line.to, event.tick + LOOSE_LINE_MS);
      outline.lines.push(line);
    }
  }
  return outline;
}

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

/** The last span to have begun, if it is still under way. */
export function spanAt<Kind extends Span>(spans: readonly Kind[], tick: number): Kind | undefined {
  const span = spans[begunAt(spans, tick) - 1];
  return span && tick <= span.to ? span : undefined;
}

/** How many earlier spans are looked at for one that is still under way. */
const MOST_SIDE_BY_SIDE = 64;

/** Every span that is under way. */
export function spansAt<Kind extends Span>(spans: readonly Kind[], tick: number): Kind[] {
  const begun = begunAt(spans, tick);
  return spans.slice(Math.max(0, begun - MOST_SIDE_BY_SIDE), begun).filter(({ to }) => tick <= to);
}

/** The tick that shows a span best. */
export function momentOf({ from, to }: Span): number {
  return Math.min(from + SETTLE_MS, to);
}

/** The span after the one under way, or the one before it. */
export function neighbour(spans: readonly Span[], tick: number, way: 1 | -1): Span | undefined {
  const current = spanAt(spans, tick);
  return spans[way === 1 ? begunAt(spans, tick) : begunAt(spans, current?.from ?? tick) - 1];
}
