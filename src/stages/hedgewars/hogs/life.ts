import { STATE } from "../../../core/constants/flags.ts";
import { explode } from "../explosion.ts";
import { placeAtRandom } from "../placing.ts";
import type { Team } from "../teams.ts";
import type { World } from "../world.ts";
import { Hog } from "./hog.ts";

const DYING_MS = 1_200;

export function addHog(world: World, team: Team, traits: { name: string; level: number; health: number; hat: string }) {
  const { name, ...rest } = traits;
  const hog = Object.assign(new Hog(world, team, name), rest, { fullHealth: traits.health });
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
    if (hog.live) world.story.addEffect("vgtSmokeWhite", hog.x, hog.y, 800);
    world.gears.remove(hog);
  }
}

export function startDying(hog: Hog, world: World): void {
  if (hog.effects.heResurrectable) {
    hog.health = hog.fullHealth;
    hog.effects.hePoisoned = 0;
    placeAtRandom(hog, world);
    world.events.emit("gearResurrect", hog);
    return;
  }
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
