// Reading a whole screen's px back is too slow, so Canvas filters it with the nearest of its own blend modes.
import type Phaser from "phaser";
import { type Look, PLAIN_LOOK } from "../../core/timeline/sample.ts";
import { css } from "../colors.ts";
import { clamp } from "../geometry.ts";
import type { Pen } from "../pen.ts";
import { LEAST_LEVELS } from "./color-effects.ts";
import type { ScreenFilter } from "./color-layer.ts";

const FIRE = 0xff5a10;

const gray = (level: number) => Math.round(clamp(level, 0, 1) * 255) * 0x010101;

function shade(pen: Pen, look: Look): void {
  const { width, height } = pen.canvas;
  const blend = (mode: GlobalCompositeOperation, color: number, alpha: number) => {
    if (alpha <= 0) return;
    pen.globalCompositeOperation = mode;
    pen.fillStyle = css(color, Math.min(1, alpha));
    pen.fillRect(0, 0, width, height);
  };
  pen.save();
  pen.resetTransform();
  pen.globalAlpha = 1;
  blend("saturation", 0, look.grayscale);
  if (look.hue % 360 !== 0) {
    pen.globalCompositeOperation = "copy";
    pen.filter = `hue-rotate(${look.hue}deg)`;
    pen.drawImage(pen.canvas, 0, 0);
    pen.filter = "none";
  }
  // A dodge divides by the top level, and a burn then stretches what is above the bottom one.
  const top = clamp(look.levelsMax, LEAST_LEVELS, 1);
  blend("color-dodge", gray(1 - top), Number(top < 1));
  blend("color-burn", gray(Math.max(LEAST_LEVELS, 1 - look.levelsMin / top)), Number(look.levelsMin > 0));
  // Soft light takes the square root with white, and the square with black.
  blend("soft-light", look.gamma > 1 ? 0xffffff : 0, Math.abs(Math.log2(look.gamma)));
  blend("saturation", 0, look.colorize);
  blend("multiply", look.colorizeColor, look.colorize);
  blend("color", FIRE, look.flame);
  pen.restore();
}

export function canvasFilter(parent: Phaser.GameObjects.Container): ScreenFilter {
  let shown = PLAIN_LOOK;
  const object = Object.assign(parent.scene.add.extern(), {
    renderCanvas: ({ currentContext }: Phaser.Renderer.Canvas.CanvasRenderer) => shade(currentContext, shown),
  });
  parent.add(object);
  return {
    show(look) {
      shown = look;
    },
    destroy: () => object.destroy(),
  };
}
