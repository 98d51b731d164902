import { nameControls } from "../../../core/control-names.ts";
import type { MissionPanel } from "../../../core/state.ts";
import { deviceInUse } from "../../../ui/controls/device.ts";
import { openDialog } from "../../../ui/dialog.ts";
import { button, element } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import { openHelp } from "./help.ts";

export interface PauseActions {
  settings(): void;
  restart(): void;
  quit(): void;
}

export function openPause(
  parent: HTMLElement,
  panel: MissionPanel | undefined,
  actions: PauseActions,
): HTMLDialogElement {
  const dialog = openDialog(
    parent,
    { title: "Paused", toggleKey: "p" },
    panel && briefing(panel),
    element(
      "div",
      { class: "actions" },
      button({ class: "primary", autofocus: true }, () => dialog.close(), icon("play"), "Resume"),
      button({}, actions.settings, icon("settings"), "Settings"),
      button({}, () => openHelp(parent), icon("keys"), "Controls"),
      button({}, actions.restart, icon("restart"), "Restart"),
      button({}, actions.quit, icon("quit"), "Quit to menu"),
    ),
  );
  return dialog;
}

function briefing({ title, subtitle, lines }: MissionPanel): HTMLElement {
  return element(
    "section",
    { class: "briefing", dir: "auto" },
    title && element("h3", {}, title),
    subtitle && element("p", {}, element("b", {}, subtitle)),
    ...lines.map((line) => element("p", {}, nameControls(line, deviceInUse()))),
  );
}
