import { STATE } from "../../../core/constants/flags.ts";
import { WORLD_EDGES } from "../../../core/constants/names.ts";
import { clamp } from "../../../core/timeline/math.ts";
import type { World } from "../world.ts";
import type { Gear } from "./gear.ts";

const SINK_SPEED = 0.06;
const GONE_AT_DEPTH = 146;
/** A gear this fast, at a flat enough angle, skips like a stone. */
const SKIP = { speed: 0.4, flatness: 3, keeps: 0.8 };

/** Drowns a gear that has reached the water, unless it skips. Says whether it went in. */
export function meetWater(gear: Gear, world: World): boolean {
  if (Math.floor(gear.y) + gear.radius <= world.waterLine || gear.state & STATE.gstSubmersible) return false;
  const speed = Math.abs(gear.dx);
  if (gear.dy <= 0 && speed > 0 && gear.y < world.waterLine) return false;
  world.story.addEffect("vgtSplash", gear.x, world.waterLine, 700);
  world.story.play({ sound: "sndSplash" });
  if (speed > SKIP.speed && speed > gear.dy * SKIP.flatness && gear.y < world.waterLine) {
    gear.dx *= SKIP.keeps;
    gear.dy *= -SKIP.keeps;
    world.events.emit("gearWaterSkip", gear);
    return false;
  }
  world.gears.dislodge(gear);
  gear.state = (gear.state | STATE.gstDrowning) & ~STATE.gstHHDriven;
  if (gear === world.turn.hog) world.turn.timeLeft = 0;
  gear.kind.drown?.(gear, world);
  return true;
}

export function sink(gear: Gear, world: World): void {
  gear.y += SINK_SPEED;
  gear.x += gear.dx * SINK_SPEED;
  if (gear.y > world.waterLine + GONE_AT_DEPTH) world.gears.remove(gear);
}

/** Wraps a gear round the world, or bounces it off the side, if `WorldEdge` says so. */
export function meetEdge(gear: Gear, { land, settings }: World): void {
  const edge = WORLD_EDGES[settings.WorldEdge];
  if (edge === "weWrap") {
    if (gear.x < land.left) gear.x += land.right - land.left;
    else if (gear.x > land.right) gear.x -= land.right - land.left;
  } else if (edge === "weBounce") {
    const inside = clamp(gear.x, land.left + gear.radius, land.right - gear.radius);
    if (inside === gear.x) return;
    gear.face(inside < gear.x);
    gear.x = inside;
  }
}
