import type { GearType } from "../../../core/constants/names.ts";
import type { Kind } from "../gears/gear.ts";
import { roundedUp } from "../speed.ts";
import { stepGirder, stepTeleport } from "./building.ts";
import { stepBat, stepFirePunch } from "./melee.ts";
import { stepParachute } from "./parachute.ts";
import { stepBomb, stepShell } from "./projectiles.ts";
import { stepShotgun } from "./shotgun.ts";
import { stepSwitcher } from "./switcher.ts";

const BOUNCY = { elasticity: roundedUp(0.8), friction: roundedUp(0.8), glances: true };

/** How the gears that weapons add behave. */
export const WEAPON_KINDS = {
  gtShell: { ...BOUNCY, radius: 4, density: 1, boom: 50, step: stepShell },
  gtGrenade: { ...BOUNCY, radius: 5, density: 1.5, timer: 3_000, boom: 50, step: stepBomb },
  gtDynamite: { radius: 3, elasticity: 0.55, friction: 0.03, density: 2, timer: 5_000, boom: 75, step: stepBomb },
  gtShotgunShot: { radius: 2, timer: 900, boom: 25, step: stepShotgun },
  gtFirePunch: { radius: 15, timer: 3_000, boom: 30, step: stepFirePunch },
  gtShover: { radius: 20, timer: 450, boom: 30, step: stepBat },
  gtParachute: { radius: 0, step: stepParachute },
  gtTeleport: { radius: 0, timer: 717, step: stepTeleport },
  gtGirder: { radius: 0, step: stepGirder },
  gtSwitcher: { radius: 0, step: stepSwitcher },
} satisfies Partial<Record<GearType, Kind>>;
