import type { Rect } from "../geometry.ts";

const GAP_PX = 6;
/** The height that words leave for an actor with its name: at least so many px, and a share of a tall room. */
const FOR_ACTOR = { px: 84, share: 0.3 };
/** Words gain nothing from a room that is wider than this. */
const USEFUL_WIDTH_PX = 640;

/** The tallest part of `column` that nothing in `covered` reaches into. */
function tallestGap(column: Rect, covered: readonly Rect[]): Rect {
  const inWay = covered.filter(({ x, width }) => x < column.x + column.width && x + width > column.x);
  const tops = [column.y, ...inWay.map(({ y, height }) => Math.max(column.y, y + height + GAP_PX))];
  const gaps = tops.map((top) => {
    const below = inWay.filter(({ y, height }) => y + height > top).map(({ y }) => y - GAP_PX);
    return { ...column, y: top, height: Math.max(0, Math.min(column.y + column.height, ...below) - top) };
  });
  return gaps.reduce((best, gap) => (gap.height > best.height ? gap : best));
}

/** The part of `area` that is best for words: centred, clear of what is `covered`, and as large as can be. */
export function freeRoom(area: Rect, covered: readonly Rect[]): Rect {
  const insets = covered.map(({ x, width }) => Math.min(x + width - area.x, area.x + area.width - x) + GAP_PX);
  const worth = ({ width, height }: Rect) => Math.min(width, USEFUL_WIDTH_PX) * height;
  const best = [0, ...insets.filter((inset) => inset > 0).sort((a, b) => a - b)]
    .map((inset) => tallestGap({ ...area, x: area.x + inset, width: area.width - 2 * inset }, covered))
    .reduce((best, room) => (worth(room) > worth(best) ? room : best));
  return worth(best) > 0 ? best : area;
}

/** How much of a room's height words may take. It goes in steps, as each new size paints them again. */
export function wordsHeight({ height }: Rect): number {
  const forActor = Math.min(height / 2, Math.max(FOR_ACTOR.px, height * FOR_ACTOR.share));
  return Math.floor((height - forActor) / 10) * 10;
}
