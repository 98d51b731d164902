import type { Variables } from "../runtime/saves-format.ts";

export type Standing = "locked" | "open" | "won";

/**
 * Where each mission of a campaign stands, by the campaign variables that Hedgewars' campaigns keep.
 * A linear campaign counts its wins in `Progress`. One that branches sets `UnlockedMissions`,
 * names those in `Mission1`, `Mission2` and so on, and marks a win with `Mission<number>Won`.
 */
export function standings(missionCount: number, variables: Variables): Standing[] {
  const count = (name: string) => Math.max(0, Number.parseInt(variables[name] ?? "", 10) || 0);
  const listed = Math.min(count("UnlockedMissions"), missionCount);
  const unlocked = Array.from({ length: listed }, (_, index) => count(`Mission${index + 1}`));

  return Array.from({ length: missionCount }, (_, index) => {
    const number = index + 1;
    if (variables[`Mission${number}Won`] === "true" || number <= count("Progress")) return "won";
    const open = listed > 0 ? unlocked.includes(number) : number === count("Progress") + 1;
    return open ? "open" : "locked";
  });
}
