import type { Variables } from "./saves/format.ts";
import type { SavedVariable } from "./saves/index.ts";

/**
 * The numbers of the missions that can be played, by the campaign variables that Hedgewars' campaigns keep.
 * A linear campaign counts its wins in `Progress`. One that branches sets `UnlockedMissions`,
 * and names that many in `Mission1`, `Mission2` and so on.
 */
export function unlockedMissions(missionCount: number, variables: Variables): number[] {
  const listed = Math.min(count(variables.UnlockedMissions), missionCount);
  if (listed > 0) return Array.from({ length: listed }, (_, index) => count(variables[`Mission${index + 1}`]));
  return Array.from({ length: Math.min(count(variables.Progress) + 1, missionCount) }, (_, index) => index + 1);
}

export function hasWon(number: number, variables: Variables): boolean {
  return variables[`Mission${number}Won`] === "true" || number <= count(variables.Progress);
}

/** Whether saving this wins a mission or opens one, in a run that began with the campaign variables `before`. */
export function recordsWin({ scope, name, value }: SavedVariable, before: Variables): boolean {
  if (name === "Won") return value === "true";
  if (scope === "mission") return false;
  if (name === "Progress" || name === "UnlockedMissions") return count(value) > count(before[name]);
  return /^Mission\d+Won$/.test(name) && value === "true";
}

function count(value = ""): number {
  return Math.max(0, Number.parseInt(value, 10) || 0);
}
