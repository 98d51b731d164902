import { STATE } from "../../../core/constants/flags.ts";
import { settleWounds } from "../damage.ts";
import { isLoneKing } from "../modes.ts";
import { isStanding } from "../teams.ts";
import type { World } from "../world.ts";

const LONE_KING_LOSS = 5;

export function isDecided(world: World): boolean {
  return world.clans.filter(isStanding).length <= (world.has("gfOneClanMode") ? 0 : 1);
}

export function announceResult(world: World): void {
  const winner = world.clans.find(isStanding);
  for (const hog of world.hogs) if (hog.live && hog.team.clan === winner) hog.state |= STATE.gstWinner;
  if (winner) world.story.play({ sound: "sndVictory" });
  world.results.decide(winner?.index ?? -1);
  world.events.emit("gameResult", winner?.index ?? -1);
}

/** Poison, sudden death and a lone king's decline, between turns. None of them kills. Says whether any hog lost health. */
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
    const { hePoisoned, heFrozen, heInvulnerable } = hog.effects;
    if (!hog.live || heInvulnerable) continue;
    const poison = heFrozen ? 0 : hePoisoned;
    const decline = (due ? settings.HealthDecrease : 0) + (isLoneKing(hog) ? LONE_KING_LOSS : 0);
    hog.damage += Math.max(0, Math.min(poison + decline, hog.health - 1));
    // Or a game in which health comes back would never end.
    if (world.has("gfResetHealth")) hog.fullHealth = Math.max(1, hog.fullHealth - decline - (poison > 0 ? 1 : 0));
  }
  return settleWounds(world);
}
