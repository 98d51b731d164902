import { STATE } from "../../../core/constants/flags.ts";
import type { GearType } from "../../../core/constants/names.ts";
import { drownHog, stepHog } from "../hogs/step.ts";
import { roundedUp } from "../speed.ts";
import type { Kind } from "./gear.ts";
import { stepAirMine, stepMine, stepStickyMine } from "./mines.ts";
import { stepBarrel, stepCrate, stepFaller, stepGrave, stepTarget, stepTimedFaller } from "./props.ts";

const SOLID = { obstacle: true, fragile: true };
const MINE = {
  radius: 2,
  elasticity: 0.55,
  friction: 0.995,
  density: 1,
  health: 10,
  fragile: true,
  state: STATE.gstMoving,
};

/** How each type of gear behaves. */
export const KINDS: Partial<Record<GearType, Kind>> = {
  gtHedgehog: {
    ...SOLID,
    radius: 9,
    elasticity: 0.35,
    friction: 0.999,
    density: 3,
    boom: 30,
    glances: true,
    step: stepHog,
    drown: drownHog,
  },
  gtMine: { ...MINE, obstacle: true, timer: 3_000, boom: 50, step: stepMine },
  gtSMine: { ...MINE, density: 1.6, glances: true, timer: 500, boom: 30, step: stepStickyMine },
  gtAirMine: { ...MINE, radius: 8, health: 30, timer: 750, glances: true, boom: 30, step: stepAirMine },
  gtCase: { ...SOLID, radius: 16, elasticity: roundedUp(0.3), density: 1, timer: 500, boom: 25, step: stepCrate },
  gtTarget: { ...SOLID, radius: 10, elasticity: roundedUp(0.3), density: 1, step: stepTarget },
  gtExplosives: {
    ...SOLID,
    radius: 16,
    elasticity: 0.4,
    friction: 0.995,
    density: 6,
    health: 60,
    boom: 75,
    glances: true,
    step: stepBarrel,
  },
  gtGrave: { radius: 10, elasticity: 0.6, density: 1, step: stepGrave },
  gtGenericFaller: {
    radius: 1,
    elasticity: 0.9,
    friction: 0.995,
    density: 1,
    glances: true,
    ambient: true,
    step: stepTimedFaller,
  },
};

/** Any other type only falls. */
export const PLAIN_KIND: Kind = { radius: 4, elasticity: 0.5, friction: 0.96, density: 1, step: stepFaller };
