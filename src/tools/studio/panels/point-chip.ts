import type { Point } from "../../../render/geometry.ts";
import { button, element, setShown } from "../../../ui/dom.ts";
import type { Desk } from "../desk.ts";
import { glyph, tool } from "../widgets.ts";

/** Where in the world the stage was last clicked, ready to paste. */
export class PointChip {
  private readonly output = element("output", { "aria-label": "World coordinates" });
  readonly element = element("div", { class: "stage-chip point", hidden: true }, this.output);

  constructor(private readonly desk: Desk) {
    this.element.append(
      tool("Copy coordinates", "", glyph("copy"), () => this.copy()),
      button({ class: "quiet", title: "Insert at the cursor" }, () => desk.editor.insert(this.output.value), "Insert"),
    );
  }

  show(world: Point, client: Point): void {
    this.output.value = `${world.x}, ${world.y}`;
    setShown(this.element, true);
    const ring = element("div", { class: "ping", style: `left:${client.x}px;top:${client.y}px` });
    ring.addEventListener("animationend", () => ring.remove());
    this.desk.root.append(ring);
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.output.value);
    } catch {
      // The browser allows no clipboard here, but the author can still copy a selection.
      getSelection()?.selectAllChildren(this.output);
    }
  }
}
