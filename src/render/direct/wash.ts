import type Phaser from "phaser";
import type { Properties } from "../../core/timeline/properties.ts";
import { type Look, PLAIN_LOOK } from "../../core/timeline/sample.ts";
import { clamp, type Screen } from "../geometry.ts";
import { blendMode, isWebGL } from "./blends.ts";
import { isShaded } from "./grade.ts";
import { canvasShade } from "./wash-canvas.ts";
import { webGLShade } from "./wash-shader.ts";

/** Shades all that has been drawn before it. */
export interface Shade {
  show(look: Look, screen: Screen): void;
  destroy(): void;
}

/** A flat colour over the whole screen. */
export type Veil = [color: number, alpha: number, blend?: Properties["blend"]];

/** Colours all that lies behind it. Its container is in CSS px. */
export class Wash {
  private readonly shades: Phaser.GameObjects.Container;
  private readonly veils: Phaser.GameObjects.Rectangle[] = [];
  private shade?: Shade;

  constructor(private readonly container: Phaser.GameObjects.Container) {
    this.shades = container.scene.add.container();
    container.add(this.shades);
  }

  /** All of a look's colour effects but its flash, and then `more`. */
  draw(screen: Screen, look: Look = PLAIN_LOOK, ...more: Veil[]): void {
    const { scene } = this.container;
    if (isShaded(look)) {
      this.shade ??= (isWebGL(scene.renderer) ? webGLShade : canvasShade)(this.shades);
      this.shade.show(look, screen);
    } else this.dropShade();

    const all: Veil[] = [
      [look.tint, Number(look.tint !== PLAIN_LOOK.tint), "multiply"],
      [look.glow, Number(look.glow !== PLAIN_LOOK.glow), "add"],
      [look.toneColor, look.tone],
      ...more,
    ];
    const shown = all.filter(([, alpha]) => alpha > 0);
    for (const veil of this.veils.splice(shown.length)) veil.destroy();
    for (const [index, [color, alpha, blend = "normal"]] of shown.entries()) {
      const veil = this.veils[index] ?? this.addVeil();
      veil.setFillStyle(color, clamp(alpha, 0, 1)).setScale(screen.width + 1, screen.height + 1);
      veil.setBlendMode(blendMode(scene.renderer, blend));
    }
  }

  clear(): void {
    this.dropShade();
    for (const veil of this.veils.splice(0)) veil.destroy();
  }

  private dropShade(): void {
    this.shade?.destroy();
    this.shade = undefined;
  }

  private addVeil(): Phaser.GameObjects.Rectangle {
    const veil = this.container.scene.add.rectangle(0, 0, 1, 1).setOrigin(0);
    this.container.add(veil);
    this.veils.push(veil);
    return veil;
  }
}
