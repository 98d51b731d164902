import { button, element, fill, setText } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import type { Desk } from "../desk.ts";
import type { Problem } from "../problems.ts";
import { changeDetector, counted, glyph } from "../widgets.ts";

const MOST_LISTED = 200;

/** Errors, warnings and the findings of `check`. Each leads to its line and its moment. */
export class ProblemsPanel {
  readonly element: HTMLElement;
  private readonly summary = element("span", { class: "note", role: "status" });
  private readonly list = element("ul");
  private readonly changed = changeDetector();

  constructor(private readonly desk: Desk) {
    const bar = element("header", { class: "bar" }, element("h3", {}, "Problems"), this.summary);
    this.element = element("section", { class: "problems", "aria-label": "Problems" }, bar, this.list);
  }

  update(): void {
    const { problems, project, session } = this.desk;
    const faults = problems.filter(({ severity }) => severity === "fault").length;
    const notes = problems.length - faults;
    const counts = [faults > 0 && counted(faults, "fault"), notes > 0 && counted(notes, "note")].filter(Boolean);
    setText(this.summary, session?.pending ? "Checking…" : counts.join(", ") || "None found");
    if (!this.changed(session?.problems, project?.fault)) return;
    fill(this.list, ...problems.slice(0, MOST_LISTED).map((problem) => element("li", {}, this.row(problem))));
  }

  private row({ severity, message, place, tick }: Problem): HTMLElement {
    const { desk } = this;
    const visit = () => {
      if (tick !== undefined) desk.session?.seek(tick);
      if (place) void desk.visit(place);
    };
    return button(
      { class: `quiet is-${severity}` },
      visit,
      severity === "fault" ? icon("warning") : glyph("note"),
      element("span", {}, place && element("code", {}, desk.nameOf(place)), message),
    );
  }
}
