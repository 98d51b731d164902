import { STATE } from "../../../core/constants/flags.ts";
import { explode } from "../explosion.ts";
import { placeAtRandom } from "../placing.ts";
import type { Team } from "../teams.ts";
import type { World } from "../world.ts";
import { Hog } from "./hog.ts";

const DYING_MS = 1_200;
const PUFF_MS = 800;

export function addHog(world: World, team: Team, traits: { name: string; level: number; health: number; hat: string }) {
  const { name, ...rest } = traits;
  const hog = Object.assign(new Hog(world, team, name), rest, {
    health: Math.max(0, traits.health),
    fullHealth: Math.max(1, traits.health),
  });
  if (hog.level > 0 && world.has("gfAISurvival")) hog.effects.heResurrectable = 1;
  if (team.ammo) hog.ammo = team.ammo;
  world.gears.enter(hog);
  team.hogs.push(hog);
  world.hogs.push(hog);
  // Until the first turn, the newest hog counts as the current one.
  if (world.turn.round < 0) world.turn.hog = hog;
  world.events.emit("gearAdd", hog);
  return hog;
}

export function hideHog(hog: Hog, world: World): void {
  if (!hog.live) return;
  hog.state &= ~STATE.gstHHDriven;
  hog.hidden = true;
  world.gears.leave(hog);
  world.events.emit("hogHide", hog);
}

export function restoreHog(hog: Hog, world: World): void {
  if (!hog.hidden) return;
  hog.hidden = false;
  hog.state &= ~(STATE.gstInvisible | STATE.gstAttacking);
  world.gears.enter(hog);
  world.events.emit("hogRestore", hog);
}

/** Takes a team out of the game, hidden hogs too. */
export function dismissTeam(team: Team, world: World): void {
  for (const hog of team.hogs.toReversed()) {
    restoreHog(hog, world);
    if (hog.live) world.story.addEffect("vgtSmokeWhite", hog.x, hog.y, PUFF_MS);
    world.gears.remove(hog);
  }
}

/** Brings a hog that dies or drowns back at a random place, if it may come back and the land has room. Says whether. */
export function resurrect(hog: Hog, world: World): boolean {
  const { x, y } = hog;
  if (!hog.effects.heResurrectable || !placeAtRandom(hog, world)) return false;
  hog.health = hog.fullHealth;
  hog.damage = hog.karma = hog.dx = hog.dy = hog.effects.hePoisoned = 0;
  hog.state &= ~(STATE.gstMoving | STATE.gstHHJumping | STATE.gstHHHJump | STATE.gstAttacking);
  world.story.addEffect("vgtSmokeWhite", x, y, PUFF_MS);
  const puff = world.story.addEffect("vgtSmokeWhite", hog.x, hog.y, PUFF_MS);
  world.events.emit("gearResurrect", hog, puff.id);
  // Until here, the script can tell from this flag how the hog died.
  hog.state &= ~STATE.gstDrowning;
  return true;
}

export function startDying(hog: Hog, world: World): void {
  if (resurrect(hog, world)) return;
  hog.state |= STATE.gstHHDeath;
  hog.timer = DYING_MS;
  hog.setPose("dying");
  world.gears.wake(hog);
  world.story.state.follow = { kind: "gear", id: hog.id };
  world.story.play({ sound: "sndByeBye", actor: hog.id });
}

export function stepDying(hog: Hog, world: World): void {
  if (--hog.timer > 0) return;
  const [x, y] = [Math.floor(hog.x), Math.floor(hog.y)];
  hog.state |= STATE.gstNoDamage;
  explode(world, x, y, hog.boom);
  world.gears.add("gtGrave", x, y);
  world.gears.remove(hog);
}
