import type { Bubble, Manner } from "../../core/state.ts";
import { css, darker, INK, PAPER } from "../colors.ts";
import { noise, type Size } from "../geometry.ts";
import { oval, rect } from "../paths.ts";
import { fill, inked, line, type Sketch, sketch } from "../pen.ts";
import { cachedSketch, font, isRightToLeft, measurer, SMALLEST_PX, write } from "./text.ts";
import { clip, wrap } from "./wrap.ts";

/** The speaker's name, at the top of a bubble. */
export interface Signature {
  name?: string;
  /** 0xRRGGBB */
  color?: number;
}

type Words = Pick<Bubble, "manner" | "text"> & Signature;

const OUTLINE = 2;
const LINE_SPACING = 1.28;

/** `rim` is how far the frill of a cloud or a burst reaches beyond the box that holds the text. */
export const MANNERS: Record<Manner, { paper: string; ink: string; weight: number; rim: number }> = {
  say: { paper: PAPER, ink: INK, weight: 600, rim: OUTLINE },
  think: { paper: "#eef0ff", ink: "#433c74", weight: 500, rim: 9 },
  shout: { paper: "#ffeeb0", ink: "#5c1a2a", weight: 800, rim: 12 },
};

/** Evenly spaced places round a box with its corners cut, clockwise, each pushed outward by `push`. */
function around({ width, height }: Size, spacing: number, push: (index: number) => number): [number, number][] {
  const cut = 7;
  const sides = [
    [cut, 0, width - 2 * cut, 0, 0, -1],
    [width, cut, 0, height - 2 * cut, 1, 0],
    [width - cut, height, 2 * cut - width, 0, 0, 1],
    [0, height - cut, 0, 2 * cut - height, -1, 0],
  ] as const;
  const places: [number, number][] = [];
  for (const [x, y, alongX, alongY, outX, outY] of sides) {
    const length = Math.abs(alongX + alongY);
    const steps = 2 * Math.max(1, Math.round(length / spacing));
    for (let step = 0; step < steps; step++) {
      // The first of each side sits on the corner, and points out of it.
      const [back, out] = [step ? 0 : cut * 0.7 + push(places.length) * 0.7, push(places.length) * (step ? 1 : 0.6)];
      const share = step / steps - back / length;
      places.push([x + alongX * share + outX * out, y + alongY * share + outY * out]);
    }
  }
  return places;
}

function bodyShape(manner: Manner, size: Size): Path2D {
  if (manner === "say") return rect(0, 0, size.width, size.height, 15);
  if (manner === "shout") {
    const spikes = around(size, 30, (index) => (index % 2 ? 0 : 6 + noise(index) * 4));
    return new Path2D(`M${spikes.join("L")}z`);
  }
  const corners = around(size, 34, () => -1).filter((_, index) => index % 2 === 0);
  const puffs = corners.map(([x, y], index) => {
    const [toX, toY] = corners[(index + 1) % corners.length] ?? [x, y];
    const radius = Math.hypot(toX - x, toY - y) * 0.72;
    return `${index ? "" : `M${x} ${y}`}A${radius} ${radius} 0 0 1 ${toX} ${toY}`;
  });
  return new Path2D(`${puffs.join("")}z`);
}

/** Wraps at the usual size and width; text too long for that is set wider, then smaller. */
function fitText({ text, manner }: Words, usualPx: number, room: Size) {
  const { weight, rim } = MANNERS[manner];
  const widest = room.width - 2 * (rim + usualPx);
  for (let px = usualPx, width = Math.min(px * 17, widest); ; ) {
    const typeface = font(px, weight);
    const lines = wrap(text, width, measurer(typeface), true);
    const most = Math.max(px > SMALLEST_PX ? 1 : 3, Math.floor((room.height - 2 * (px + rim)) / (px * LINE_SPACING)));
    if (width < widest && lines.length > Math.min(5, most)) width = Math.min(widest, width * 1.35);
    else if (lines.length > most && px > SMALLEST_PX) px = Math.max(SMALLEST_PX, px - 2);
    else return { px, typeface, lines: clip(lines, most) };
  }
}

/** A bubble without its tail. Its origin is its top left corner, frill included. */
export const bubbleSketch = cachedSketch("bubble", (bubble: Words, usualPx: number, room: Size) => {
  const { paper, ink, rim } = MANNERS[bubble.manner];
  const { px, typeface, lines } = fitText(bubble, usualPx, room);
  const nameFont = font(Math.max(SMALLEST_PX, Math.round(px * 0.68)), 800);
  const [name = ""] = wrap(bubble.name ?? "", Math.min(px * 12, room.width / 2), measurer(nameFont));
  const [padX, padY, nameHeight] = [px * 0.85, px * 0.52, name ? px * 0.9 : 0];
  const textWidth = Math.max(px * 1.5, measurer(nameFont)(name), ...lines.map(measurer(typeface)));
  const size = {
    width: Math.ceil(textWidth + 2 * padX),
    height: Math.ceil(lines.length * px * LINE_SPACING + 2 * padY + nameHeight),
  };
  return {
    box: [0, 0, size.width + 2 * rim, size.height + 2 * rim + 2],
    paint(pen) {
      const shape = bodyShape(bubble.manner, size);
      pen.translate(rim, rim + 2);
      inked(pen, shape, INK, OUTLINE);
      pen.translate(0, -2);
      inked(pen, shape, paper, OUTLINE);
      const nameColor = css(darker(bubble.color ?? 0x8070b0, 0.38));
      write(pen, name, size.width / 2, padY + nameHeight * 0.48, { font: nameFont, color: nameColor });
      const style = { font: typeface, color: ink, rightToLeft: isRightToLeft(bubble.text) };
      for (const [row, text] of lines.entries()) {
        write(pen, text, size.width / 2, padY + nameHeight + (row + 0.54) * px * LINE_SPACING, style);
      }
    },
  };
});

/** A tail that hangs from the bottom of the text's box, with its tip `skew` px to the right and `length` px down. */
export function tailSketch(manner: Manner, skew: number, length: number): Sketch {
  const reach = Math.abs(skew) + 14;
  return sketch(`tail ${manner} ${skew} ${length}`, [-reach, -4, 2 * reach, length + 8], (pen) => {
    const bend = manner === "say" ? 0.25 : 0.5;
    const sides = `M-9 1Q${skew * bend - 4} ${length / 2} ${skew} ${length}Q${skew * bend + 4} ${length / 2} 9 1`;
    line(pen, sides, INK, 2 * OUTLINE);
    fill(pen, `${sides}L12 -1V-4H-12V-1z`, MANNERS[manner].paper);
  });
}

export const thoughtDot = (radius: number) =>
  sketch(`thought ${radius}`, radius + OUTLINE, (pen) => inked(pen, oval(0, 0, radius), MANNERS.think.paper, 1.6));
