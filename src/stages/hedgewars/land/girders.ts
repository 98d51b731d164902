import type { World } from "../world.ts";
import { CELL } from "./cell.ts";
import type { Bar } from "./shapes.ts";

const ANGLES = [0, 45, 90, 135] as const;

/** Sprite frames 0 to 3 are short, and 4 to 7 long. */
export function girderBar(x: number, y: number, frame: number): Bar | undefined {
  const angle = ANGLES[frame % 4];
  if (angle === undefined || frame > 7) return undefined;
  if (frame < 4) return { x, y, angle, length: 80, thickness: 16 };
  // A long girder that slants sits a little low.
  return { x, y: angle % 90 ? y + 3 : y, angle, length: 160, thickness: 16 };
}

export function rubberBar(x: number, y: number, frame: number): Bar | undefined {
  const angle = ANGLES[frame];
  return angle === undefined ? undefined : { x, y, angle, length: 158, thickness: 28 };
}

/** Builds a girder or a rubber band if it has room, and says whether it had. */
export function buildBar(world: World, look: "girder" | "rubber", x: number, y: number, frame: number): boolean {
  const isGirder = look === "girder";
  const bar = (isGirder ? girderBar : rubberBar)(x, y, frame);
  if (!bar || !world.land.hasRoomFor(bar)) return false;
  world.land.placeBar(bar, isGirder ? world.ground : CELL.bouncy, { look });
  world.events.emit("placement", isGirder ? "sprAmGirder" : "sprAmRubber", frame, x, y);
  return true;
}
