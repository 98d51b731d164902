import type Phaser from "phaser";
import type { Properties } from "../../core/timeline/properties.ts";
import { type Look, PLAIN_LOOK } from "../../core/timeline/sample.ts";
import { clamp, type Viewport } from "../geometry.ts";
import { addContainer } from "../image-pool.ts";
import { blendMode, isWebGL } from "./blends.ts";
import { isShaded } from "./color-effects.ts";
import { canvasFilter } from "./filter-canvas.ts";
import { webGLFilter } from "./filter-webgl.ts";

/** Shades all that has been drawn before it. */
export interface ScreenFilter {
  show(look: Look, viewport: Viewport): void;
  destroy(): void;
}

/** A flat colour over the whole screen. */
export type Fill = [color: number, alpha: number, blend?: Properties["blend"]];

/** Colours all that lies behind it. Its container is in CSS px. */
export class ColorLayer {
  private readonly filters: Phaser.GameObjects.Container;
  private readonly fills: Phaser.GameObjects.Rectangle[] = [];
  private filter?: ScreenFilter;

  constructor(private readonly container: Phaser.GameObjects.Container) {
    this.filters = addContainer(container);
  }

  /** All of a look's colour effects but its flash, and then `more`. */
  draw(viewport: Viewport, look: Look = PLAIN_LOOK, ...more: Fill[]): void {
    const { scene } = this.container;
    if (isShaded(look)) {
      this.filter ??= (isWebGL(scene.renderer) ? webGLFilter : canvasFilter)(this.filters);
      this.filter.show(look, viewport);
    } else this.dropFilter();

    const all: Fill[] = [
      [look.tint, Number(look.tint !== PLAIN_LOOK.tint), "multiply"],
      [look.glow, Number(look.glow !== PLAIN_LOOK.glow), "add"],
      [look.toneColor, look.tone],
      ...more,
    ];
    const shown = all.filter(([, alpha]) => alpha > 0);
    for (const fill of this.fills.splice(shown.length)) fill.destroy();
    for (const [index, [color, alpha, blend = "normal"]] of shown.entries()) {
      const fill = this.fills[index] ?? this.addFill();
      fill.setFillStyle(color, clamp(alpha, 0, 1)).setScale(viewport.width + 1, viewport.height + 1);
      fill.setBlendMode(blendMode(scene.renderer, blend));
    }
  }

  clear(): void {
    this.dropFilter();
    for (const fill of this.fills.splice(0)) fill.destroy();
  }

  private dropFilter(): void {
    this.filter?.destroy();
    this.filter = undefined;
  }

  private addFill(): Phaser.GameObjects.Rectangle {
    const fill = this.container.scene.add.rectangle(0, 0, 1, 1).setOrigin(0);
    this.container.add(fill);
    this.fills.push(fill);
    return fill;
  }
}
