import type Phaser from "phaser";
import { css } from "../colors.ts";
import type { Viewport } from "../geometry.ts";
import { createPen, type Pen } from "../pen.ts";
import { addTexture } from "../texture-cache.ts";
import { type Wipe, WipeMask } from "./wipes.ts";

/** A still, or a colour, over the part of the screen that a wipe covers. */
export interface Cover {
  content?: HTMLCanvasElement | number;
  /** How much of the screen it covers, from 0 to 1. */
  share: number;
  leaving: boolean;
  wipe?: Wipe;
  softness: number;
}

interface Shown {
  key: string;
  pen: Pen;
  image: Phaser.GameObjects.Image;
  mask?: WipeMask;
  /** The values that the texture was last painted for. */
  painted?: unknown[];
}

/** Shows a fade or a cross-fade, in a container whose units are CSS px. It holds a texture only while there is one. */
export class ScreenCover {
  private shown?: Shown;

  constructor(private readonly container: Phaser.GameObjects.Container) {}

  draw(viewport: Viewport, { content, share, leaving, wipe, softness }: Cover): void {
    if (content === undefined || share <= 0) {
      this.clear();
      return;
    }
    const key = `${viewport.width} ${viewport.height} ${typeof wipe === "object" ? wipe.key : wipe}`;
    if (this.shown?.key !== key) this.clear();
    const mask = this.shown?.mask ?? (wipe && new WipeMask(wipe, viewport));
    const wanted = [content, ...(mask ? [share, leaving, softness] : [])];
    if (wanted.some((part, index) => part !== this.shown?.painted?.[index])) {
      const shape = mask?.at(share, leaving, softness);
      const size = typeof content === "number" ? (shape ?? { width: 1, height: 1 }) : content;
      this.shown ??= { key, mask, ...this.addImage(createPen(size.width, size.height)) };
      paintCover(this.shown.pen, content, shape);
      this.shown.image.texture.source[0]?.update();
      this.shown.painted = wanted;
    }
    this.shown?.image.setDisplaySize(viewport.width, viewport.height).setAlpha(mask ? 1 : share);
  }

  clear(): void {
    const texture = this.shown?.image.texture;
    this.shown?.image.destroy();
    texture?.manager.remove(texture);
    this.shown = undefined;
  }

  private addImage(pen: Pen): Pick<Shown, "pen" | "image"> {
    const { scene } = this.container;
    const image = scene.add.image(0, 0, addTexture(scene, pen.canvas)).setOrigin(0);
    this.container.add(image);
    return { pen, image };
  }
}

function paintCover(pen: Pen, content: HTMLCanvasElement | number, shape: HTMLCanvasElement | undefined): void {
  const { width, height } = pen.canvas;
  pen.globalCompositeOperation = "copy";
  if (typeof content === "number") {
    pen.fillStyle = css(content);
    pen.fillRect(0, 0, width, height);
  } else pen.drawImage(content, 0, 0, width, height);
  pen.globalCompositeOperation = "destination-in";
  if (shape) pen.drawImage(shape, 0, 0, width, height);
}
