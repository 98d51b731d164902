import { element, fill, setShown } from "../../../ui/dom.ts";
import type { Desk } from "../desk.ts";
import type { LineSpan, Span, StepSpan } from "../replay/outline.ts";
import { runningAt, spansAt } from "../replay/spans.ts";
import type { Session } from "../session.ts";
import { changeDetector, clock, emptyState, glyph, tool } from "../widgets.ts";
import { inputSpans, layOut, rulerMarks, type Sight } from "./timeline-blocks.ts";

const ZOOM = { step: 1.6, perWheelPx: 1.004, mostPxPerMs: 4 };
/** A press that moves less than this is a click. */
const DRAG_PX = 4;
/** A drag shows stills; once it has rested this long, the exact moment is worked out. */
const REST_MS = 140;
const LABELLED_FROM_PX = 26;
const VOICES = 6;

/** Scenes, steps, lines and inputs against time, with a playhead to drag. */
export class Timeline {
  readonly element: HTMLElement;
  readonly zoomTools = [
    tool("Zoom out", "Ctrl+wheel", glyph("minus"), () => this.zoomBy(1 / ZOOM.step)),
    tool("Zoom in", "Ctrl+wheel", glyph("plus"), () => this.zoomBy(ZOOM.step)),
  ];
  private readonly ruler = element("div", { class: "ruler", role: "slider", tabindex: 0, "aria-label": "Playhead" });
  private readonly lanes = element("div", { class: "lanes" });
  private readonly names = element("div", { class: "lane-names", "aria-hidden": "true" });
  private readonly playhead = element("div", { class: "playhead" });
  private readonly track = element("div", { class: "track" }, this.ruler, this.lanes, this.playhead);
  private readonly scroller = element("div", { class: "scroller", tabindex: -1 }, this.track);
  private readonly empty = emptyState("No scene plays yet. Queue one with ", element("code", {}, "AddAnim"), ".");
  private readonly spans = new Map<EventTarget | null, Span>();
  private readonly changed = { layout: changeDetector(), active: changeDetector(), tick: changeDetector() };
  private zoom = 1;
  private width = 1;
  private scrolled = 0;
  private restTimer?: number;

  constructor(private readonly desk: Desk) {
    const { scroller, track } = this;
    this.element = element(
      "section",
      { class: "timeline", "aria-label": "Timeline" },
      this.names,
      scroller,
      this.empty,
    );
    this.ruler.ariaValueMin = "0";
    new ResizeObserver(() => {
      this.width = Math.max(1, scroller.clientWidth);
    }).observe(scroller);
    scroller.addEventListener("scroll", () => {
      this.scrolled = scroller.scrollLeft;
    });
    scroller.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    track.addEventListener("pointerdown", (event) => this.press(event));
    // A screen reader clicks without pressing.
    track.addEventListener("click", ({ target, detail }) => {
      const span = this.spans.get(target);
      if (span && detail === 0) desk.goTo(span);
    });
  }

  private get pxPerMs(): number {
    return (this.width * this.zoom) / (this.desk.session?.length ?? 1);
  }

  update(): void {
    const { session } = this.desk;
    if (!session) return;
    const { outline, transport, length, survey, pending } = session;
    const { changed, pxPerMs, ruler } = this;
    const { tick, run } = transport;
    const screenful = Math.floor(this.scrolled / this.width);
    const laidOut = changed.layout(outline, pxPerMs, length, screenful, run?.inputs.length, survey);
    if (laidOut)
      this.draw(session, { pxPerMs, left: (screenful - 1) * this.width, right: (screenful + 3) * this.width });
    this.element.ariaBusy = String(pending === "replay" || pending === "survey");
    setShown(this.empty, survey !== undefined && outline.scenes.length + outline.lines.length === 0);

    const active = [...runningAt(outline.steps, tick), ...spansAt<Span>(outline.lines, tick)];
    if (changed.active(...active) || laidOut) {
      for (const [block, span] of this.spans) (block as Element).ariaCurrent = active.includes(span) ? "step" : null;
    }
    this.playhead.style.translate = `${Math.min(tick, length) * pxPerMs}px`;
    if (!changed.tick(tick)) return;
    ruler.ariaValueNow = String(tick);
    ruler.ariaValueText = clock(tick);
    const x = tick * pxPerMs - this.scrolled;
    if (x < 0 || x > this.width) this.scroller.scrollLeft += x - this.width * (x < 0 ? 0.8 : 0.2);
  }

  private draw({ outline, transport, length, survey }: Session, sight: Sight): void {
    this.track.style.width = `${this.zoom * 100}%`;
    this.ruler.ariaValueMax = String(length);
    const at = (tick: number) => `left:${tick * sight.pxPerMs}px`;
    const marks = rulerMarks(sight).filter((tick) => tick < length);
    fill(
      this.ruler,
      ...marks.map((tick) => element("span", { style: at(tick) }, clock(tick).replace(/\.?0{1,3}$/, ""))),
    );

    const speakers = [...new Set(outline.lines.map(({ speaker }) => speaker))];
    const inputs = inputSpans(survey?.inputs ?? transport.run?.inputs ?? [], length);
    this.spans.clear();
    const lanes = [
      this.lane("Scenes", outline.scenes, sight, ({ label }) => ({ look: "scene", name: label })),
      this.lane("Steps", outline.steps, sight, ({ label, scene, step }: StepSpan) => ({
        look: "step",
        name: `Scene ${scene}, step ${step}: ${label}`,
        text: label.replace(/^Anim(?=[A-Z])/, ""),
      })),
      this.lane("Lines", outline.lines, sight, ({ label, speaker, asks }: LineSpan) => ({
        look: asks ? "line asks" : speaker === undefined ? "line" : `line voice-${speakers.indexOf(speaker) % VOICES}`,
        name: speaker ? `${speaker}: ${label}` : label,
      })),
      ...(inputs.length > 0
        ? [this.lane("Inputs", inputs, sight, ({ label }) => ({ look: "input", name: label }))]
        : []),
    ];
    const stop =
      survey?.fault && element("div", { class: "stop", style: at(survey.until), title: survey.fault.reason });
    fill(this.lanes, ...lanes.map(({ lane }) => lane), stop);
    fill(this.names, ...lanes.map(({ title }) => title));
  }

  private lane<Kind extends Span>(
    title: string,
    spans: readonly Kind[],
    sight: Sight,
    describe: (span: Kind) => { look: string; name: string; text?: string },
  ) {
    const { blocks, rows } = layOut(spans, sight);
    const buttons = blocks.map(({ span, left, width, row }) => {
      const { look, name, text = name } = describe(span);
      const style = `left:${left}px;width:${width}px;--row:${row}`;
      const attributes = {
        class: `block ${look}`,
        type: "button",
        tabindex: -1,
        style,
        title: name,
        "aria-label": name,
      };
      const block = element("button", attributes, width >= LABELLED_FROM_PX && text);
      this.spans.set(block, span);
      return block;
    });
    const style = `--rows:${rows}`;
    return {
      lane: element("div", { class: "lane", role: "group", "aria-label": title, style }, ...buttons),
      title: element("div", { class: "lane", style }, title),
    };
  }

  /** A click on a block goes to it. Any other press, and any drag, moves the playhead. */
  private press(down: PointerEvent): void {
    const { session } = this.desk;
    if (!session || down.button !== 0) return;
    const { track } = this;
    const held = new AbortController();
    let clicked = this.spans.get(down.target);
    const drag = ({ clientX }: PointerEvent) => {
      if (clicked && Math.abs(clientX - down.clientX) < DRAG_PX) return;
      clicked = undefined;
      const tick = Math.min(session.length, Math.max(0, (clientX - track.getBoundingClientRect().left) / this.pxPerMs));
      session.preview(tick);
      clearTimeout(this.restTimer);
      this.restTimer = window.setTimeout(() => session.seek(tick), REST_MS);
    };
    const release = () => {
      held.abort();
      clearTimeout(this.restTimer);
      if (clicked) this.desk.goTo(clicked);
      else session.seek(session.transport.tick);
    };
    down.preventDefault();
    this.ruler.focus({ preventScroll: true });
    track.setPointerCapture(down.pointerId);
    track.addEventListener("pointermove", drag, { signal: held.signal });
    for (const end of ["pointerup", "pointercancel"]) track.addEventListener(end, release, { signal: held.signal });
    session.transport.pause();
    drag(down);
  }

  private wheel(event: WheelEvent): void {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      this.zoomBy(ZOOM.perWheelPx ** -event.deltaY, event.clientX - this.scroller.getBoundingClientRect().left);
    } else if (event.deltaX === 0) {
      this.scroller.scrollLeft += event.deltaY;
    }
  }

  /** Keeps the moment that is `x` px from the left edge where it is: by default, the playhead's. */
  private zoomBy(factor: number, x = (this.desk.session?.transport.tick ?? 0) * this.pxPerMs - this.scrolled): void {
    const tick = (this.scroller.scrollLeft + x) / this.pxPerMs;
    this.zoom = Math.max(1, this.zoom * Math.min(factor, ZOOM.mostPxPerMs / this.pxPerMs));
    this.track.style.width = `${this.zoom * 100}%`;
    this.scroller.scrollLeft = tick * this.pxPerMs - x;
  }
}
