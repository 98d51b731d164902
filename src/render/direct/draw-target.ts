import type Phaser from "phaser";
import type { Direction } from "../../core/timeline/direction.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import { type Look, PLAIN_LOOK, trailAt } from "../../core/timeline/sample.ts";
import { css } from "../colors.ts";
import { clamp, type Point, type Rect } from "../geometry.ts";
import { oval } from "../paths.ts";
import { fill, sketch } from "../pen.ts";
import { type Figure, pivotOf, scaleStep } from "./figure.ts";
import type { StyledPools } from "./styled-pool.ts";

/** A container to draw in, with the part of it that is on screen and the device px for each of its units. */
export interface Surface {
  container: Phaser.GameObjects.Container;
  area: Rect;
  density: number;
}

/** A sprite or an actor, ready to be drawn. */
export interface DrawnTarget {
  id: TargetId;
  look: Look;
  /** Its place, with its offset, lift and shake added. */
  at: Point;
  /** A sprite's anchor is put at its place. An actor stays where it stands, and only turns and grows about it. */
  stands: boolean;
  /** `tick` is given for an afterimage, which shows the target as it was then. */
  figure(look: Look, tick?: number): Figure | undefined;
}

/** How far an afterimage is from its target, and the tick that it shows. */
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

/** What a target covers in its layer, leaving its rotation aside. */
export function outlineOf({ look, at, stands, figure }: DrawnTarget): Rect | undefined {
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

function drawFigure(pools: StyledPools, surface: Surface, target: DrawnTarget, look: Look, lag: Lag = NO_LAG): void {
  const scale = scaleOf(look);
  const figure = look.alpha > 0 && scale.x !== 0 && scale.y !== 0 && target.figure(look, lag.tick);
  if (!figure) return;
  const pivot = pivotOf(figure.box, look);
  const { x, y } = target.stands ? pivot : { x: 0, y: 0 };
  const pool = pools.take(surface.container);
  pool.begin(look, surface.density * scaleStep(Math.max(Math.abs(scale.x), Math.abs(scale.y))));
  pool.holder.setPosition(target.at.x + lag.x + x, target.at.y + lag.y + y);
  pool.holder.setScale(scale.x, scale.y).setAngle(look.rotation).setAlpha(look.alpha);
  pool.container.setPosition(-pivot.x, -pivot.y);
  figure.draw(pool);
}

/** A shadow stays on the ground, and shrinks as its target is lifted. */
function drawShadow(pools: StyledPools, surface: Surface, target: DrawnTarget): void {
  const { look } = target;
  const outline = outlineOf(target);
  if (!outline) return;
  const { x, y, width, height } = outline;
  const scale = (width * SHADOW.width) / (2 * SHADOW.radius) / (1 + Math.abs(look.lift) / SHADOW.halvedAtLift);
  const pool = pools.take(surface.container);
  pool.begin(PLAIN_LOOK, surface.density * scaleStep(scale));
  pool.holder.setPosition(x + width / 2 + look.shadowX, y + height + look.lift + look.shadowY);
  pool.holder.setScale(scale * look.shadowScaleX, scale * SHADOW.flatness * look.shadowScaleY);
  pool.holder.setAngle(0).setAlpha(look.shadow * clamp(look.alpha, 0, 1));
  pool.draw(SHADOW_ART, 0, 0);
}

/** Draws a target over its shadow and its afterimages, and under the sprite frame that it is blending from. */
export function drawTarget(pools: StyledPools, surface: Surface, target: DrawnTarget, direction: Direction): void {
  const { look } = target;
  if (look.shadow > 0) drawShadow(pools, surface, target);
  if (look.trail > 0) {
    for (const image of trailAt(direction, target.id)) drawFigure(pools, surface, target, image.look, image);
  }
  drawFigure(pools, surface, target, look);
  if (!look.fading) return;
  const { frame, sheet = null, alpha } = look.fading;
  drawFigure(pools, surface, target, { ...look, frame, sheet, alpha: look.alpha * alpha });
}
