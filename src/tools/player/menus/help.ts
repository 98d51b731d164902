import { openDialog } from "../../../ui/dialog.ts";
import { element } from "../../../ui/dom.ts";

/** What it does, its keys, and its gamepad button. */
const CONTROLS: readonly (readonly [string, string, string])[] = [
  ["Skip a scene", "Esc", "Back"],
  ["Next line", "N Space Enter", "A"],
  ["Walk", "← →", "Left stick"],
  ["Aim", "↑ ↓", "Left stick"],
  ["Long jump", "Enter", "A"],
  ["High jump; twice for a back jump", "Backspace", "B"],
  ["Fire; hold to charge", "Space", "X"],
  ["Weapons", "E", "Y"],
  ["Fuse, in seconds", "1–5", "Left stick press"],
  ["Pick a target", "Click Space", "X"],
  ["Switch hog", "Tab", "RB"],
  ["Precise", "Shift", "LB"],
  ["Look around", "W A S D", "Right stick"],
  ["Zoom", "+ −", "LT, RT"],
  ["Pause", "P", "Start"],
  ["Transcript", "T", ""],
  ["Mute", "M", ""],
];

export function openHelp(parent: HTMLElement): void {
  const headings = ["Action", "Keys", "Gamepad"].map((name) => element("th", { scope: "col", class: "eyebrow" }, name));
  const rows = CONTROLS.map(([action, keys, pad]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, action),
      element("td", {}, ...keys.split(" ").flatMap((key) => [element("kbd", {}, key), " "])),
      element("td", { class: "note" }, pad),
    ),
  );
  openDialog(
    parent,
    { title: "Controls", look: "help" },
    element(
      "p",
      { class: "note" },
      "Drag to look around, and scroll or pinch to zoom. In a scene, click or tap for the next line.",
    ),
    element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...rows)),
  );
}
