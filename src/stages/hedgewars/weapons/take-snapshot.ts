import { STATE } from "../../../core/constants/flags.ts";
import { aimInDegrees, FULL_POWER } from "../control/aim.ts";
import { girderBar } from "../land/girders.ts";
import type { PlaySnapshot } from "../snapshot.ts";
import type { World } from "../world.ts";
import { WEAPON_TYPES, weaponInfo } from "./catalog.ts";
import { hasFired } from "./shotgun.ts";

export function snapshotOfPlay({ turn, hogControl, ammoRules, story }: World): PlaySnapshot | undefined {
  const { hog } = hogControl;
  const { tool, toolSince } = hogControl.attack;
  if (!hog) return undefined;
  const weapon = weaponInfo(hog.weapon);
  const retreating = (hog.state & STATE.gstAttacked) !== 0;
  const bar = hog.weapon === "amGirder" ? girderBar(0, 0, hogControl.girderFrame) : undefined;
  const delays = WEAPON_TYPES.map((type) => [type, ammoRules.roundsToWait(type, turn.round)] as const);
  return {
    human: hog.level === 0,
    phase: retreating ? "retreat" : turn.readyTimeLeft > 0 ? "ready" : "playing",
    weapon: hog.weapon,
    aim: aimInDegrees(hog.angle),
    charge: hog.power / FULL_POWER,
    fuse: weapon?.fused ? hog.ammo.fuse(hog.weapon) / 1_000 : undefined,
    wantsTarget: weapon?.trigger === "target" && !retreating && !tool,
    girder: bar && { bar, range: hogControl.buildRange },
    tool: tool && { kind: tool.type, age: story.tick - toolSince, spent: hasFired(tool) },
    laserSight: hogControl.laserSight,
    delays: Object.fromEntries(delays.filter(([, rounds]) => rounds > 0)),
  };
}
