import { STATE } from "../../base/constants/flags.ts";
import type { Hog } from "../hogs/hog.ts";
import type { PlaySnapshot } from "../snapshot.ts";
import type { World } from "../world.ts";
import { weaponInfo } from "./catalog.ts";

export function pictureAmmo({ ammo }: Hog) {
  return Object.fromEntries([...ammo].filter(([, count]) => count > 0));
}

export function picturePlay({ turn }: World): PlaySnapshot | undefined {
  const { hog } = turn;
  if (!hog?.live || !(hog.state & STATE.gstHHDriven) || turn.timeLeft === 0) return undefined;
  return {
    human: hog.level === 0,
    phase: hog.state & STATE.gstAttacked ? "retreat" : turn.readyTimeLeft > 0 ? "ready" : "playing",
    weapon: hog.weapon,
    aim: 0,
    charge: 0,
    wantsTarget: weaponInfo(hog.weapon)?.trigger === "target",
    delays: {},
  };
}
