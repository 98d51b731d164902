import { CONTROLS, type Input, KEY_LABELS } from "../core/input.ts";
import type { Prompt } from "../core/timeline/direction.ts";
import { button, element, fill, keyHint, setShown } from "./dom.ts";
import { icon } from "./icons.ts";
import "./styles/prompt-panel.css";

type Asking<Kind> = Extract<Prompt, { kind: Kind }>;

/** What a scene asks of the player, as real buttons: a choice, or a press in time. */
export class PromptPanel {
  readonly element = element("section", { class: "prompt panel", role: "group", tabindex: -1, hidden: true });
  private readonly timeLeft = element("div", { class: "time-left" });
  private options: HTMLElement[] = [];
  private shown = "";

  /** `stage` gets the focus back afterwards. */
  constructor(
    private readonly stage: HTMLElement,
    private readonly send: (input: Input) => void,
  ) {
    this.element.addEventListener("keydown", (event) => {
      const option = this.options[Number(event.key) - 1];
      if (!option || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (!event.repeat) option.click();
    });
  }

  update(prompt: Prompt | undefined, now: number): void {
    const asked = prompt?.kind === "dismiss" ? undefined : prompt;
    const key = JSON.stringify(asked) ?? "";
    if (key !== this.shown) this.show(asked);
    this.shown = key;
    setShown(this.timeLeft, asked?.until !== undefined);
    if (asked?.until !== undefined)
      this.timeLeft.style.scale = `${(asked.until - now) / (asked.until - asked.since)} 1`;
  }

  /** The panel takes the focus rather than an option, so that a key meant for the last line chooses nothing. */
  focus(): void {
    (this.options.length > 0 ? this.element : this.stage).focus();
  }

  private show(prompt: Asking<"choice" | "button"> | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    this.options = prompt?.kind === "choice" ? this.optionButtons(prompt) : [];
    this.element.toggleAttribute("data-menu", this.options.length > 0);
    setShown(this.element, prompt !== undefined);
    if (prompt) {
      const text = prompt.kind === "choice" ? prompt.question : prompt.text;
      const presses = prompt.kind === "button" && element("div", { class: "actions" }, ...this.pressButtons(prompt));
      this.element.ariaLabel = text;
      fill(
        this.element,
        text && element("p", { role: "alert", dir: "auto" }, text),
        ...this.options,
        presses,
        this.timeLeft,
      );
    }
    if (hadFocus || this.options.length > 0) this.focus();
  }

  private optionButtons({ options }: Asking<"choice">): HTMLElement[] {
    return options.map((text, index) => {
      const option = index + 1;
      const choose = () => this.send({ kind: "choose", option });
      return button({ class: "option", dir: "auto" }, choose, option < 10 && keyHint(String(option)), text);
    });
  }

  private pressButtons({ controls }: Asking<"button">): HTMLElement[] {
    return CONTROLS.filter((control) => controls.includes(control)).map((control) => {
      const tap = () => {
        this.send({ kind: "press", control });
        this.send({ kind: "release", control });
      };
      const isArrow = KEY_LABELS[control].length === 1;
      return button(
        { class: "primary", "aria-label": KEY_LABELS[control] },
        tap,
        icon(control),
        !isArrow && KEY_LABELS[control],
      );
    });
  }
}
