import type { Gear } from "../gears/gear.ts";
import type { Hog } from "../hogs/hog.ts";
import { exactSpeed } from "../speed.ts";
import type { Weapon } from "../weapons/catalog.ts";
import { FULL_POWER, heading, LEVEL } from "./aim.ts";

/** How a hog holds a weapon as it goes off. */
export type Stance = Pick<Hog, "facingLeft" | "angle" | "power">;

/** Where a weapon's gear starts, and how fast. */
export function launchValues(
  hog: Hog,
  weapon: Weapon,
  stance: Stance,
): Pick<Gear, "x" | "y" | "dx" | "dy" | "thrower"> {
  const side = stance.facingLeft ? -1 : 1;
  const { dx, dy } = heading(weapon.aimed ? stance.angle : LEVEL);
  const speed = (weapon.speed ?? 0) * (weapon.trigger === "charge" ? stance.power / FULL_POWER : 1);
  return {
    x: Math.floor(hog.x) + side * (weapon.ahead ?? 0),
    y: Math.floor(hog.y),
    dx: exactSpeed(side * dx * speed) || 0,
    dy: exactSpeed(dy * speed) || 0,
    thrower: hog,
  };
}
