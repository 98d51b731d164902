// How the menu's rows look, and where on the canvas they go.
import { css, GOLD, INK, PAPER } from "../../render/colors.ts";
import { overlaps, type Rect, type Size } from "../../render/geometry.ts";
import { rect } from "../../render/paths.ts";
import { fill, line, type Sketch } from "../../render/pen.ts";
import { cachedSketch, font, measurer, SMALLEST_PX, write } from "../../render/story/text.ts";
import { wrap } from "../../render/story/wrap.ts";
import type { Answer } from "../../ui/prompt.ts";

export interface Row {
  text: string;
  /** The key that it shows, and what a click on it does. */
  button?: Pick<Answer, "key" | "inputs">;
  focused?: boolean;
}

interface PlacedRow {
  row: Row;
  art: Sketch;
  area: Rect;
}

const SKIP: Row = { text: "Skip", button: { key: "Esc", inputs: [{ kind: "skip" }] } };
const GAP_PX = 6;
/** The shares of the usual text size that are tried, to keep the rows off the speakers. */
const SHRINKING = [1, 0.85, 0.7];

/** `least` and `most` bound its width. */
const rowSketch = cachedSketch(
  "menu row",
  ({ text, button, focused }: Row, px: number, least: number, most: number) => {
    const [typeface, keyFace] = [font(px), font(Math.max(SMALLEST_PX, px * 0.8), 700)];
    const keyWidth = button ? measurer(keyFace)(button.key) + px * 0.8 : 0;
    const indent = px * 0.6 + (button ? keyWidth + px * 0.4 : 0);
    const lines = wrap(text, most - indent - px, measurer(typeface));
    const width = Math.ceil(Math.max(least, ...lines.map((words) => measurer(typeface)(words) + indent + px * 0.7)));
    const height = Math.ceil((Math.max(1, lines.length) * 1.3 + 0.7) * px);
    return {
      box: [0, 0, width, height],
      paint(pen) {
        fill(pen, rect(0, 0, width, height, px * 0.5), css(button ? 0x2c2552 : 0x120e2a, 0.92));
        if (focused) line(pen, rect(1.5, 1.5, width - 3, height - 3, px * 0.4), GOLD, 3);
        if (button) {
          fill(pen, rect(px * 0.45, px * 0.35, keyWidth, px * 1.3, px * 0.3), GOLD);
          write(pen, button.key, px * 0.45 + keyWidth / 2, px * 1.03, { font: keyFace, color: INK });
        }
        const style = { font: typeface, color: PAPER, align: "left" } as const;
        for (const [row, words] of lines.entries()) write(pen, words, indent, (1.03 + row * 1.3) * px, style);
      },
    };
  },
);

export function placeSkip(px: number, screen: Size): PlacedRow {
  const art = rowSketch(SKIP, Math.max(SMALLEST_PX, px * 0.9), 0, screen.width);
  const [, , width, height] = art.box;
  return {
    row: SKIP,
    art,
    area: { x: screen.width - width - px, y: screen.height - px * 0.6 - height, width, height },
  };
}

/** Every way to stack the rows at one text size, the best first. A choice has no Skip under it, and may go lower. */
function stacksOf(rows: Row[], isChoice: boolean, px: number, screen: Size): PlacedRow[][] {
  const most = Math.min(screen.width - 4 * GAP_PX, px * 26);
  const arts = rows.map((row) => ({ row, art: rowSketch(row, px, isChoice ? most : 0, most) }));
  const tall = arts.reduce((sum, { art }) => sum + art.box[3] + GAP_PX, -GAP_PX);
  const tops = [screen.height - px * 4 - tall, ...(isChoice ? [screen.height - GAP_PX - tall] : []), GAP_PX];
  return tops.map((top) => {
    let y = top;
    return arts.map(({ row, art }) => {
      const [, , width, height] = art.box;
      const area = { x: (screen.width - width) / 2, y, width, height };
      y += height + GAP_PX;
      return { row, art, area };
    });
  });
}

/** Stacks a prompt's rows on the screen, and off the speakers if they can be. */
export function placeRows(rows: Row[], isChoice: boolean, px: number, screen: Size, speakers: Rect[]): PlacedRow[] {
  const stacks = SHRINKING.flatMap((share) => stacksOf(rows, isChoice, Math.max(SMALLEST_PX, px * share), screen));
  const onScreen = stacks.filter((stack) =>
    stack.every(({ area }) => area.y >= 0 && area.y + area.height <= screen.height),
  );
  const isClear = (stack: PlacedRow[]) => !stack.some(({ area }) => speakers.some((box) => overlaps(area, box)));
  return onScreen.find(isClear) ?? onScreen[0] ?? stacks.at(-1) ?? [];
}
