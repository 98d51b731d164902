import type Phaser from "phaser";
import type { Sketch } from "./pen.ts";
import type { TextureCache } from "./texture-cache.ts";

export function addContainer(parent: Phaser.GameObjects.Container): Phaser.GameObjects.Container {
  const container = parent.scene.add.container();
  parent.add(container);
  return container;
}

export interface Placement {
  scale?: number;
  /** In place of `scale`, for one axis. */
  scaleX?: number;
  scaleY?: number;
  rotation?: number;
  alpha?: number;
  /** In place of the pool's own density. */
  density?: number;
}

/** A container that is cleared and filled with sketches on each frame, reusing its images. Later ones lie on top. */
export class ImagePool {
  readonly container: Phaser.GameObjects.Container;
  /** Texture px for each unit. */
  density = 1;
  private readonly images: Phaser.GameObjects.Image[] = [];
  private used = 0;
  private graphics?: Phaser.GameObjects.Graphics;

  constructor(
    private readonly textures: TextureCache,
    parent: Phaser.GameObjects.Container,
  ) {
    this.container = addContainer(parent);
  }

  /** For flat shapes that change on each frame. They lie under the images, until `cover` is called. */
  shapes(): Phaser.GameObjects.Graphics {
    if (this.graphics) return this.graphics;
    this.graphics = this.container.scene.add.graphics();
    this.container.addAt(this.graphics, 0);
    return this.graphics;
  }

  /** Fills a rectangle on top of all the images. */
  cover(color: number, x: number, y: number, width: number, height: number): void {
    this.container.bringToTop(this.shapes().fillStyle(color).fillRect(x, y, width, height));
  }

  clear(density: number): void {
    this.density = density;
    this.graphics?.clear();
    for (const image of this.images) image.visible = false;
    this.used = 0;
  }

  draw(sketch: Sketch, x: number, y: number, placement: Placement = {}): Phaser.GameObjects.Image | undefined {
    const { scale = 1, scaleX = scale, scaleY = scale, rotation = 0, alpha = 1 } = placement;
    if (alpha <= 0) return undefined;
    const { texture, density } = this.textures.get(sketch, placement.density ?? this.density);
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
  drawSharp(sketch: Sketch, x: number, y: number, placement?: Placement): void {
    const [left, top] = sketch.box;
    const snap = (value: number) => Math.round(value * this.density) / this.density;
    this.draw(sketch, snap(x + left) - left, snap(y + top) - top, placement);
  }

  private addImage(texture: Phaser.Textures.Texture): Phaser.GameObjects.Image {
    const image = this.textures.scene.add.image(0, 0, texture.key);
    this.container.add(image);
    this.images.push(image);
    return image;
  }
}
