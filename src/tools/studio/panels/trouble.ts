import { button, element, fill, setShown } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import type { Desk } from "../desk.ts";
import { changeDetector } from "../widgets.ts";

/** The error that has stopped the show, over the last good picture. */
export class Trouble {
  readonly element = element("div", { class: "trouble", role: "alert", hidden: true });
  private readonly changed = changeDetector();

  constructor(private readonly desk: Desk) {}

  update(): void {
    const { desk } = this;
    const { broken, transport } = desk.session ?? {};
    const fault = broken ?? (transport?.busy ? undefined : transport?.run?.fault);
    if (!this.changed(fault)) return;
    setShown(this.element, fault !== undefined);
    if (!fault) return;
    const { place, reason, traceback } = fault;
    const link = place && button({ class: "link" }, () => desk.visit(place), desk.nameOf(place));
    const isOld = broken && transport?.run;
    fill(
      this.element,
      element("p", {}, icon("warning"), link, reason),
      isOld && element("p", { class: "note" }, "The stage still shows the last version that worked."),
      traceback.length > 0 &&
        element("details", {}, element("summary", {}, "Traceback"), element("pre", {}, traceback.join("\n"))),
    );
  }
}
