import type { Input } from "../core/input.ts";
import type { Prompt } from "../core/timeline/direction.ts";
import { deviceInUse } from "./controls/device.ts";
import type { Appearance } from "./controls/press-guard.ts";
import { appear, pressGuard } from "./controls/presses.ts";
import { button, element, fill, keyHint, setShown } from "./dom.ts";
import { icon } from "./icons.ts";
import { type Answer, answersOf, askedBy, entranceOf, isSamePrompt, optionOfKey, textOf, timeLeft } from "./prompt.ts";
import "./styles/prompt-panel.css";

/** What a scene asks of the player, as real buttons: a choice, or a press in time. */
export class PromptPanel {
  readonly element = element("section", { class: "prompt panel", role: "group", tabindex: -1, hidden: true });
  private readonly timeBar = element("div", { class: "time-left" });
  private shown?: Prompt;
  /** A number key names its option, so only a double press of it can be a mistake. */
  private numbers?: Appearance;

  /** `stage` gets the focus back afterwards. */
  constructor(
    private readonly stage: HTMLElement,
    private readonly send: (input: Input) => void,
  ) {
    this.element.addEventListener("keydown", (event) => {
      const option = optionOfKey(this.shown, event);
      if (!option) return;
      event.preventDefault();
      if (!event.repeat && this.numbers && !pressGuard.refuses(this.numbers)) this.answer(option);
    });
  }

  update(prompt: Prompt | undefined, now: number): void {
    const asked = askedBy(prompt);
    if (!isSamePrompt(asked, this.shown)) this.show(asked);
    const left = asked && timeLeft(asked, now);
    setShown(this.timeBar, left !== undefined);
    if (left) this.timeBar.style.scale = `${left.share} 1`;
  }

  /** The panel takes the focus rather than an option, so that a key meant for the last line chooses nothing. */
  focus(): void {
    (this.shown?.kind === "choice" ? this.element : this.stage).focus();
  }

  private show(prompt: Prompt | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    const isChoice = prompt?.kind === "choice";
    this.shown = prompt;
    this.element.toggleAttribute("data-menu", isChoice);
    setShown(this.element, prompt !== undefined);
    if (prompt) {
      appear(this.element, entranceOf(prompt));
      this.numbers = pressGuard.appear("expected");
      const text = textOf(prompt);
      const buttons = answersOf(prompt, deviceInUse()).map((answer) => this.button(answer));
      const answers = element("div", { class: isChoice ? "options" : "actions" }, ...buttons);
      this.element.ariaLabel = text;
      fill(this.element, text && element("p", { role: "alert", dir: "auto" }, text), answers, this.timeBar);
    }
    if (hadFocus || isChoice) this.focus();
  }

  private button(answer: Answer): HTMLElement {
    const { label, key, control } = answer;
    const onClick = () => this.answer(answer);
    if (!control) return button({ class: "option", dir: "auto" }, onClick, key.length === 1 && keyHint(key), label);
    const isArrow = key.length === 1;
    return button({ class: "primary", "aria-label": label }, onClick, icon(control), !isArrow && label);
  }

  private answer({ inputs }: Answer): void {
    for (const input of inputs) this.send(input);
  }
}
