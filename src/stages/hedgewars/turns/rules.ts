import { STATE } from "../../../core/constants/flags.ts";
import { settleWounds } from "../damage.ts";
import { isStanding } from "../teams.ts";
import type { World } from "../world.ts";

const THAW_PER_TURN = 50_000;
const NO_HOGS =
  "the mission ends because it has no hogs: call AddTeam and AddHog in onGameInit, or end it with EndGame";

export function isDecided(world: World): boolean {
  return world.clans.filter(isStanding).length <= (world.has("gfOneClanMode") ? 0 : 1);
}

export function announceResult(world: World): void {
  const winner = world.clans.find(isStanding);
  for (const hog of world.hogs) if (hog.live && hog.team.clan === winner) hog.state |= STATE.gstWinner;
  if (winner) world.story.play({ sound: "sndVictory" });
  if (world.hogs.length === 0) {
    world.story.warn("ending", NO_HOGS);
    world.results.send("siCustomAchievement", "This script has no hogs, so there is no game to play.");
  }
  world.results.decide(winner?.index ?? -1);
  world.events.emit("gameResult", winner?.index ?? -1);
}

/** Poison, thawing and sudden death, between turns. None of them kills. Says whether any hog lost health. */
export function applyAilments(world: World): boolean {
  const { turn, settings } = world;
  const due = turn.round > settings.SuddenDeathTurns && (settings.WaterRise > 0 || settings.HealthDecrease > 0);
  if (due && !turn.suddenDeath) {
    turn.suddenDeath = true;
    world.story.play({ sound: "sndSuddenDeath" });
    world.events.emit("suddenDeath");
  } else if (due) {
    world.setWaterLine(world.waterLine - settings.WaterRise);
  }
  for (const hog of world.hogs) {
    if (!hog.live) continue;
    hog.effects.heFrozen = Math.max(0, hog.effects.heFrozen - THAW_PER_TURN);
    const loss = hog.effects.hePoisoned + (due ? settings.HealthDecrease : 0);
    if (!hog.effects.heInvulnerable) hog.damage += Math.max(0, Math.min(loss, hog.health - 1));
  }
  return settleWounds(world);
}
