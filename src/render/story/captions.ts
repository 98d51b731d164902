import type { Caption, Lasting } from "../../core/state.ts";
import { css, lighter } from "../colors.ts";
import { clamp, type Rect, type Size } from "../geometry.ts";
import type { ImagePool } from "../image-pool.ts";
import { rect } from "../paths.ts";
import { fill, type Sketch } from "../pen.ts";
import type { TextLayout } from "./bubbles.ts";
import { cachedSketch, font, isRightToLeft, measurer, SMALLEST_PX, write } from "./text.ts";
import { clip, wrap } from "./wrap.ts";

const FADE_MS = 160;
const GAP_PX = 6;
const MOST_LINES = 8;

interface CaptionArt {
  caption: Caption;
  art: Sketch;
}

/** Fades in from half, so that words show on their very first tick, and out to nothing. */
export const opacityAt = ({ since, until }: Lasting, tick: number) =>
  clamp(Math.min(0.5 + (tick - since) / FADE_MS, (until - tick) / FADE_MS), 0, 1);

const captionSketch = cachedSketch("caption", (text: string, color: number, px: number, widest: number) => {
  const typeface = font(px);
  const lines = clip(wrap(text, Math.min(widest - 2 * px, px * 38), measurer(typeface), true), MOST_LINES);
  const width = Math.ceil(Math.max(...lines.map(measurer(typeface))) + 2 * px);
  const height = Math.ceil((lines.length * 1.3 + 0.8) * px);
  return {
    box: [0, 0, width, height],
    paint(pen) {
      fill(pen, rect(0, 0, width, height, px * 0.7), css(0x120e2a, 0.78));
      const style = { font: typeface, color: css(lighter(color, 0.35)), rightToLeft: isRightToLeft(text) };
      for (const [row, words] of lines.entries()) write(pen, words, width / 2, (1.08 + row * 1.3) * px, style);
    },
  };
});

/** The captions' pictures, set smaller if they would not fit into `space` together. */
export function fitCaptions(captions: readonly Caption[], px: number, space: Size): CaptionArt[] {
  const stack = captions
    .filter(({ text }) => text.trim())
    .map((caption) => ({ caption, art: captionSketch(caption.text, caption.color, px, space.width) }));
  const fits = stackHeight(stack) <= space.height || px <= SMALLEST_PX;
  return fits ? stack : fitCaptions(captions, Math.max(SMALLEST_PX, px - 2), space);
}

export const stackHeight = (stack: CaptionArt[]) => stack.reduce((sum, { art }) => sum + art.box[3] + GAP_PX, 0);

/** Stacks the captions down from `top`, and returns where they are. */
export function drawCaptions(pool: ImagePool, stack: CaptionArt[], { tick, room }: TextLayout, top: number): Rect[] {
  let y = top;
  return stack.map(({ caption, art }) => {
    const [, , width, height] = art.box;
    const spot = { x: room.x + (room.width - width) / 2, y, width, height };
    pool.drawSharp(art, spot.x, y, { alpha: opacityAt(caption, tick) });
    y += height + GAP_PX;
    return spot;
  });
}
