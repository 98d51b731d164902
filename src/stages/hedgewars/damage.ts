import { STATE } from "../../core/constants/flags.ts";
import type { Gear } from "./gears/gear.ts";
import { Hog } from "./hogs/hog.ts";
import type { World } from "./world.ts";

const TAG_MS = 1_500;
const TAG_RISE = -0.03;

/** Wounds a gear. A hog's health shows it only once the turn is over. */
export function hurt(gear: Gear, world: World, damage: number): void {
  if (damage <= 0 || gear.state & STATE.gstNoDamage) return;
  if (gear instanceof Hog) {
    if (gear.effects.heInvulnerable) return;
    world.story.play({ sound: "sndOw1", actor: gear.id });
  }
  gear.damage += damage;
  world.gears.wake(gear);
  world.events.emit("gearDamage", gear, damage);
}

/** Takes every hog's wounds from its health, and says whether there were any. */
export function settleWounds(world: World): boolean {
  let wounded = false;
  for (const hog of world.hogs) {
    const loss = hog.damage + hog.karma;
    if (!hog.live || loss === 0) continue;
    showHealthChange(hog, world, -loss);
    hog.health = Math.max(0, hog.health - loss);
    hog.damage = hog.karma = 0;
    wounded = true;
  }
  return wounded;
}

export function showHealthChange(hog: Hog, { story }: World, amount: number): void {
  const tint = hog.team.clan.color * 0x100 + 0xff;
  story.addEffect("vgtHealthTag", hog.x, hog.y - 2 * hog.radius, TAG_MS, { amount, tint, dy: TAG_RISE });
}
