import { openDialog } from "../../../ui/dialog.ts";
import { button, element } from "../../../ui/dom.ts";
import type { MissionResult } from "../../../ui/hud.ts";
import { icon } from "../../../ui/icons.ts";

export interface ResultActions {
  /** Left out if there is no mission to go on to. */
  next?(): void;
  restart(): void;
  quit(): void;
}

export function openResult(
  parent: HTMLElement,
  result: MissionResult | undefined,
  won: boolean,
  actions: ResultActions,
): HTMLDialogElement {
  const { title = won ? "Mission complete" : "The end", lines = [], scores = [] } = result ?? {};
  const next = actions.next && button({}, actions.next, icon("play"), "Next mission");
  const again = button({}, actions.restart, icon("restart"), won ? "Play again" : "Retry");
  const menu = button({}, actions.quit, icon("quit"), "Menu");
  const first = next ?? (won ? menu : again);
  first.className = "primary";
  first.autofocus = true;
  return openDialog(
    parent,
    { title, look: won ? "result won" : "result", final: true },
    ...lines.map((line) => element("p", { dir: "auto" }, line)),
    scores.length > 0 && element("ol", { class: "scores", "aria-label": "Scores" }, ...scores.map(scoreRow)),
    element("div", { class: "actions" }, first, ...[again, menu].filter((other) => other !== first)),
  );
}

function scoreRow({ rank, name, score }: MissionResult["scores"][number]): HTMLElement {
  const note = element("span", { class: "note" }, score);
  return element("li", {}, element("b", {}, `${rank}`), element("span", { dir: "auto" }, name), note);
}
