import { STATE } from "../../../core/constants/flags.ts";
import type { Point } from "../../../core/timeline/particles.ts";
import { hurt } from "../damage.ts";
import type { Gear } from "../gears/gear.ts";
import type { World } from "../world.ts";

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

export function isWithinReach(place: Point, gear: Gear, reach: number): boolean {
  return distance(place, gear) <= reach + gear.radius;
}

/** The hogs, mines, crates and such whose edges are within `reach` of a weapon's gear. */
export function victimsOf(weapon: Gear, world: World, reach: number): Gear[] {
  const canBeHit = (gear: Gear) => gear.kind.obstacle && !(gear.state & (STATE.gstNoDamage | STATE.gstDrowning));
  return world.gears
    .around(weapon.x, weapon.y, reach)
    .filter((gear) => canBeHit(gear) && isWithinReach(weapon, gear, reach));
}

/** Hurts a gear, and sends it off at that speed. */
export function knock(gear: Gear, world: World, damage: number, dx: number, dy: number): void {
  if (gear.kind.fragile) hurt(gear, world, world.scaleDamage(damage, gear));
  if (gear.live && gear.density !== 0 && !(gear.state & STATE.gstNotKickable)) gear.fling(dx, dy);
}
