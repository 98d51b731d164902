import { nameControls } from "../core/control-names.ts";
import type { StoryEvent } from "../core/state.ts";
import { deviceInUse } from "./controls/device.ts";
import { element } from "./dom.ts";
import "./styles/transcript.css";

/** Older entries go, so that a script which captions every tick cannot fill the page. */
const MOST_ENTRIES = 500;
const STICKS_WITHIN_PX = 40;

/** Every line and caption of a run, to scroll back through and for screen readers to announce. */
export class Transcript {
  readonly element = element("div", { class: "transcript", role: "log", "aria-label": "Transcript", tabindex: 0 });
  /** What each kind of entry last said, so that a counter or panel shown again and again is written once. */
  private last = new Map<string, string>();
  private followsEnd = true;

  constructor() {
    const log = this.element;
    log.addEventListener("scroll", () => {
      this.followsEnd = log.scrollHeight - log.scrollTop - log.clientHeight < STICKS_WITHIN_PX;
    });
  }

  /** Lines that were `skipped` are there to read, but are not announced. */
  add(events: readonly StoryEvent[], skipped = false): void {
    const entries = events.flatMap((event) => this.entry(event) ?? []).slice(-MOST_ENTRIES);
    if (entries.length === 0) return;
    const log = this.element;
    for (const entry of entries) {
      if (skipped) entry.setAttribute("aria-live", "off");
      log.append(entry);
    }
    while (log.childElementCount > MOST_ENTRIES) log.firstElementChild?.remove();
    if (this.followsEnd) this.scrollToEnd();
  }

  scrollToEnd(): void {
    this.element.scrollTop = this.element.scrollHeight;
  }

  clear(): void {
    this.element.replaceChildren();
    this.last.clear();
  }

  private entry(event: StoryEvent): HTMLElement | undefined {
    switch (event.kind) {
      case "line":
        this.last.delete("caption");
        return paragraph(event.manner, event.speaker && `${event.speaker}: `, event.text);
      case "caption":
        return this.isNew("caption", event.text) && event.text !== ""
          ? paragraph("caption", "", event.text)
          : undefined;
      case "choice":
        return paragraph("choice", event.question && `${event.question} `, event.answer);
      case "mission": {
        const lines = event.lines.map((line) => nameControls(line, deviceInUse()));
        const text = [event.subtitle, ...lines].filter(Boolean).join("\n");
        return this.isNew("mission", event.title + text) ? paragraph("mission", `${event.title}\n`, text) : undefined;
      }
      default:
        return undefined;
    }
  }

  private isNew(kind: string, text: string): boolean {
    const repeated = this.last.get(kind) === text;
    this.last.set(kind, text);
    return !repeated;
  }
}

function paragraph(look: string, lead: string, text: string): HTMLElement {
  return element("p", { class: `entry-${look}`, dir: "auto" }, lead && element("b", {}, lead), text);
}
