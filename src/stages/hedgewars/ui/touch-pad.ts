import type { Control } from "../../../core/input.ts";
import type { HeldControls } from "../../../ui/controls/commands.ts";
import { element } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import "./touch-pad.css";

const LEFT_HAND = { left: "Walk left", right: "Walk right", up: "Aim up", down: "Aim down", precise: "Precise" };
const RIGHT_HAND = { switch: "Switch", highJump: "High jump", longJump: "Long jump", attack: "Fire" };

/** On-screen buttons, each held for as long as a finger is on it. The style sheet shows them on touch screens. */
export function touchPad(held: HeldControls): HTMLElement {
  function hand(side: string, labels: Partial<Record<Control, string>>) {
    const keys = Object.entries(labels).map(([control, label]) => key(control as Control, label));
    return element("div", { class: `hand hand-${side}` }, ...keys);
  }

  function key(control: Control, label: string) {
    const caption = control in RIGHT_HAND && element("small", {}, label);
    const node = element("button", { type: "button", "aria-label": label, tabindex: -1 }, icon(control), caption);
    node.style.gridArea = control;
    node.dataset.control = control;
    node.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      node.setPointerCapture(event.pointerId);
      held.press(`finger ${event.pointerId}`, control);
    });
    node.addEventListener("lostpointercapture", (event) => held.release(`finger ${event.pointerId}`));
    node.addEventListener("contextmenu", (event) => event.preventDefault());
    return node;
  }

  return element("div", { class: "touch-pad" }, hand("left", LEFT_HAND), hand("right", RIGHT_HAND));
}
