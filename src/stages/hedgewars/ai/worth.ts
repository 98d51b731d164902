import { STATE } from "../../../core/constants/flags.ts";
import { AI_HINTS } from "../../../core/constants/names.ts";
import type { Hog } from "../hogs/hog.ts";
import { distance } from "../weapons/blows.ts";
import type { World } from "../world.ts";

const IGNORED = AI_HINTS.indexOf("aihDoesntMatter");
const KILL_BONUS = 40;
/** A wound to its own side counts this many times against a shot. */
const FRIEND_WEIGHT = 2;

function matters(hog: Hog): boolean {
  const safe = hog.effects.heInvulnerable || hog.state & (STATE.gstDrowning | STATE.gstNoDamage);
  return hog.live && hog.health > hog.damage && hog.aiHint !== IGNORED && !safe;
}

/** The hogs of other clans that are worth a shot, nearest first. */
export function enemiesOf(hog: Hog, world: World): Hog[] {
  const enemies = world.hogs.filter((other) => other.team.clan !== hog.team.clan && matters(other));
  return enemies.sort((a, b) => distance(a, hog) - distance(b, hog));
}

/** What an attack is worth to `hog`, given the damage that it would do to each hog. */
export function worthOf(hog: Hog, world: World, damageTo: (victim: Hog) => number): number {
  let worth = 0;
  for (const victim of world.hogs) {
    const damage = matters(victim) ? damageTo(victim) : 0;
    if (damage <= 0) continue;
    const left = victim.health - victim.damage;
    const harm = damage < left ? damage : left + KILL_BONUS;
    worth += victim.team.clan === hog.team.clan ? -FRIEND_WEIGHT * harm : harm;
  }
  return worth;
}
