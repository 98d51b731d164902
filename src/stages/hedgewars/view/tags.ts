import { lookAt } from "../../../core/timeline/sample.ts";
import { css, GOLD, INK, lighter, PAPER } from "../../../render/colors.ts";
import type { DirectedActors } from "../../../render/direct/stage.ts";
import { grow, overlaps, type Rect, wave } from "../../../render/geometry.ts";
import type { ImagePool } from "../../../render/image-pool.ts";
import { rect } from "../../../render/paths.ts";
import { fill, inked, sketch, within } from "../../../render/pen.ts";
import { actorInViewport } from "../../../render/shot.ts";
import type { Speaker } from "../../../render/story/bubbles.ts";
import { labelPx, letterboxShare } from "../../../render/story/overlay.ts";
import { cachedSketch, font, measurer, write } from "../../../render/story/text.ts";
import { wrap } from "../../../render/story/wrap.ts";
import { hatNamed, heightIn } from "../art/hog-looks.ts";
import type { GearSnapshot } from "../snapshot.ts";
import { ambientTick, teamColor, type WorldFrame } from "./frame.ts";

/** How far a hog's art reaches from its centre, in world px. */
const HOG = { side: 15, below: 10 };

/** What a gear's art covers, measured from its centre. */
export function gearBox({ hog, radius }: GearSnapshot): Rect {
  const above = hog && heightIn(hatNamed(hog.hat));
  const [side, top, below] = above ? [HOG.side, above, HOG.below] : [radius, radius, radius];
  return { x: -side, y: -top, width: 2 * side, height: top + below };
}

/** What a gear covers as Direct drew it, unless Direct has hidden it or faded it out. */
const shownOutline = ({ id }: GearSnapshot, { direction }: WorldFrame, directed: DirectedActors) =>
  directed.has(id) && lookAt(direction, id).alpha > 0 ? directed.get(id)?.outline : undefined;

export function speakerFor(gear: GearSnapshot, frame: WorldFrame, directed: DirectedActors): Speaker {
  const { hog } = gear;
  const place = actorInViewport(frame.shot, gear, gearBox(gear), shownOutline(gear, frame, directed));
  return { ...place, name: hog?.name, color: hog && teamColor(frame.stage, hog) };
}

const tagSketch = cachedSketch("tag", (fullName: string, health: string, color: number, px: number) => {
  const typeface = font(px, 700);
  const measure = measurer(typeface);
  const [name = ""] = wrap(fullName, px * 12, measure);
  const [left, right] = [name ? Math.ceil(measure(name) + px) : 0, Math.ceil(measure(health) + px * 0.9)];
  const height = Math.round(px * 1.55);
  return {
    box: [0, 0, left + right, height],
    paint(pen) {
      const pill = rect(0, 0, left + right, height, height / 2);
      fill(pen, pill, css(0x120e2a, 0.78));
      within(pen, pill, () => fill(pen, rect(left, 0, right, height, 0), css(lighter(color, 0.3))));
      write(pen, name, left / 2 + px * 0.1, height * 0.54, { font: typeface, color: PAPER });
      write(pen, health, left + right / 2 - px * 0.05, height * 0.54, { font: typeface, color: INK });
    },
  };
});

/** Points down at the hog whose turn it is. */
const pointerSketch = (px: number) =>
  sketch(`turn pointer ${px}`, px + 2, (pen) => inked(pen, `M0 0l${px * 0.6} ${-px * 0.8}h${-px * 1.2}z`, GOLD, 1.5));

/** Names and health over the hogs, outside cut-scenes. A tag moves up to clear another, and is left out under `words`. */
export function drawTags(pool: ImagePool, frame: WorldFrame, directed: DirectedActors, words: Rect[]): void {
  const { viewport, stage, story, tick, settings } = frame;
  pool.clear(viewport.density);
  const alpha = 1 - letterboxShare(story, tick);
  if (alpha <= 0) return;
  const px = labelPx(viewport, settings);
  const placed: Rect[] = [];
  const isShown = (gear: GearSnapshot) =>
    directed.has(gear.id) ? shownOutline(gear, frame, directed) : !gear.invisible;
  const hogs = stage.gears.filter((gear) => gear.hog && !gear.drowning && isShown(gear));
  const inControl = stage.play && hogs.length > 1 ? stage.turn.hog : undefined;
  // The hog in control has first choice of a place.
  for (const gear of hogs.sort((a, b) => Number(b.id === inControl) - Number(a.id === inControl))) {
    const { name = "", color = 0, ...head } = speakerFor(gear, frame, directed);
    if (!overlaps(head, grow({ x: 0, y: 0, ...viewport }, 60))) continue;
    const art = tagSketch(name, String(gear.health), color, px);
    const [, , width, height] = art.box;
    const spot = [0, 1, 2]
      .map((row) => ({ x: head.x + (head.width - width) / 2, y: head.y - (height + 2) * (row + 1), width, height }))
      .find((row) => !placed.some((other) => overlaps(row, other)));
    const speaks = story.bubbles.some(({ actor }) => actor === gear.id);
    if (!spot || speaks || words.some((other) => overlaps(spot, other))) continue;
    placed.push(spot);
    pool.drawSharp(art, spot.x, spot.y, { alpha });
    if (gear.id !== inControl) continue;
    const pointer = { x: spot.x + width / 2, y: spot.y - 5 + wave(ambientTick(frame), 900) * 2 };
    const over = { x: pointer.x - px, y: spot.y - 2 - height, width: 2 * px, height };
    if (words.some((other) => overlaps(over, other))) continue;
    placed.push(over);
    pool.drawSharp(pointerSketch(px), pointer.x, pointer.y, { alpha });
  }
}
