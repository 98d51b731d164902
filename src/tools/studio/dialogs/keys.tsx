import { showDialog } from "./dialog.tsx";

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
  const rows = (keys: Record<string, string>) =>
    Object.entries(keys).map(([key, action]) => [
      <dt>
        <kbd>{key}</kbd>
      </dt>,
      <dd>{action}</dd>,
    ]);
  void showDialog(root, { title: "Keys", look: "keys" }, () => (
    <>
      {Object.entries(KEYS).map(([title, keys]) => [<h3>{title}</h3>, <dl>{rows(keys)}</dl>])}
      <p class="note">On a Mac, ⌘ is Ctrl.</p>
    </>
  ));
}
