import type { Gear, Kind } from "../gears/gear.ts";
import type { Hog } from "../hogs/hog.ts";
import type { World } from "../world.ts";

/**
 * Makes the step of a gear that moves a hog and takes its keys. The gear ends when `step` returns false,
 * or when the hog is no longer in control.
 */
export function wielding(step: (tool: Gear, hog: Hog, world: World) => boolean): Kind["step"] {
  return (tool, world) => {
    const { hog } = world.hogControl;
    if (!hog || hog !== tool.thrower || !step(tool, hog, world)) world.gears.remove(tool);
  };
}
