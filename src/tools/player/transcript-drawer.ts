import { appear } from "../../ui/controls/presses.ts";
import { button, element } from "../../ui/dom.ts";
import { icon } from "../../ui/icons.ts";
import { Transcript } from "../../ui/transcript.ts";

/** The transcript at the side of the stage. Closed, it is out of sight but screen readers still hear it. */
export class TranscriptDrawer {
  readonly transcript = new Transcript();
  readonly button = button(
    { class: "round", "aria-label": "Transcript", title: "Transcript (T)" },
    () => this.toggle(),
    icon("transcript"),
  );
  private readonly header = element(
    "header",
    {},
    element("h2", {}, "Transcript"),
    button({ class: "round quiet", "aria-label": "Close the transcript" }, () => this.toggle(), icon("close")),
  );
  readonly element = element("aside", { class: "drawer panel", tabindex: -1 }, this.header, this.transcript.element);
  isOpen = false;

  constructor(private readonly onToggle: () => void) {
    this.element.addEventListener("keydown", (event) => {
      if (!this.isOpen || event.repeat || !["escape", "t"].includes(event.key.toLowerCase())) return;
      event.preventDefault();
      this.toggle();
    });
    this.show();
  }

  toggle(): void {
    this.isOpen = !this.isOpen;
    this.show();
    appear(this.element, "expected");
    this.onToggle();
  }

  focus(): void {
    this.transcript.scrollToEnd();
    this.transcript.element.focus();
  }

  private show(): void {
    this.element.classList.toggle("closed", !this.isOpen);
    this.header.hidden = !this.isOpen;
    this.button.ariaExpanded = String(this.isOpen);
    this.transcript.element.tabIndex = this.isOpen ? 0 : -1;
  }
}
