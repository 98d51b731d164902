import { openDialog } from "../../../ui/dialog.ts";
import { element } from "../../../ui/dom.ts";

const KEYS: Record<string, Record<string, string>> = {
  Anywhere: { "Ctrl+S": "Save, and replay to the same step", "Alt+Enter": "Play or pause" },
  "In the editor": {
    "Ctrl+Enter": "Go to the step at the cursor",
    "Ctrl+Space": "Complete a name",
    "Ctrl+F": "Find and replace",
    "Esc, Tab": "Leave the editor",
  },
  "Outside the editor": {
    Space: "Play or pause",
    "← →": "One frame",
    "Shift+← →": "One step",
    "PgUp PgDn": "One second",
    "Home End": "The start, the end",
  },
  "On the stage, while it plays": { "← → Enter Space": "The game's own keys", Esc: "Skip the scene", P: "Pause" },
};

export function openKeysDialog(root: HTMLElement): void {
  const groups = Object.entries(KEYS).flatMap(([title, keys]) => [
    element("h3", {}, title),
    element(
      "dl",
      {},
      ...Object.entries(keys).flatMap(([key, action]) => [
        element("dt", {}, element("kbd", {}, key)),
        element("dd", {}, action),
      ]),
    ),
  ]);
  openDialog(root, { title: "Keys", look: "keys" }, ...groups, element("p", { class: "note" }, "On a Mac, ⌘ is Ctrl."));
}
