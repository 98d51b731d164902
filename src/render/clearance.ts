// Moves the picture up or down, so that the page's controls and the story's words do not hide the actors.
import { targetOf } from "../core/timeline/sample.ts";
import type { Frame, ScreenLayout } from "./frame.ts";
import { grow, overlaps, type Rect, type Size, sharedArea } from "./geometry.ts";
import { labelPx, letterbox } from "./story/overlay.ts";
import { TAIL_PX } from "./story/placing.ts";

const GAP_PX = 6;
/** For each px of an actor's height that is hidden, the picture would rather move this many px. */
const WORTH = { lead: 100, other: 5 };

interface SeenActor {
  /** Where it is before the move, with what stands over its head. */
  box: Rect;
  /** Whether the story follows it, or it is speaking. */
  isLead: boolean;
}

/** How far down to move the picture, in CSS px. Of two moves that do as well, it takes the one nearer to `present`. */
function clearingShift(actors: SeenActor[], covered: readonly Rect[], screen: Size, present: number): number {
  const { width, height } = screen;
  const seen = actors.filter(({ box }) => overlaps(box, { x: 0, y: 0, width, height }));
  const offScreen = [-height, height].map((y) => ({ x: 0, y, width, height }));
  const covers = [...covered.map((cover) => grow(cover, GAP_PX)), ...offScreen];
  const pairs = seen.flatMap((actor) =>
    covers.filter((cover) => overlaps(actor.box, { ...cover, y: actor.box.y })).map((cover) => ({ ...actor, cover })),
  );
  const cost = (shift: number) =>
    pairs.reduce(
      (sum, { box, cover, isLead }) => {
        const hiddenPx = sharedArea({ ...box, y: box.y + shift }, cover) / box.width;
        return sum + hiddenPx * (isLead ? WORTH.lead : WORTH.other);
      },
      Math.abs(shift) + Math.abs(shift - present) / 3,
    );
  const shifts = pairs.flatMap(({ box, cover }) => [cover.y - box.y - box.height, cover.y + cover.height - box.y]);
  return [0, ...shifts.filter((shift) => Math.abs(shift) < height / 2)]
    .map((shift) => ({ shift, cost: cost(shift) }))
    .reduce((best, other) => (other.cost < best.cost ? other : best)).shift;
}

/** The shift that a frame calls for, which was drawn with the shift `present`. */
export function wantedShift(frame: Frame, { actors, notices, bubbles }: ScreenLayout, present: number): number {
  const { story, direction, inScene, covered, viewport, settings } = frame;
  // A scene that the script has framed is left as it is, unless a prompt lies over it.
  if (!covered || (inScene && targetOf(direction, "camera") && !direction.prompt)) return 0;
  const seen = actors.map(({ actor, ...box }) => {
    const bubble = bubbles.find((words) => words.actor === actor);
    const isLead = bubble !== undefined || (story.follow?.kind === "gear" && story.follow.id === actor);
    const label = isLead && !story.cinematic.on ? 2 * labelPx(viewport, settings) : 0;
    const above = bubble ? bubble.height + TAIL_PX : label;
    return { box: { ...box, y: box.y - present - above, height: box.height + above }, isLead };
  });
  return clearingShift(seen, [...covered, ...notices, ...letterbox(frame)], viewport, present);
}
