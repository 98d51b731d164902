import { CONTROL_KEYS, type Input } from "../../core/input.ts";
import type { Prompt } from "../../core/timeline/direction.ts";
import { css, GOLD, INK, PAPER } from "../../render/colors.ts";
import type { Compositor } from "../../render/compositor.ts";
import type { Frame } from "../../render/frame.ts";
import { contains, type Point, type Rect } from "../../render/geometry.ts";
import { ImagePool } from "../../render/image-pool.ts";
import { rect } from "../../render/paths.ts";
import { fill, line } from "../../render/pen.ts";
import { textPx } from "../../render/story/overlay.ts";
import { cachedSketch, font, measurer, write } from "../../render/story/text.ts";
import { wrap } from "../../render/story/wrap.ts";
import { type Answer, answersOf, optionOfKey, textOf } from "../../ui/prompt.ts";
import { HiddenPrompt } from "./hidden-prompt.ts";

interface Row {
  text: string;
  /** The key that it shows, and what a click on it does. */
  button?: Pick<Answer, "key" | "inputs">;
  focused?: boolean;
}

const SKIP: Row = { text: "Skip", button: { key: "Esc", inputs: [{ kind: "skip" }] } };
const GAP_PX = 6;

/** `focused` is the index of the answer whose hidden button has the focus, or -1. */
function rowsOf(prompt: Prompt | undefined, focused: number): Row[] {
  if (!prompt || prompt.kind === "dismiss") return [];
  const [text, answers] = [textOf(prompt), answersOf(prompt)];
  if (prompt.kind === "button") return [{ text, button: answers[Math.max(focused, 0)], focused: focused >= 0 }];
  const options = answers.map((button, index) => ({ text: button.label, button, focused: index === focused }));
  return text ? [{ text }, ...options] : options;
}

function inputsOfKey(event: KeyboardEvent, prompt: Prompt | undefined): Input[] {
  const control = CONTROL_KEYS[event.code];
  if (event.repeat) return [];
  if (event.code === "Escape") return [{ kind: "skip" }];
  if (prompt?.kind === "choice") return optionOfKey(prompt, event)?.inputs ?? [];
  if (prompt?.kind === "button") return control ? [{ kind: "press", control }] : [];
  return control === "attack" || control === "longJump" ? [{ kind: "advance" }] : [];
}

/** `least` and `most` bound its width. */
const rowSketch = cachedSketch(
  "menu row",
  ({ text, button, focused }: Row, px: number, least: number, most: number) => {
    const [typeface, keyFace] = [font(px), font(px * 0.8, 700)];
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

/** The player's controls: keys, and buttons on the canvas for Skip and for the answers to a prompt. */
export class Menu {
  private readonly pool: ImagePool;
  private readonly hidden: HiddenPrompt;
  private buttons: { area: Rect; inputs: Input[] }[] = [];

  constructor(
    { textures, layers }: Compositor,
    private readonly send: (inputs: Input[]) => void,
  ) {
    this.pool = new ImagePool(textures, layers.named.words);
    const { game, sys } = textures.scene;
    // Phaser gives a paused scene no key or click, so it gets none of these either.
    this.hidden = new HiddenPrompt(game.canvas, ({ inputs }) => sys.isActive() && send(inputs));
  }

  click(point: Point): void {
    this.send(this.buttons.find(({ area }) => contains(area, point))?.inputs ?? [{ kind: "advance" }]);
  }

  press(event: KeyboardEvent, prompt: Prompt | undefined): void {
    this.send(inputsOfKey(event, prompt));
  }

  destroy(): void {
    this.hidden.destroy();
  }

  draw(frame: Frame): void {
    const { viewport, inScene } = frame;
    const { prompt } = frame.direction;
    const px = textPx(viewport, frame.settings);
    const room = viewport.width - 4 * GAP_PX;
    this.hidden.update(frame);
    this.pool.clear(viewport.density);
    this.buttons = [];
    let bottom = viewport.height - px * 0.6;
    const put = (row: Row, size: number, least: number, left: (width: number) => number) => {
      const art = rowSketch(row, size, least, Math.min(room, px * 26));
      const [, , width, height] = art.box;
      const area = { x: left(width), y: bottom - height, width, height };
      this.pool.drawSharp(art, area.x, area.y);
      if (row.button) this.buttons.push({ area, inputs: row.button.inputs });
      bottom = area.y - GAP_PX;
    };
    const rows = rowsOf(prompt, this.hidden.focused);
    if (inScene && prompt?.kind !== "choice") put(SKIP, px * 0.9, 0, (width) => viewport.width - width - px);
    bottom = viewport.height - px * 4;
    const least = prompt?.kind === "choice" ? Math.min(room, px * 26) : 0;
    for (const row of rows.reverse()) put(row, px, least, (width) => (viewport.width - width) / 2);
  }
}
