import { nameControls } from "../../core/control-names.ts";
import type { StoryState } from "../../core/state.ts";
import type { Frame, ScreenLayout, ViewSettings } from "../frame.ts";
import { clamp, easeOut, type Rect, type Viewport } from "../geometry.ts";
import type { ImagePool } from "../image-pool.ts";
import { drawBubbles, type SpeakerOf, type TextLayout } from "./bubbles.ts";
import { drawCaptions, fitCaptions, stackHeight } from "./captions.ts";
import { drawPanel } from "./panel.ts";
import { freeRoom, wordsHeight } from "./room.ts";
import { SMALLEST_PX } from "./text.ts";

const BAR = { color: 0x0a0818, share: 0.09, leastPx: 48, mostPx: 96, slideMs: 450 };
const MARGIN_PX = 10;

/** How far the letterbox has come in, from 0 to 1. */
export function letterboxShare({ cinematic: { on, since } }: StoryState, tick: number): number {
  const moved = since === 0 ? 1 : easeOut(tick - since, BAR.slideMs);
  return on ? moved : 1 - moved;
}

const fullBarPx = ({ height }: Viewport) => Math.round(clamp(height * BAR.share, BAR.leastPx, BAR.mostPx));

/** The two bars, while they show. Each is a px too large, for screens whose px do not divide evenly. */
export function letterbox({ story, tick, viewport }: Frame): Rect[] {
  const bar = Math.round(fullBarPx(viewport) * letterboxShare(story, tick));
  const tops = bar > 0 ? [-1, viewport.height - bar] : [];
  return tops.map((y) => ({ x: 0, y, width: viewport.width + 1, height: bar + 1 }));
}

/** The usual size of text on a screen, in CSS px. */
export const textPx = ({ width, height }: Viewport, { textScale }: ViewSettings) =>
  Math.max(SMALLEST_PX, Math.round(clamp(Math.sqrt(width * height) / 50, 15, 28) * textScale));

/** The size of an actor's label. On a low screen, a larger one would crowd out the story's words. */
export const labelPx = (viewport: Viewport, settings: ViewSettings) =>
  Math.max(SMALLEST_PX, Math.round(Math.min(textPx(viewport, settings) * 0.66, Math.max(15, viewport.height / 28))));

/** Draws the letterbox and all of the story's words, in CSS px, and returns the places that the words cover. */
export function drawOverlay(pool: ImagePool, frame: Frame, speakerOf: SpeakerOf): Omit<ScreenLayout, "actors"> {
  const { tick, story, viewport, settings } = frame;
  const { width, height } = viewport;
  pool.clear(viewport.density);
  const bars = pool.shapes().fillStyle(BAR.color);
  for (const bar of letterbox(frame)) bars.fillRect(bar.x, bar.y, bar.width, bar.height);

  // Words keep off the bars' place even without them, as that is where a page puts its controls.
  const top = fullBarPx(viewport) + MARGIN_PX;
  const area = { x: MARGIN_PX, y: top, width: width - 2 * MARGIN_PX, height: height - 2 * top };
  const room = freeRoom(area, frame.covered ?? []);
  const layout = { tick, room, px: textPx(viewport, settings), reducedMotion: settings.reducedMotion };
  const notices = drawNotices(pool, frame, layout);
  return { notices, bubbles: drawBubbles(pool, story.bubbles, speakerOf, layout, notices) };
}

/** The mission panel, with the captions under it. They share the height, and leave a share of it to bubbles. */
function drawNotices(pool: ImagePool, { story, tick, settings }: Frame, layout: TextLayout): Rect[] {
  const { room, px } = layout;
  const panel = story.panel && tick < story.panel.until ? story.panel : undefined;
  const height = wordsHeight(room) * (story.bubbles.length > 0 ? 0.4 : 1);
  const captions = fitCaptions(story.captions, px, { width: room.width, height: panel ? height / 3 : height });
  if (!panel) return drawCaptions(pool, captions, layout, room.y);
  const lines = panel.lines.map((line) => nameControls(line, settings.device ?? "keys"));
  const spot = drawPanel(pool, { ...panel, lines }, layout, height - stackHeight(captions));
  return [spot, ...drawCaptions(pool, captions, layout, spot.y + spot.height + MARGIN_PX)];
}
