import type Phaser from "phaser";
import { clamp, modulo, noise, type Point, type Viewport, wave } from "../../../render/geometry.ts";
import { ImagePool } from "../../../render/image-pool.ts";
import { isDark, type Sketch } from "../../../render/pen.ts";
import type { TextureCache } from "../../../render/texture-cache.ts";
import { RIDGE, ridgeFoot, ridgeSketch, roofSketch } from "../art/ridges.ts";
import { cloudSketch, plainSketch, skySketch, starsSketch, TWINKLE } from "../art/sky.ts";
import type { Theme } from "../art/themes.ts";
import type { Bitmap, Scenery } from "./scenery.ts";
import { hazyFoot, hazyStrip } from "./sky-pictures.ts";

/** For each ridge: how much of the camera's movement it shows, and where its crest lies, as a share of the height. */
const RIDGES = [
  { distance: 0, parallax: 0.05, drop: 0 },
  { distance: 1, parallax: 0.12, drop: 0.085 },
  { distance: 2, parallax: 0.24, drop: 0.17 },
] as const;
const HORIZON = 0.53;
const PICTURE_FOOT = 0.97;
/** Distant things need no more device px than this for each CSS px. */
const MOST_DENSITY = 2;

/** Repeats a sketch across the screen. */
export function drawStrip(pool: ImagePool, strip: Sketch, at: Point, viewport: Viewport, alpha = 1): void {
  const width = strip.box[2];
  for (let x = modulo(at.x, width) - width; x < viewport.width; x += width) pool.drawSharp(strip, x, at.y, { alpha });
}

/** The sky and the distance, behind the land. */
export class Backdrop {
  private readonly pool: ImagePool;
  /** Carries the nearest strip on to the bottom of the screen. */
  private readonly ground: Phaser.GameObjects.Graphics;

  constructor(textures: TextureCache, layer: Phaser.GameObjects.Container) {
    this.pool = new ImagePool(textures, layer);
    this.ground = textures.scene.add.graphics();
    layer.add(this.ground);
  }

  /** `eye` is how far the camera is to the right, and above its usual height, in world px. */
  draw(scenery: Scenery, viewport: Viewport, eye: Point, tick: number): void {
    this.pool.clear(Math.min(viewport.density, MOST_DENSITY));
    const unit = clamp(Math.round((viewport.height / 720) * 8) / 8, 0.5, 1.5);
    const rise = (parallax: number) => Math.tanh(eye.y / 600) * parallax * viewport.height * 0.4;
    if (scenery.sky) {
      this.drawPictures(scenery.sky, scenery, viewport, { x: eye.x, y: rise(0.2) });
      return;
    }
    const { theme } = scenery;
    this.pool.draw(skySketch(theme, viewport), 0, 0);
    this.drawAir(theme, viewport, eye.x, tick, unit);
    if (theme.light === "shafts") drawStrip(this.pool, roofSketch(theme, unit), { x: -eye.x * 0.3, y: 0 }, viewport);
    let y = 0;
    for (const { distance, parallax, drop } of RIDGES) {
      y = viewport.height * HORIZON + drop * 720 * unit + rise(0.1 + parallax * 0.4);
      drawStrip(this.pool, ridgeSketch(theme, distance, unit), { x: -eye.x * parallax * 2 * unit, y }, viewport);
    }
    this.fillBelow(y + RIDGE.below * unit, ridgeFoot(theme, 2), viewport);
  }

  private drawAir(
    { stars, cloud }: Theme,
    { width, height }: Viewport,
    eyeX: number,
    tick: number,
    unit: number,
  ): void {
    for (let index = 0; index < stars * 12; index++) {
      const shine = 0.6 + 0.4 * wave(tick + index * 700, 2200 + index * 190);
      this.pool.draw(TWINKLE, noise(index, 31) * width * 0.7, noise(index, 32) * height * 0.4, { scale: shine });
    }
    if (cloud === undefined) return;
    const [count, span] = [Math.ceil(width / 420) + 1, width + 400 * unit];
    for (let index = 0; index < count; index++) {
      const drift = tick * 0.004 * (1 + noise(index, 33)) - eyeX * 0.05;
      const x = modulo((index / count) * span + drift, span) - 200 * unit;
      const y = height * (0.24 + 0.18 * modulo(index * 0.618, 1));
      const shape = cloudSketch(cloud, index, unit * (index % 2 ? 0.75 : 1.125));
      this.pool.drawSharp(shape, x, y);
    }
  }

  private drawPictures(sky: Bitmap, { theme, horizon }: Scenery, viewport: Viewport, eye: Point): void {
    const foot = viewport.height * PICTURE_FOOT + eye.y;
    const scale = Math.ceil((viewport.height / 720) * 8) / 8;
    const [above] = theme.sky;
    this.pool.draw(plainSketch(above, viewport), 0, 0);
    drawStrip(this.pool, hazyStrip(sky, scale, above), { x: -eye.x * 0.15, y: foot }, viewport);
    if (isDark(above)) this.pool.draw(starsSketch(viewport), 0, 0);
    if (horizon) drawStrip(this.pool, hazyStrip(horizon, scale, above), { x: -eye.x * 0.4, y: foot }, viewport);
    this.fillBelow(foot, hazyFoot(horizon ?? sky, above), viewport);
  }

  private fillBelow(y: number, color: number, { width, height }: Viewport): void {
    const top = Math.floor(y) - 1;
    this.ground.clear();
    if (top < height) this.ground.fillStyle(color).fillRect(0, top, width + 1, height - top + 1);
  }
}
