import type { Place } from "../../../base/fault.ts";
import type { StoryEvent } from "../../../core/state.ts";

/** A stretch of the story. It is under way at the ticks after `from`, up to and including `to`. */
export interface Span {
  from: number;
  to: number;
  label: string;
  place?: Place;
}

export interface StepSpan extends Span {
  scene: number;
  step: number;
  /** The step that it runs inside. */
  parent?: StepSpan;
}

export interface LineSpan extends Span {
  /** Nothing for a caption or a question. */
  speaker?: string;
  /** The player is asked something. */
  asks?: boolean;
}

/** The scenes, steps and lines of a run, each list in the order in which they begin. */
export interface Outline {
  scenes: Span[];
  steps: StepSpan[];
  lines: LineSpan[];
}

/** How long a line is drawn for when no step holds it. */
const LOOSE_LINE_MS = 3_000;

function end(span: Span | undefined, tick: number): void {
  if (span) span.to = Math.min(span.to, Math.max(tick, span.from + 1));
}

/** A scene that is written as a function is one step with all the others inside, which the timeline leaves out. */
function isWholeScene({ scene, step, to }: StepSpan, scenes: readonly Span[]): boolean {
  return step === 1 && to === scenes[scene - 1]?.to;
}

/** Whatever is still under way at `until` ends there. */
export function outlineOf(events: readonly StoryEvent[], until: number): Outline {
  const { scenes, steps, lines }: Outline = { scenes: [], steps: [], lines: [] };
  /** The steps that are under way, by number. */
  const open = new Map<number, StepSpan>();
  const spokenIn = new Map<LineSpan, StepSpan>();
  const endAll = (tick: number) => {
    for (const step of open.values()) end(step, tick);
    open.clear();
  };
  const speak = (line: LineSpan) => {
    const step = steps.at(-1);
    if (step?.from === line.from) spokenIn.set(line, step);
    else end(line, line.from + LOOSE_LINE_MS);
    const last = lines.at(-1);
    if (last && !spokenIn.has(last)) end(last, line.from);
    lines.push(line);
  };

  for (const event of events) {
    const { tick } = event;
    const span = { from: tick, to: Math.max(until, tick + 1), place: "place" in event ? event.place : undefined };
    switch (event.kind) {
      case "sceneStart":
        scenes.push({ ...span, label: `Scene ${event.scene}` });
        break;
      case "sceneEnd":
        end(scenes.at(-1), tick);
        endAll(tick);
        break;
      case "step": {
        if (!event.parent) endAll(tick);
        const step = {
          ...span,
          label: event.name,
          scene: event.scene,
          step: event.step,
          parent: open.get(event.parent ?? 0),
        };
        steps.push(step);
        open.set(step.step, step);
        break;
      }
      case "stepEnd":
        end(open.get(event.step), tick);
        open.delete(event.step);
        break;
      case "prompt":
        speak({ ...span, label: event.text || [...event.options, ...event.controls].join(" / "), asks: true });
        break;
      case "choice": {
        const question = lines.findLast(({ asks }) => asks);
        if (question) question.label += ` → ${event.answer}`;
        end(question, tick);
        break;
      }
      case "line":
      case "caption":
        speak({ ...span, label: event.text, speaker: event.kind === "line" ? event.speaker : undefined });
        break;
    }
  }
  for (const [line, step] of spokenIn) {
    end(line, step.to);
    // The line's own place may be inside a Lua function that says every line.
    line.place = step.place;
  }
  const wrappers = new Set(steps.flatMap(({ parent }) => (parent && isWholeScene(parent, scenes) ? parent : [])));
  return { scenes, steps: steps.filter((step) => !wrappers.has(step)), lines };
}
