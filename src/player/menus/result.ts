import type { MissionSnapshot } from "../../runtime/mission.ts";
import { button, element } from "../dom.ts";
import { icon } from "../icons.ts";
import { openDialog } from "./dialog.ts";

export interface ResultActions {
  /** Left out if there is no mission to go on to. */
  next?(): void;
  restart(): void;
  quit(): void;
}

export function openResult(
  parent: HTMLElement,
  _snapshot: MissionSnapshot,
  won: boolean,
  actions: ResultActions,
): HTMLDialogElement {
  const next = actions.next && button({}, actions.next, icon("play"), "Next mission");
  const again = button({}, actions.restart, icon("restart"), won ? "Play again" : "Retry");
  const menu = button({}, actions.quit, icon("quit"), "Menu");
  const first = next ?? (won ? menu : again);
  first.className = "primary";
  first.autofocus = true;
  return openDialog(
    parent,
    { title: won ? "Mission complete" : "The end", look: won ? "result won" : "result", final: true },
    element("div", { class: "actions" }, first, ...[again, menu].filter((other) => other !== first)),
  );
}
