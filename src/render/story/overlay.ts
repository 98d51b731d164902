import type Phaser from "phaser";
import type { StoryState } from "../../core/state.ts";
import { clamp, easeOut, type Rect, type Screen } from "../geometry.ts";
import { type Prints, Sheet } from "../sheet.ts";
import { drawBubbles, type Speaker } from "./bubbles.ts";
import { drawCaptions } from "./captions.ts";
import { drawPanel } from "./panel.ts";
import type { ViewSettings } from "./settings.ts";

export interface StoryFrame {
  tick: number;
  story: StoryState;
  screen: Screen;
  settings: ViewSettings;
  /** Where an actor is on the screen, or nothing if it is gone. */
  speakerOf(actor: number): Speaker | undefined;
}

const BAR = { color: 0x0a0818, share: 0.09, leastPx: 48, mostPx: 96, slideMs: 450 };
const MARGIN_PX = 10;

/** How far the letterbox has come in, from 0 to 1. */
export function letterboxShare({ cinematic: { on, since } }: StoryState, tick: number): number {
  const moved = since === 0 ? 1 : easeOut(tick - since, BAR.slideMs);
  return on ? moved : 1 - moved;
}

/** The usual size of text on a screen, in CSS px. */
export const textPx = ({ width, height }: Screen, { textScale }: ViewSettings) =>
  Math.round(clamp(Math.sqrt(width * height) / 50, 15, 28) * textScale);

/** The letterbox and all words, in a container whose units are CSS px. It knows nothing of our world. */
export class StoryOverlay {
  private readonly bars: Phaser.GameObjects.Graphics;
  private readonly sheet: Sheet;

  constructor(prints: Prints, layer: Phaser.GameObjects.Container) {
    this.bars = prints.scene.add.graphics();
    layer.add(this.bars);
    this.sheet = new Sheet(prints, layer);
  }

  /** Returns the places that words now cover. */
  draw({ tick, story, screen, settings, speakerOf }: StoryFrame): Rect[] {
    const { width, height } = screen;
    const fullBar = Math.round(clamp(height * BAR.share, BAR.leastPx, BAR.mostPx));
    const bar = Math.round(fullBar * letterboxShare(story, tick));
    this.bars.clear().fillStyle(BAR.color);
    if (bar > 0) this.bars.fillRect(0, 0, width + 1, bar).fillRect(0, height - bar, width + 1, bar + 1);

    // Words keep off the bars' place even without them, as that is where a page puts its controls.
    const top = fullBar + MARGIN_PX;
    const room = { x: MARGIN_PX, y: top, width: width - 2 * MARGIN_PX, height: height - 2 * top };
    const page = { tick, room, px: textPx(screen, settings), still: settings.reducedMotion };
    this.sheet.clear(screen.density);
    const panel = drawPanel(this.sheet, story.panel, page);
    const belowPanel = top + (panel[0] ? panel[0].height + MARGIN_PX : 0);
    const notices = [...panel, ...drawCaptions(this.sheet, story.captions, page, belowPanel)];
    return [...notices, ...drawBubbles(this.sheet, story.bubbles, speakerOf, page, notices)];
  }
}
