import { button, type Child, element } from "./dom.ts";
import { icon } from "./icons.ts";
import "./styles/notices.css";

/** Things that the player has to know but that stop nothing. Each stays until it is dismissed. */
export class Notices {
  readonly element = element("div", { class: "notices" });

  show(message: string, ...actions: Child[]): HTMLElement {
    const notice = element(
      "div",
      { class: "notice panel", role: "alert" },
      icon("warning"),
      element("div", {}, element("p", {}, message), ...actions),
      button({ class: "round quiet", "aria-label": "Dismiss" }, () => notice.remove(), icon("close")),
    );
    this.element.append(notice);
    return notice;
  }
}
