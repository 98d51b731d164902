import { clamp, grow, type Rect, type Size, sharedArea } from "../geometry.ts";

/** The room between a bubble and its speaker, which the tail crosses. */
export const TAIL_PX = 16;
const GAP_PX = 6;

export interface Request extends Size {
  /** The speaker, on or off the screen. */
  speaker: Rect;
}

function place({ width, height, speaker }: Request, room: Rect, taken: Rect[], faces: Rect[]): Rect {
  const wanted = { x: speaker.x + speaker.width / 2 - width / 2, y: speaker.y - TAIL_PX - height };
  const xs = [wanted.x, ...taken.flatMap((other) => [other.x - GAP_PX - width, other.x + other.width + GAP_PX])];
  const ys = [
    wanted.y,
    speaker.y + speaker.height + TAIL_PX,
    ...taken.flatMap((other) => [other.y - TAIL_PX - height, other.y + other.height + GAP_PX]),
  ];
  const covered = (spot: Rect, others: Rect[]) => others.reduce((sum, other) => sum + sharedArea(spot, other), 0);
  const cost = (spot: Rect) =>
    (covered(spot, taken) > 0 ? 1e9 : 0) +
    covered(spot, taken) * 100 +
    covered(spot, faces) / 4 +
    Math.abs(spot.x - wanted.x) * 1.3 +
    Math.abs(spot.y - wanted.y);
  return xs
    .flatMap((x) =>
      ys.map((y) => ({
        x: clamp(x, room.x, room.x + room.width - width),
        y: clamp(y, room.y, room.y + room.height - height),
        width,
        height,
      })),
    )
    .map((spot) => ({ spot, cost: cost(spot) }))
    .reduce((best, other) => (other.cost < best.cost ? other : best)).spot;
}

/**
 * Puts each bubble inside `room`, as near over its speaker as it can be without covering `obstacles`, a speaker or
 * another bubble. Earlier ones choose first, so that a new line never moves one that is being read.
 */
export function placeBubbles(requests: Request[], room: Rect, obstacles: Rect[] = []): Rect[] {
  const faces = requests.map(({ speaker }) => grow(speaker, 4));
  const placed: Rect[] = [];
  for (const request of requests) placed.push(place(request, room, [...obstacles, ...placed], faces));
  return placed;
}
