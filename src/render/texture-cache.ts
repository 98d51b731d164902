import type Phaser from "phaser";
import { createPen, type Sketch } from "./pen.ts";

/** A texture that goes unused for this many frames is freed. */
const KEPT_FRAMES = 600;
/** While all textures together hold more px than this, each is freed as soon as it is off the screen. */
const KEPT_PX = 24_000_000;
const LONGEST_SIDE_PX = 4096;

let texturesMade = 0;

/** Used in place of Phaser's `addCanvas`, which reads every px back and keeps the copy. */
export function addTexture({ textures }: Phaser.Scene, canvas: HTMLCanvasElement): Phaser.Textures.Texture {
  const texture = textures.create(`moonstage-${++texturesMade}`, canvas, canvas.width, canvas.height);
  if (!texture) throw new Error("Phaser refused a texture");
  texture.add("__BASE", 0, 0, 0, canvas.width, canvas.height);
  return texture;
}

interface Entry {
  texture: Phaser.Textures.Texture;
  /** Texture px for each unit of the sketch. */
  density: number;
  px: number;
  lastUsed: number;
}

/** Paints sketches into Phaser textures, and keeps those in use. */
export class TextureCache {
  private readonly entries = new Map<string, Entry>();
  private frame = 0;
  private px = 0;

  constructor(readonly scene: Phaser.Scene) {}

  has(sketch: Sketch, density: number): boolean {
    return this.entries.has(`${density} ${sketch.key}`);
  }

  get(sketch: Sketch, density: number): Entry {
    const key = `${density} ${sketch.key}`;
    const entry = this.entries.get(key) ?? this.paint(sketch, density);
    this.entries.set(key, entry);
    entry.lastUsed = this.frame;
    return entry;
  }

  /** Call once a frame, after drawing. */
  sweep(): void {
    for (const [key, entry] of this.entries) {
      const unused = this.frame - entry.lastUsed;
      if (unused > KEPT_FRAMES || (unused > 0 && this.px > KEPT_PX)) this.free(key, entry);
    }
    this.frame++;
  }

  destroy(): void {
    for (const [key, entry] of this.entries) this.free(key, entry);
  }

  private free(key: string, { texture, px }: Entry): void {
    this.scene.textures.remove(texture);
    this.entries.delete(key);
    this.px -= px;
  }

  private paint({ box: [left, top, width, height], paint }: Sketch, wanted: number): Entry {
    const density = Math.min(wanted, LONGEST_SIDE_PX / Math.max(width, height));
    const pen = createPen(width * density, height * density);
    pen.scale(density, density);
    pen.translate(-left, -top);
    paint(pen);
    const px = pen.canvas.width * pen.canvas.height;
    this.px += px;
    return { texture: addTexture(this.scene, pen.canvas), density, px, lastUsed: this.frame };
  }
}
