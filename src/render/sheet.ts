import type Phaser from "phaser";
import { createPen, type Sketch } from "./pen.ts";

/** A texture that goes unused for this many frames is let go. */
const KEPT_FRAMES = 600;
/** So is any that is not on screen, once they all take more px than this. */
const KEPT_PX = 24_000_000;
const LONGEST_SIDE_PX = 4096;

let texturesMade = 0;

/** `addCanvas` would read every pixel back, and keep the copy. */
export function addTexture({ textures }: Phaser.Scene, canvas: HTMLCanvasElement): Phaser.Textures.Texture {
  const texture = textures.create(`moonstage-${++texturesMade}`, canvas, canvas.width, canvas.height);
  if (!texture) throw new Error("Phaser refused a texture");
  texture.add("__BASE", 0, 0, 0, canvas.width, canvas.height);
  return texture;
}

interface Print {
  texture: Phaser.Textures.Texture;
  /** Texture px for each unit of the sketch. */
  density: number;
  px: number;
  lastUsed: number;
}

/** Paints sketches into a scene's textures, and keeps those in use. */
export class Prints {
  private readonly prints = new Map<string, Print>();
  private frame = 0;
  private px = 0;

  constructor(readonly scene: Phaser.Scene) {}

  has(sketch: Sketch, density: number): boolean {
    return this.prints.has(`${density} ${sketch.key}`);
  }

  get(sketch: Sketch, density: number): Print {
    const key = `${density} ${sketch.key}`;
    const print = this.prints.get(key) ?? this.paint(sketch, density);
    this.prints.set(key, print);
    print.lastUsed = this.frame;
    return print;
  }

  /** Call once a frame, after drawing. */
  sweep(): void {
    for (const [key, print] of this.prints) {
      const unused = this.frame - print.lastUsed;
      if (unused > KEPT_FRAMES || (unused > 0 && this.px > KEPT_PX)) this.drop(key, print);
    }
    this.frame++;
  }

  destroy(): void {
    for (const [key, print] of this.prints) this.drop(key, print);
  }

  private drop(key: string, print: Print): void {
    this.scene.textures.remove(print.texture);
    this.prints.delete(key);
    this.px -= print.px;
  }

  private paint({ box: [left, top, width, height], paint }: Sketch, wanted: number): Print {
    const density = Math.min(wanted, LONGEST_SIDE_PX / Math.max(width, height));
    const pen = createPen(width * density, height * density);
    pen.scale(density, density);
    pen.translate(-left, -top);
    paint(pen);
    const { canvas } = pen;
    const texture = addTexture(this.scene, canvas);
    const px = canvas.width * canvas.height;
    this.px += px;
    return { texture, density, px, lastUsed: this.frame };
  }
}

export interface Placing {
  scale?: number;
  /** In place of `scale`, for one axis. */
  scaleX?: number;
  scaleY?: number;
  rotation?: number;
  alpha?: number;
  /** In place of the sheet's own. */
  density?: number;
}

/** A container that is drawn anew on each frame, from a pool of images. Later sketches lie over earlier ones. */
export class Sheet {
  readonly container: Phaser.GameObjects.Container;
  /** Texture px for each unit. */
  density = 1;
  private readonly images: Phaser.GameObjects.Image[] = [];
  private used = 0;

  constructor(
    private readonly prints: Prints,
    parent: Phaser.GameObjects.Container,
  ) {
    this.container = prints.scene.add.container();
    parent.add(this.container);
  }

  clear(density: number): void {
    this.density = density;
    for (const image of this.images) image.visible = false;
    this.used = 0;
  }

  draw(sketch: Sketch, x: number, y: number, placing: Placing = {}): Phaser.GameObjects.Image | undefined {
    const { scale = 1, scaleX = scale, scaleY = scale, rotation = 0, alpha = 1 } = placing;
    if (alpha <= 0) return undefined;
    const { texture, density } = this.prints.get(sketch, placing.density ?? this.density);
    const image = this.images[this.used++] ?? this.addImage(texture);
    if (image.texture !== texture) image.setTexture(texture.key);
    return image
      .setDisplayOrigin(-sketch.box[0] * density, -sketch.box[1] * density)
      .setPosition(x, y)
      .setScale(scaleX / density, scaleY / density)
      .setRotation(rotation)
      .setAlpha(alpha)
      .setVisible(true);
  }

  /** Draws on whole device px, which keeps text sharp and is a plain copy for a software renderer. */
  drawSharp(sketch: Sketch, x: number, y: number, placing?: Placing): void {
    const [left, top] = sketch.box;
    const snap = (value: number) => Math.round(value * this.density) / this.density;
    this.draw(sketch, snap(x + left) - left, snap(y + top) - top, placing);
  }

  private addImage(texture: Phaser.Textures.Texture): Phaser.GameObjects.Image {
    const image = this.prints.scene.add.image(0, 0, texture.key);
    this.container.add(image);
    this.images.push(image);
    return image;
  }
}
