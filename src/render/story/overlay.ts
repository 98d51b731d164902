import type { StoryState } from "../../core/state.ts";
import type { Frame, ViewSettings } from "../frame.ts";
import { clamp, easeOut, type Rect, type Viewport } from "../geometry.ts";
import type { ImagePool } from "../image-pool.ts";
import { drawBubbles, type SpeakerOf } from "./bubbles.ts";
import { drawCaptions } from "./captions.ts";
import { drawPanel } from "./panel.ts";

const BAR = { color: 0x0a0818, share: 0.09, leastPx: 48, mostPx: 96, slideMs: 450 };
const MARGIN_PX = 10;

/** How far the letterbox has come in, from 0 to 1. */
export function letterboxShare({ cinematic: { on, since } }: StoryState, tick: number): number {
  const moved = since === 0 ? 1 : easeOut(tick - since, BAR.slideMs);
  return on ? moved : 1 - moved;
}

/** The usual size of text on a screen, in CSS px. */
export const textPx = ({ width, height }: Viewport, { textScale }: ViewSettings) =>
  Math.round(clamp(Math.sqrt(width * height) / 50, 15, 28) * textScale);

/** The size of an actor's label. */
export const labelPx = (viewport: Viewport, settings: ViewSettings) =>
  Math.max(11, Math.round(textPx(viewport, settings) * 0.66));

/** Draws the letterbox and all of the story's words, in CSS px, and returns the places that the words cover. */
export function drawOverlay(pool: ImagePool, frame: Frame, speakerOf: SpeakerOf): Rect[] {
  const { tick, story, viewport, settings } = frame;
  const { width, height } = viewport;
  const fullBar = Math.round(clamp(height * BAR.share, BAR.leastPx, BAR.mostPx));
  const bar = Math.round(fullBar * letterboxShare(story, tick));
  pool.clear(viewport.density);
  const bars = pool.shapes().fillStyle(BAR.color);
  if (bar > 0) bars.fillRect(0, 0, width + 1, bar).fillRect(0, height - bar, width + 1, bar + 1);

  // Words keep off the bars' place even without them, as that is where a page puts its controls.
  const top = fullBar + MARGIN_PX;
  const room = { x: MARGIN_PX, y: top, width: width - 2 * MARGIN_PX, height: height - 2 * top };
  const layout = { tick, room, px: textPx(viewport, settings), reducedMotion: settings.reducedMotion };
  const panel = drawPanel(pool, story.panel, layout);
  const belowPanel = top + (panel[0] ? panel[0].height + MARGIN_PX : 0);
  const notices = [...panel, ...drawCaptions(pool, story.captions, layout, belowPanel)];
  return [...notices, ...drawBubbles(pool, story.bubbles, speakerOf, layout, notices)];
}
