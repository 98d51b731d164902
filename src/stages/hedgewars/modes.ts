// What the game flags do to hogs.
import { Hog } from "./hogs/hog.ts";
import type { Team } from "./teams.ts";
import type { World } from "./world.ts";

/** The `heArtillery` that lasts for one turn. */
const PASSING_ARTILLERY = 2;

/** Applies the flags that count at the start. */
export function startModes(world: World): void {
  if (world.has("gfLowGravity")) world.setGravity(50);
  for (const hog of world.hogs) {
    if (world.has("gfInvulnerable")) hog.effects.heInvulnerable = 1;
    if (world.has("gfArtillery")) hog.effects.heArtillery = 1;
  }
  if (world.has("gfKing")) for (const team of world.teams) crownKing(team);
  if (world.has("gfAISurvival") && world.hogs.some((hog) => hog.level > 0 && !hog.effects.heResurrectable)) {
    world.story.warn("argument", "gfAISurvival holds only for hogs added after EnableGameFlags(gfAISurvival)");
  }
}

/** Applies the flags that answer to what happens in play. */
export function keepModes(world: World): void {
  const { events, turn } = world;
  events.on("gearDamage", (victim, damage) => {
    const attacker = turn.hog;
    if (!world.has("gfKarma") || !(victim instanceof Hog) || !attacker || victim === attacker) return;
    const healthBefore = Math.max(0, victim.health - (victim.damage - damage));
    if (!attacker.effects.heInvulnerable) attacker.karma += Math.min(damage, healthBefore);
  });
  events.on("gearDelete", (gear) => {
    if (!(gear instanceof Hog) || gear !== gear.team.king) return;
    for (const hog of gear.team.hogs) if (hog !== gear) hog.health = 0;
  });
  events.on("newTurn", () => {
    if (!world.has("gfResetHealth")) return;
    for (const hog of world.hogs) if (hog.live && hog.health > 0) hog.health = Math.max(hog.health, hog.fullHealth);
  });
}

/** Takes from the team that has just played the effects that last for a turn. */
export function endPassingEffects({ hogs }: Team, world: World): void {
  for (const { effects } of hogs) {
    if (!world.has("gfInvulnerable")) effects.heInvulnerable = 0;
    if (effects.heArtillery === PASSING_ARTILLERY) effects.heArtillery = 0;
  }
}

export function isLoneKing(hog: Hog): boolean {
  const { king, hogs } = hog.team;
  return hog === king && !hogs.some((other) => other !== hog && (other.live || other.hidden));
}

function crownKing(team: Team): void {
  team.king = team.hogs[0];
  for (const hog of team.hogs) {
    if (hog === team.king) hog.hat = "crown";
    else if (hog.hat === "crown") hog.hat = "NoHat";
  }
}
