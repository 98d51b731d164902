import type { Input } from "../../core/input.ts";
import type { Prompt } from "../../core/timeline/direction.ts";
import { contains, type Point, type Rect, type Screen } from "../../render/geometry.ts";
import { css, fill, GOLD, INK, PAPER, type Sketch, slab } from "../../render/pen.ts";
import type { Sheet } from "../../render/sheet.ts";
import { font, Memo, measurer, write } from "../../render/story/text.ts";
import { wrap } from "../../render/story/wrap.ts";
import { pressOf } from "./keys.ts";

interface Row {
  text: string;
  /** The key that it shows, and what a click on it does. */
  button?: { key: string; input: Input };
}

const SKIP: Row = { text: "Skip", button: { key: "Esc", input: { kind: "skip" } } };
const GAP_PX = 6;

const sketches = new Memo<Sketch>();

function rowsOf(prompt: Prompt | undefined): Row[] {
  if (prompt?.kind === "button") return [{ text: prompt.text, button: pressOf(prompt.controls) }];
  if (prompt?.kind !== "choice") return [];
  const options = prompt.options.map((text, index): Row => {
    const option = index + 1;
    return { text, button: { key: String(option), input: { kind: "choose", option } } };
  });
  return [...(prompt.question ? [{ text: prompt.question }] : []), ...options];
}

function rowSketch(key: string, { text, button }: Row, px: number, [least, most]: [number, number]): Sketch {
  const [typeface, keyFace] = [font(px), font(px * 0.8, 700)];
  const keyWidth = button ? measurer(keyFace)(button.key) + px * 0.8 : 0;
  const indent = px * 0.6 + (button ? keyWidth + px * 0.4 : 0);
  const lines = wrap(text, most - indent - px, measurer(typeface));
  const width = Math.ceil(Math.max(least, ...lines.map((words) => measurer(typeface)(words) + indent + px * 0.7)));
  const height = Math.ceil((Math.max(1, lines.length) * 1.3 + 0.7) * px);
  return {
    key,
    box: [0, 0, width, height],
    paint(pen) {
      fill(pen, slab(0, 0, width, height, px * 0.5), css(button ? 0x2c2552 : 0x120e2a, 0.92));
      if (button) {
        fill(pen, slab(px * 0.45, px * 0.35, keyWidth, px * 1.3, px * 0.3), GOLD);
        write(pen, button.key, px * 0.45 + keyWidth / 2, px * 1.03, { font: keyFace, color: INK });
      }
      const style = { font: typeface, color: PAPER, align: "left" } as const;
      for (const [row, words] of lines.entries()) write(pen, words, indent, (1.03 + row * 1.3) * px, style);
    },
  };
}

/** What the player can click on the canvas: Skip, and the answers to a prompt. */
export class Menu {
  private buttons: { area: Rect; input: Input }[] = [];

  constructor(private readonly sheet: Sheet) {}

  inputAt(point: Point): Input | undefined {
    return this.buttons.find(({ area }) => contains(area, point))?.input;
  }

  draw(screen: Screen, px: number, prompt: Prompt | undefined, skippable: boolean): void {
    const room = screen.width - 4 * GAP_PX;
    this.sheet.clear(screen.density);
    this.buttons = [];
    let bottom = screen.height - px * 0.6;
    const put = (row: Row, size: number, least: number, left: (width: number) => number) => {
      const key = JSON.stringify(["menu", row, size, least, room]);
      const art = sketches.get(key, () => rowSketch(key, row, size, [least, Math.max(least, Math.min(room, px * 26))]));
      const [, , width, height] = art.box;
      const area = { x: left(width), y: bottom - height, width, height };
      this.sheet.drawSharp(art, area.x, area.y);
      if (row.button) this.buttons.push({ area, input: row.button.input });
      bottom = area.y - GAP_PX;
    };
    const rows = rowsOf(prompt);
    if (skippable && prompt?.kind !== "choice") put(SKIP, px * 0.9, 0, (width) => screen.width - width - px);
    bottom = screen.height - px * 4;
    const least = prompt?.kind === "choice" ? Math.min(room, px * 26) : 0;
    for (const row of rows.reverse()) put(row, px, least, (width) => (screen.width - width) / 2);
  }
}
