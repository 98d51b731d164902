import { STATE } from "../../core/constants/flags.ts";
import type { Gear } from "./gears/gear.ts";
import { isMine } from "./gears/mines.ts";
import { Hog } from "./hogs/hog.ts";
import type { GearSnapshot, HogSnapshot, WorldSnapshot } from "./snapshot.ts";
import { teamHealth } from "./teams.ts";
import { snapshotOfPlay } from "./weapons/take-snapshot.ts";
import type { World } from "./world.ts";

export function snapshotOfWorld(world: World): WorldSnapshot {
  const { turn } = world;
  return {
    theme: world.settings.Theme,
    land: world.land.snapshot(),
    waterLine: world.waterLine,
    wind: world.wind,
    teams: world.teams.map((team) => ({
      name: team.name,
      clan: team.clan.index,
      color: team.clan.color,
      health: teamHealth(team),
    })),
    gears: world.gears.all().map(snapshotOfGear),
    hiddenHogs: world.hogs.filter((hog) => hog.hidden).map(snapshotOfGear),
    turn: { hog: turn.hog?.live ? turn.hog.id : undefined, timeLeft: turn.timeLeft, round: turn.round },
    play: snapshotOfPlay(world),
    result: world.results.shown,
  };
}

function snapshotOfGear(gear: Gear): GearSnapshot {
  const { id, x, y, dx, dy, radius, health, state } = gear;
  const invisible = (state & STATE.gstInvisible) !== 0;
  const drowning = (state & STATE.gstDrowning) !== 0;
  const snapshot: GearSnapshot = { id, kind: gear.type, x, y, dx, dy, radius, health, invisible, drowning };
  if (gear instanceof Hog) snapshot.hog = snapshotOfHog(gear);
  if (gear.crate) snapshot.crate = gear.crate.kind;
  if (gear.type === "gtGrenade" || gear.type === "gtDynamite") snapshot.fuse = gear.timer;
  if (isMine(gear) && state & STATE.gstAttacking) snapshot.fuse = gear.timer;
  return snapshot;
}

function snapshotOfHog(hog: Hog): HogSnapshot {
  const { name, hat, facingLeft, facingSince, poseSince, state, effects } = hog;
  const mood = state & STATE.gstWinner ? "winner" : state & STATE.gstLoser ? "loser" : "idle";
  const pose = hog.pose === "idle" ? mood : hog.pose;
  const ailments = { poisoned: effects.hePoisoned > 0, frozen: effects.heFrozen > 0 };
  return {
    name,
    team: hog.team.index,
    hat,
    facingLeft,
    facingSince,
    pose,
    poseSince,
    ...ailments,
    ammo: hog.ammo.snapshot(),
  };
}
