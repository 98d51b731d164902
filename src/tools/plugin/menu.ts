import { CONTROL_KEYS, type Input } from "../../core/input.ts";
import type { Prompt } from "../../core/timeline/direction.ts";
import type { Compositor } from "../../render/compositor.ts";
import type { Frame } from "../../render/frame.ts";
import { contains, type Point, type Rect } from "../../render/geometry.ts";
import { ImagePool } from "../../render/image-pool.ts";
import type { SpeakerOf } from "../../render/story/bubbles.ts";
import { textPx } from "../../render/story/overlay.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { PressGuard } from "../../ui/controls/press-guard.ts";
import { answersOf, askedBy, entranceOf, isSamePrompt, optionOfKey, textOf } from "../../ui/prompt.ts";
import { HiddenPrompt } from "./hidden-prompt.ts";
import { placeRows, placeSkip, type Row } from "./menu-rows.ts";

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
  if (event.code === "Escape") return [{ kind: "skip" }];
  if (prompt?.kind === "choice") return optionOfKey(prompt, event)?.inputs ?? [];
  if (prompt?.kind === "button") return control ? [{ kind: "press", control }] : [];
  return control === "attack" || control === "longJump" ? [{ kind: "advance" }] : [];
}

/** The player's controls: keys, and buttons on the canvas for Skip and for the answers to a prompt. */
export class Menu {
  /** Where the prompt was last drawn. */
  covered: Rect[] = [];
  private readonly pool: ImagePool;
  private readonly hidden: HiddenPrompt;
  private buttons: { area: Rect; inputs: Input[] }[] = [];
  /** All who have spoken so far. */
  private readonly speakers = new Set<number>();
  private readonly guard = new PressGuard();
  private shown: { asked?: Prompt; inScene: boolean } = { inScene: false };
  /** A key names what it does, so only a double press of it can be a mistake. */
  private appeared = { buttons: this.guard.appear("sudden"), keys: this.guard.appear("expected") };

  constructor(
    { textures, layers }: Compositor,
    private readonly send: (inputs: Input[]) => void,
  ) {
    this.pool = new ImagePool(textures, layers.named.words);
    const { game, sys } = textures.scene;
    // Phaser gives a paused scene no key or click, so it gets none of these either.
    this.hidden = new HiddenPrompt(game.canvas, ({ inputs }) => sys.isActive() && send(inputs));
  }

  moveMouse(point: Point): void {
    this.guard.moveMouse(point);
  }

  click(point: Point, by: "mouse" | "finger"): void {
    this.guard.press({ ...point, by });
    const button = this.buttons.find(({ area }) => contains(area, point));
    if (!this.guard.refuses(button ? this.appeared.buttons : this.appeared.keys))
      this.send(button?.inputs ?? [{ kind: "advance" }]);
  }

  press(event: KeyboardEvent, prompt: Prompt | undefined): void {
    if (event.repeat) return;
    this.guard.press(event.code);
    if (!this.guard.refuses(this.appeared.keys)) this.send(inputsOfKey(event, prompt));
  }

  destroy(): void {
    this.hidden.destroy();
  }

  /** Call on each frame, with the time since the last. */
  update({ direction: { prompt }, story, inScene }: Snapshot, ms: number): void {
    const { guard } = this;
    guard.elapse(ms);
    for (const { actor } of story.bubbles) this.speakers.add(actor);
    const shown = { asked: askedBy(prompt), inScene };
    if (shown.inScene !== this.shown.inScene || !isSamePrompt(shown.asked, this.shown.asked)) {
      const entrance = shown.asked ? entranceOf(shown.asked) : "sudden";
      this.appeared = { buttons: guard.appear(entrance), keys: guard.appear("expected") };
    }
    this.shown = shown;
  }

  draw(frame: Frame, speakerOf: SpeakerOf): void {
    const { viewport, inScene } = frame;
    const { prompt } = frame.direction;
    const px = textPx(viewport, frame.settings);
    this.hidden.update(frame);
    this.pool.clear(viewport.density);
    const speakers = [...this.speakers].flatMap((actor) => speakerOf(actor) ?? []);
    const placed = placeRows(rowsOf(prompt, this.hidden.focused), prompt?.kind === "choice", px, viewport, speakers);
    this.covered = placed.map(({ area }) => area);
    if (inScene && prompt?.kind !== "choice") placed.push(placeSkip(px, viewport));
    for (const { art, area } of placed) this.pool.drawSharp(art, area.x, area.y);
    this.buttons = placed.flatMap(({ row, area }) => (row.button ? { area, inputs: row.button.inputs } : []));
  }
}
