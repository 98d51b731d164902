import type { Progress } from "../../content/remote.ts";
import { button, element } from "../../ui/dom.ts";

/** The share of the bar that the files fill. The rest is for starting the script and drawing its land. */
const FILES_SHARE = 0.9;

export class LoadingScreen {
  readonly element: HTMLElement;
  private readonly bar = element("progress", { value: 0, "aria-label": "Loading" });

  constructor(campaign: string, mission: string, cancel: () => void) {
    this.element = element(
      "div",
      { class: "loading-screen", "data-menu": true, tabindex: -1 },
      element(
        "section",
        { class: "loading" },
        campaign !== mission && element("p", { class: "eyebrow", dir: "auto" }, campaign),
        element("h2", { dir: "auto" }, mission),
        this.bar,
        button({ class: "quiet" }, cancel, "Cancel"),
      ),
    );
    this.element.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.repeat) cancel();
    });
  }

  /** More files are asked for as others arrive, but the bar never goes back. */
  show({ loaded, total }: Progress): void {
    this.bar.value = Math.max(this.bar.value, (FILES_SHARE * loaded) / (total + 1));
  }
}
