import { STATE } from "../../../core/constants/flags.ts";
import type { Point } from "../../../core/timeline/particles.ts";
import { blocks, touch } from "../gears/contact.ts";
import type { Hog } from "../hogs/hog.ts";
import { buildBar, girderBar } from "../land/girders.ts";
import { barRows } from "../land/shapes.ts";
import type { World } from "../world.ts";
import { distance } from "./blows.ts";
import { wielding } from "./wielding.ts";

export const GIRDER_FRAMES = 8;
export const BUILD_RANGE = 256;

/** Whether a hog may use its girder or teleport at a place. */
export function mayTarget(hog: Hog, place: Point, world: World): boolean {
  return hog.weapon === "amGirder" ? mayBuild(hog, place, world) : mayLand(hog, place, world);
}

export const stepGirder = wielding((girder, _, world) => {
  buildBar(world, "girder", girder.x, girder.y, world.hogControl.girderFrame);
  return false;
});

export const stepTeleport = wielding((beam, hog, world) => {
  if (beam.timer === beam.kind.timer) {
    world.story.addEffect("vgtSmokeWhite", hog.x, hog.y, 800);
    hog.moveTo(beam.x, beam.y);
    hog.state |= STATE.gstMoving;
  }
  return --beam.timer > 0;
});

function mayBuild(hog: Hog, place: Point, { hogControl, land, gears }: World): boolean {
  const bar = girderBar(place.x, place.y, hogControl.girderFrame);
  if (!bar || (hogControl.buildRange > 0 && distance(hog, place) > hogControl.buildRange)) return false;
  let free = land.hasRoomFor(bar);
  barRows(bar, (y, left, right) => {
    free &&= !gears.grid.find(left, y, right, y, undefined, blocks);
  });
  return free;
}

function mayLand(hog: Hog, { x, y }: Point, { land, waterLine }: World): boolean {
  const { radius } = hog;
  const inside = x - radius > land.left && x + radius < land.right && y - radius > land.top && y + radius < waterLine;
  return inside && !touch(hog, x - radius, y - radius, x + radius, y + radius - 1);
}
