import { CONTROL_NAMES, type Device } from "../../../core/control-names.ts";
import { deviceInUse } from "../../../ui/controls/device.ts";
import { openDialog } from "../../../ui/dialog.ts";
import { element } from "../../../ui/dom.ts";

const CONTROLS: Record<string, Record<Device, string>> = {
  "Skip a scene": { keys: "Esc", touch: "Skip", gamepad: "Back" },
  "Next line": { keys: "N Space Enter Click", touch: "Tap", gamepad: "A" },
  Walk: { keys: "← →", touch: "← →", gamepad: "Left stick" },
  Aim: { keys: "↑ ↓", touch: "↑ ↓", gamepad: "Left stick" },
  "Long jump": CONTROL_NAMES.longJump,
  "High jump; twice for a back jump": CONTROL_NAMES.highJump,
  "Fire; hold to charge": CONTROL_NAMES.attack,
  Weapons: CONTROL_NAMES.weapons,
  "Fuse, in seconds": CONTROL_NAMES.fuse,
  "Pick a target": { keys: "Click Space", touch: "Tap", gamepad: "X" },
  "Switch hog": CONTROL_NAMES.switch,
  Precise: CONTROL_NAMES.precise,
  "Look around": { keys: "W A S D Drag", touch: "Drag", gamepad: "Right stick" },
  Zoom: { keys: "+ − Scroll", touch: "Pinch", gamepad: "LT, RT" },
  "See the mission again": CONTROL_NAMES.mission,
  Pause: { keys: "P", touch: "Pause", gamepad: "Start" },
  Transcript: { keys: "T", touch: "Transcript", gamepad: "" },
  Mute: { keys: "V", touch: "Mute", gamepad: "" },
};

const HEADINGS = { keys: "Keys", touch: "Touch", gamepad: "Gamepad" };

export function openHelp(parent: HTMLElement): void {
  const devices: Device[] = deviceInUse() === "touch" ? ["touch"] : ["keys", "gamepad"];
  const headings = ["Action", ...devices.map((device) => HEADINGS[device])].map((name) =>
    element("th", { scope: "col", class: "eyebrow" }, name),
  );
  const rows = Object.entries(CONTROLS).map(([action, names]) =>
    element("tr", {}, element("th", { scope: "row" }, action), ...devices.map((device) => cell(names[device], device))),
  );
  openDialog(
    parent,
    { title: "Controls", look: "help" },
    element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...rows)),
  );
}

function cell(names: string, device: Device): HTMLElement {
  if (device !== "keys") return element("td", {}, names);
  return element("td", {}, ...names.split(" ").flatMap((key) => [element("kbd", {}, key), " "]));
}
