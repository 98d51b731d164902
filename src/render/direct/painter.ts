import type Phaser from "phaser";
import type { Direction } from "../../core/timeline/direction.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import { type Look, PLAIN_LOOK, trailAt } from "../../core/timeline/sample.ts";
import { clamp, type Point, type Rect } from "../geometry.ts";
import { css, fill, oval, sketch } from "../pen.ts";
import type { Brushes } from "./brush.ts";
import { type Figure, pivotOf, scaleStep } from "./figure.ts";

/** A container to draw in, with the part of it that is on screen and the device px for each of its units. */
export interface Surface {
  container: Phaser.GameObjects.Container;
  sight: Rect;
  density: number;
}

/** A sprite or an actor, ready to be drawn. */
export interface Subject {
  id: TargetId;
  look: Look;
  /** With its shift. */
  at: Point;
  /** A sprite's anchor is put at its place. An actor stays where it stands, and only turns and grows about it. */
  stands: boolean;
  /** An afterimage gives the tick that it shows. */
  figure(look: Look, tick?: number): Figure | undefined;
}

type Lag = Point & { tick?: number };

const NO_LAG: Lag = { x: 0, y: 0 };
const SHADOW = { radius: 10, flatness: 0.22, width: 0.72, halvedAtLift: 90 };
const SHADOW_ART = sketch("cast shadow", SHADOW.radius + 1, (pen) =>
  fill(pen, oval(0, 0, SHADOW.radius), css(0x140c28)),
);

const scaleOf = (look: Look): Point => ({
  x: look.flipX ? -look.scaleX : look.scaleX,
  y: look.flipY ? -look.scaleY : look.scaleY,
});

/** What a subject covers in its layer, leaving its rotation aside. */
export function outlineOf({ look, at, stands, figure }: Subject): Rect | undefined {
  const box = figure(look)?.box;
  if (!box) return undefined;
  const [pivot, scale] = [pivotOf(box, look), scaleOf(look)];
  const side = (axis: keyof Point, size: number) => {
    const start = at[axis] + (stands ? pivot[axis] : 0) + (box[axis] - pivot[axis]) * scale[axis];
    return [Math.min(start, start + size * scale[axis]), Math.abs(size * scale[axis])] as const;
  };
  const [[x, width], [y, height]] = [side("x", box.width), side("y", box.height)];
  return { x, y, width, height };
}

function paintFigure(brushes: Brushes, surface: Surface, subject: Subject, look: Look, lag: Lag = NO_LAG): void {
  const scale = scaleOf(look);
  const figure = look.alpha > 0 && scale.x !== 0 && scale.y !== 0 && subject.figure(look, lag.tick);
  if (!figure) return;
  const pivot = pivotOf(figure.box, look);
  const { x, y } = subject.stands ? pivot : { x: 0, y: 0 };
  const brush = brushes.take(surface.container);
  brush.dip(look, surface.density * scaleStep(Math.max(Math.abs(scale.x), Math.abs(scale.y))));
  brush.holder.setPosition(subject.at.x + lag.x + x, subject.at.y + lag.y + y);
  brush.holder.setScale(scale.x, scale.y).setAngle(look.rotation).setAlpha(look.alpha);
  brush.container.setPosition(-pivot.x, -pivot.y);
  figure.draw(brush);
}

/** It stays on the ground, and shrinks as its subject is lifted. */
function paintShadow(brushes: Brushes, surface: Surface, subject: Subject): void {
  const { look } = subject;
  const outline = outlineOf(subject);
  if (!outline) return;
  const { x, y, width, height } = outline;
  const scale = (width * SHADOW.width) / (2 * SHADOW.radius) / (1 + Math.abs(look.lift) / SHADOW.halvedAtLift);
  const brush = brushes.take(surface.container);
  brush.dip(PLAIN_LOOK, surface.density * scaleStep(scale));
  brush.holder.setPosition(x + width / 2 + look.shadowX, y + height + look.lift + look.shadowY);
  brush.holder.setScale(scale * look.shadowScaleX, scale * SHADOW.flatness * look.shadowScaleY);
  brush.holder.setAngle(0).setAlpha(look.shadow * clamp(look.alpha, 0, 1));
  brush.draw(SHADOW_ART, 0, 0);
}

/** Draws a subject over its shadow and its afterimages, and under the frame that it is blending from. */
export function paint(brushes: Brushes, surface: Surface, subject: Subject, direction: Direction): void {
  const { look } = subject;
  if (look.shadow > 0) paintShadow(brushes, surface, subject);
  if (look.trail > 0) {
    for (const image of trailAt(direction, subject.id)) paintFigure(brushes, surface, subject, image.look, image);
  }
  paintFigure(brushes, surface, subject, look);
  if (!look.fading) return;
  const { frame, sheet = null, alpha } = look.fading;
  paintFigure(brushes, surface, subject, { ...look, frame, sheet, alpha: look.alpha * alpha });
}
