import type { Framing } from "../../../render/camera.ts";
import { clamp, type Point, type Viewport } from "../../../render/geometry.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import type { WorldSnapshot } from "../snapshot.ts";

/** A cut-scene shows as much of the world as a square with this side. */
const FRAMED_WORLD_PX = 400;
const ZOOM = { leastFramed: 1.5, inPlay: 0.75, onPicture: 0.75, storyNormal: 2 };
/** The share of the viewport's height by which the subject stands below the middle, leaving room for its words. */
const HEADROOM = 0.11;
const SHOWN_WATER_PX = 70;
const SIDE_ROOM_PX = 80;

/** Where to look before the story has followed anything. */
function openingPoint({ gears, turn, land }: WorldSnapshot): Point {
  const hog = gears.find(({ id }) => id === turn.hog) ?? gears.find((gear) => gear.hog);
  return hog ?? { x: land.width / 2, y: land.height / 2 };
}

/** A point between the subject and the hogs near it, so that a conversation is framed as a group. */
function groupCentre(subject: Point, { gears }: WorldSnapshot, reach: number): Point {
  const sum = { x: 0, y: 0, weight: 1 };
  for (const gear of gears) {
    if (!gear.hog || gear.invisible || gear === subject) continue;
    const [dx, dy] = [gear.x - subject.x, gear.y - subject.y];
    const weight = clamp(4 * (1 - Math.hypot(dx, 2 * dy) / reach), 0, 1);
    sum.x += dx * weight;
    sum.y += dy * weight;
    sum.weight += weight;
  }
  const lean = (total: number, most: number) => clamp(total / sum.weight, -most, most);
  return { x: subject.x + lean(sum.x, reach * 0.36), y: subject.y + lean(sum.y, reach * 0.06) };
}

/** Land is cut off at the map's sides, so they stay out of sight until the subject itself nears them. */
function withinSides(x: number, subject: Point, landWidth: number, halfWidth: number): number {
  if (landWidth < 2 * halfWidth) return x;
  const [left, right] = [Math.min(0, subject.x - SIDE_ROOM_PX), Math.max(landWidth, subject.x + SIDE_ROOM_PX)];
  return clamp(x, left + halfWidth, right - halfWidth);
}

export function framing({ story, stage }: Snapshot<WorldSnapshot>, { width, height }: Viewport): Framing {
  const { land, waterLine } = stage;
  const fitted = Math.max(ZOOM.leastFramed, Math.sqrt(width * height) / FRAMED_WORLD_PX);
  const wanted = fitted * (story.cinematic.on ? 1 : ZOOM.inPlay) * (land.picture ? ZOOM.onPicture : 1);
  return {
    actors: stage.gears,
    cast: stage.gears.filter((gear) => gear.hog && !gear.invisible && !gear.drowning).map(({ id }) => id),
    zoom: (wanted * story.zoom) / ZOOM.storyNormal,
    centre(subject = openingPoint(stage), zoom) {
      const { x, y } = groupCentre(subject, stage, (width / zoom) * 0.85);
      return { x: withinSides(x, subject, land.width, width / zoom / 2), y: y - (height * HEADROOM) / zoom };
    },
    limit({ x, y, zoom }) {
      const halfHeight = height / zoom / 2;
      const lowest = waterLine + Math.max(SHOWN_WATER_PX, halfHeight * 0.6) - halfHeight;
      return { x: clamp(x, -land.width / 2, land.width * 1.5), y: Math.min(lowest, Math.max(y, -land.height)) };
    },
  };
}
