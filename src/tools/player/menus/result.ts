import type { ResultSnapshot, WorldSnapshot } from "../../../stages/hedgewars/snapshot.ts";
import { openDialog } from "../../../ui/dialog.ts";
import { button, element } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";

export interface ResultActions {
  /** Left out if there is no mission to go on to. */
  next?(): void;
  restart(): void;
  quit(): void;
}

const COUNTED = new Map([
  ["", "kill"],
  ["!POINTS", "point"],
  ["!CRATES", "crate"],
]);

export function openResult(
  parent: HTMLElement,
  stage: WorldSnapshot,
  won: boolean,
  actions: ResultActions,
): HTMLDialogElement {
  const { lines, scores } = stage.result;
  const next = actions.next && button({}, actions.next, icon("play"), "Next mission");
  const again = button({}, actions.restart, icon("restart"), won ? "Play again" : "Retry");
  const menu = button({}, actions.quit, icon("quit"), "Menu");
  const first = next ?? (won ? menu : again);
  first.className = "primary";
  first.autofocus = true;
  return openDialog(
    parent,
    { title: titleOf(stage, won), look: won ? "result won" : "result", final: true },
    ...lines.map((line) => element("p", { dir: "auto" }, line)),
    scores.length > 0 && element("ol", { class: "scores", "aria-label": "Scores" }, ...scores.map(scoreRow)),
    element("div", { class: "actions" }, first, ...[again, menu].filter((other) => other !== first)),
  );
}

function titleOf({ result: { title, winner }, teams }: WorldSnapshot, won: boolean): string {
  if (title) return title;
  if (winner === undefined) return won ? "Mission complete" : "The end";
  const names = teams.filter(({ clan }) => clan === winner).map(({ name }) => name);
  return names.length > 0 ? `${new Intl.ListFormat("en").format(names)} won!` : "A draw";
}

function scoreRow({ rank, team, value, unit }: ResultSnapshot["scores"][number]): HTMLElement {
  const score = element("span", { class: "note" }, scoreText(value, unit));
  return element("li", {}, element("b", {}, `${rank}`), element("span", { dir: "auto" }, team), score);
}

function scoreText(value: string, unit: string): string {
  if (unit === "!EMPTY") return "";
  if (unit === "!TIME") return `${(Number(value) / 1000).toFixed(3)} s`;
  const counted = COUNTED.get(unit);
  return `${value} ${counted ? counted + (value === "1" ? "" : "s") : unit}`;
}
