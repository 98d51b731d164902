import type { MissionPanel } from "../../core/state.ts";
import { css, GOLD, PAPER } from "../colors.ts";
import { easeOut, type Rect, type Size } from "../geometry.ts";
import type { ImagePool } from "../image-pool.ts";
import { rect, star } from "../paths.ts";
import { fill, gradient, line, type Pen, type Sketch } from "../pen.ts";
import type { TextLayout } from "./bubbles.ts";
import { opacityAt } from "./captions.ts";
import { cachedSketch, font, isRightToLeft, measurer, SMALLEST_PX, write } from "./text.ts";
import { wrap } from "./wrap.ts";

/** The rest of a longer panel is off any screen, and is not painted. */
const TALLEST_PX = 1_400;
/** In less height than this, the panel has longer lines, a smaller title and no rule. */
const LOW_ROOM_PX = 200;
const SLIDE = { ms: 260, px: 14 };

interface Row {
  text: string;
  font: string;
  color: string;
  height: number;
  heading: boolean;
  rightToLeft: boolean;
  /** The start of `text`, which is picked out in gold. */
  label: string;
}

type Words = Pick<MissionPanel, "title" | "subtitle" | "lines">;

/** Hedgewars picks out what comes before a line's first colon; `::` is a plain colon. */
export function splitLabel(source: string): { label: string; text: string } {
  const label = /^(?:[^:：]|::)+[:：](?![:\d/])/.exec(source)?.[0] ?? "";
  const plain = (words: string) => words.replaceAll("::", ":").trim();
  return { label: label.endsWith("::") ? "" : plain(label), text: plain(source) };
}

function layOut({ title, subtitle, lines }: Words, px: number, width: number, titleSize: number): Row[] {
  const rows = (text: string, size: number, weight: number, color: string, heading: boolean, label = "") => {
    const typeface = font(Math.max(SMALLEST_PX, Math.round(px * size)), weight);
    let unlit = label;
    return wrap(text, width, measurer(typeface), heading).map((words): Row => {
      const lit = unlit.slice(0, words.length);
      unlit = unlit.slice(words.length).trimStart();
      const height = px * size * (words ? 1.38 : 0.5);
      return { text: words, font: typeface, color, height, heading, rightToLeft: isRightToLeft(text), label: lit };
    });
  };
  return [
    ...rows(title, titleSize, 800, GOLD, true),
    ...(subtitle.trim() ? rows(subtitle, 0.95, 600, "#b9b4ee", true) : []),
    ...lines.map(splitLabel).flatMap(({ label, text }) => rows(text, 1, 500, PAPER, false, label)),
  ];
}

function paintRow(pen: Pen, row: Row, y: number, width: number, pad: number): void {
  if (row.heading) {
    write(pen, row.text, width / 2, y, row);
    return;
  }
  const [x, way] = row.rightToLeft ? [width - pad, -1] : [pad, 1];
  write(pen, row.label, x, y, { ...row, align: "start", color: GOLD });
  write(pen, row.text.slice(row.label.length), x + way * measurer(row.font)(row.label), y, { ...row, align: "start" });
}

/** Text that is too tall for the room is set smaller. */
function fitPanel(panel: Words, px: number, room: Size): Omit<Sketch, "key"> {
  const isLow = room.height < LOW_ROOM_PX;
  const pad = px * (isLow ? 1 : 1.3);
  const rows = layOut(panel, px, Math.min(room.width - 2 * pad, px * (isLow ? 72 : 36)), isLow ? 1.1 : 1.4);
  const rule = !isLow && rows.some((row) => row.text && !row.heading) ? px * 1.3 : 0;
  const height = Math.ceil(rows.reduce((sum, row) => sum + row.height, rule + pad * 1.5));
  if (height > room.height && px > SMALLEST_PX) return fitPanel(panel, px - 1, room);
  const width = Math.ceil(Math.max(px * 12, ...rows.map((row) => measurer(row.font)(row.text))) + 2 * pad);
  return {
    box: [0, 0, width, Math.min(height, TALLEST_PX)],
    paint(pen) {
      fill(pen, rect(0, 0, width, height, 16), gradient(pen, 0, height, [css(0x241e52, 0.95), css(0x130f30, 0.95)]));
      line(pen, rect(4.5, 4.5, width - 9, height - 9, 12), css(0xffd166, 0.45), 1);
      let y = pad * 0.75;
      for (const [index, row] of rows.entries()) {
        if (rule && !row.heading && rows[index - 1]?.heading) {
          const middle = y + rule / 2;
          line(pen, `M${pad} ${middle}H${width / 2 - 12}m24 0H${width - pad}`, css(0xffd166, 0.35), 1);
          fill(pen, star(width / 2, middle, 6, 2, 4), GOLD);
          y += rule;
        }
        paintRow(pen, row, y + row.height / 2, width, pad);
        y += row.height;
      }
    },
  };
}

const panelSketch = cachedSketch("panel", fitPanel);

/** Draws the mission panel at the top of the room, no taller than `tallest` if it can be, and returns where it is. */
export function drawPanel(pool: ImagePool, panel: MissionPanel, layout: TextLayout, tallest: number): Rect {
  const { tick, px, room, reducedMotion } = layout;
  const space = { width: room.width, height: tallest };
  const { title, subtitle, lines } = panel;
  const art = panelSketch({ title, subtitle, lines }, Math.max(SMALLEST_PX, Math.round(px * 0.86)), space);
  const [, , width, height] = art.box;
  const spot = { x: room.x + (room.width - width) / 2, y: room.y, width, height };
  const slide = reducedMotion ? 0 : SLIDE.px * (1 - easeOut(tick - panel.since, SLIDE.ms));
  pool.drawSharp(art, spot.x, spot.y - slide, { alpha: opacityAt(panel, tick) });
  return spot;
}
