import { CONTROL_NAMES } from "../../../core/control-names.ts";
import type { Control } from "../../../core/input.ts";
import type { HeldControls } from "../../../ui/controls/commands.ts";
import { offer } from "../../../ui/controls/presses.ts";
import { element } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import "./touch-pad.css";

const ARROWS: Partial<Record<Control, string>> = {
  left: "Walk left",
  right: "Walk right",
  up: "Aim up",
  down: "Aim down",
};

/** On-screen buttons, each held for as long as a finger is on it. */
export class TouchPad {
  readonly left = this.hand("left", ["left", "right", "up", "down", "precise"]);
  readonly right = this.hand("right", ["switch", "highJump", "longJump", "attack"]);

  constructor(private readonly held: HeldControls) {}

  /** A thumb that is ready to walk may do so at once. A jump or a shot cannot be taken back. */
  offer(offered: boolean): void {
    offer(this.left, offered, "expected");
    offer(this.right, offered, "sudden");
  }

  private hand(side: string, controls: Control[]): HTMLElement {
    return element("div", { class: `hand hand-${side}`, hidden: true }, ...controls.map((name) => this.key(name)));
  }

  private key(control: Control): HTMLElement {
    const label = ARROWS[control] ?? CONTROL_NAMES[control].touch;
    const caption = !ARROWS[control] && element("small", {}, label);
    const node = element("button", { type: "button", "aria-label": label, tabindex: -1 }, icon(control), caption);
    node.style.gridArea = control;
    node.dataset.control = control;
    node.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      node.setPointerCapture(event.pointerId);
      this.held.press(`finger ${event.pointerId}`, control);
    });
    node.addEventListener("lostpointercapture", (event) => this.held.release(`finger ${event.pointerId}`));
    node.addEventListener("contextmenu", (event) => event.preventDefault());
    return node;
  }
}
