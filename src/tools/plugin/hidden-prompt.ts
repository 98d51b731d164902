import type { Prompt } from "../../core/timeline/direction.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { button, element, fill } from "../../ui/dom.ts";
import { type Answer, answersOf, isSamePrompt, textOf, timeLeft } from "../../ui/prompt.ts";

/** Fixed, so that it neither moves the host's page nor scrolls it when a button gets the focus. */
const HIDDEN = "position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** The canvas's prompt again, as hidden buttons for a screen reader and the Tab key. It never takes the focus itself. */
export class HiddenPrompt {
  /** It is in the page before any prompt, as screen readers announce only changes to a region that they know. */
  private readonly announcement = element("div", { role: "status" });
  private readonly element = element("div", {}, this.announcement);
  private buttons: HTMLElement[] = [];
  private shown?: Prompt;
  private focusBefore?: EventTarget | null;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onAnswer: (answer: Answer) => void,
  ) {
    this.element.style.cssText = HIDDEN;
    canvas.after(this.element);
    this.element.addEventListener("focusin", ({ relatedTarget }) => {
      if (!this.buttons.includes(relatedTarget as HTMLElement)) this.focusBefore = relatedTarget;
    });
    // Phaser would take these two keys as well, and answer twice, or cancel them so that no click follows.
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.stopPropagation();
      event.preventDefault();
      if (!event.repeat) this.buttons[this.focused]?.click();
    });
  }

  /** The index of the answer that has the focus, or -1. */
  get focused(): number {
    return this.buttons.findIndex((answer) => answer.matches(":focus"));
  }

  update({ direction: { prompt, now }, story }: Snapshot): void {
    if (isSamePrompt(prompt, this.shown)) return;
    this.clear();
    this.shown = prompt;
    if (!prompt) return;
    const text = prompt.kind === "dismiss" ? (story.bubbles.at(-1)?.text ?? "") : textOf(prompt);
    const answers = answersOf(prompt);
    const keys = answers.map(({ key, label }) => (key === label ? `${key}.` : `${key}: ${label}.`));
    const left = timeLeft(prompt, now);
    const time = left ? `Seconds left: ${Math.ceil(left.ms / 1000)}.` : "";
    this.buttons = answers.map((answer) => button({ dir: "auto" }, () => this.onAnswer(answer), answer.label));
    this.announcement.after(element("div", { role: "group", "aria-label": text }, ...this.buttons));
    fill(this.announcement, [text, ...keys, time].join(" ").trim());
  }

  destroy(): void {
    this.clear();
    this.element.remove();
  }

  private clear(): void {
    if (this.focused >= 0 && this.focusBefore instanceof HTMLElement) this.focusBefore.focus({ preventScroll: true });
    this.buttons = [];
    this.announcement.nextSibling?.remove();
    fill(this.announcement);
  }
}
