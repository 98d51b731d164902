import { STATE } from "../../core/constants/flags.ts";
import { Hog } from "./hogs/hog.ts";
import type { World } from "./world.ts";

/** Under the names that `GetTeamStats` gives them. */
export const NO_TALLIES = { Kills: 0, Suicides: 0, AIKills: 0, TeamKills: 0, TurnSkips: 0, TeamDamage: 0 };

/** Credits every death and skip to the team whose turn it is. */
export function keepTallies({ events, turn }: World): void {
  events.on("gearDelete", (gear) => {
    if (gear instanceof Hog && turn.hog) countKill(gear, turn.hog);
  });
  // Hedgewars tells a suicide from another kill only if the hog comes back.
  events.on("gearResurrect", (hog) => {
    if (!turn.hog) return;
    countKill(hog, turn.hog);
    turn.hog.team.tallies[hog === turn.hog ? "Suicides" : "AIKills"]++;
  });
  events.on("skipTurn", () => {
    if (turn.hog) turn.hog.team.tallies.TurnSkips++;
  });
}

function countKill(dead: Hog, { team }: Hog): void {
  team.tallies.Kills++;
  if (dead.team !== team) return;
  team.tallies.TeamKills++;
  if (dead.state & STATE.gstDrowning) team.tallies.TeamDamage += dead.health;
}
