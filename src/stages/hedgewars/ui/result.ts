import type { MissionResult } from "../../../ui/hud.ts";
import type { WorldSnapshot } from "../snapshot.ts";

const COUNTED = new Map([
  ["", "kill"],
  ["!POINTS", "point"],
  ["!CRATES", "crate"],
]);

export function resultOf({ result: { title, winner, lines, scores }, teams }: WorldSnapshot): MissionResult {
  const winners = teams.filter(({ clan }) => clan === winner).map(({ name }) => name);
  const verdict = winners.length > 0 ? `${new Intl.ListFormat("en").format(winners)} won!` : "A draw";
  return {
    title: title || (winner === undefined ? undefined : verdict),
    lines,
    scores: scores.map(({ rank, team, value, unit }) => ({ rank, name: team, score: scoreText(value, unit) })),
  };
}

function scoreText(value: string, unit: string): string {
  if (unit === "!EMPTY") return "";
  if (unit === "!TIME") return `${(Number(value) / 1000).toFixed(3)} s`;
  const counted = COUNTED.get(unit);
  return `${value} ${counted ? counted + (value === "1" ? "" : "s") : unit}`;
}
