import { isDark } from "../../../render/colors.ts";
import { clamp, modulo, noise, type Point, type Size, type Viewport, wave } from "../../../render/geometry.ts";
import type { ImagePool } from "../../../render/image-pool.ts";
import type { Sketch } from "../../../render/pen.ts";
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

/** How many times a strip goes by as the stage turns once. It is whole, so that a full turn ends as it began. */
const LAPS = 2;

/** A place, and the share of a full turn by which the stage has turned. */
type Eye = Point & { turn: number };

/** Repeats a sketch across the screen. */
export function drawStrip(pool: ImagePool, strip: Sketch, at: Point & Partial<Eye>, size: Size, alpha = 1): void {
  const width = strip.box[2];
  const start = modulo(at.x + (at.turn ?? 0) * LAPS * width, width);
  for (let x = start - width; x < size.width; x += width) pool.drawSharp(strip, x, at.y, { alpha });
}

/** The sky and the distance. `eye` is how far the camera is to the right, and above its usual height, in world px. */
export function drawBackdrop(pool: ImagePool, scenery: Scenery, viewport: Viewport, eye: Eye, tick: number): void {
  pool.clear(Math.min(viewport.density, MOST_DENSITY));
  const unit = clamp(Math.round((viewport.height / 720) * 8) / 8, 0.5, 1.5);
  const rise = (parallax: number) => Math.tanh(eye.y / 600) * parallax * viewport.height * 0.4;
  if (scenery.sky) {
    drawPictures(pool, scenery.sky, scenery, viewport, { ...eye, y: rise(0.2) });
    return;
  }
  const { theme } = scenery;
  pool.draw(skySketch(theme, viewport), 0, 0);
  drawAir(pool, theme, viewport, eye, tick, unit);
  if (theme.light === "shafts") drawStrip(pool, roofSketch(theme, unit), { ...eye, x: -eye.x * 0.3, y: 0 }, viewport);
  let y = 0;
  for (const { distance, parallax, drop } of RIDGES) {
    y = viewport.height * HORIZON + drop * 720 * unit + rise(0.1 + parallax * 0.4);
    drawStrip(pool, ridgeSketch(theme, distance, unit), { ...eye, x: -eye.x * parallax * 2 * unit, y }, viewport);
  }
  fillBelow(pool, y + RIDGE.below * unit, ridgeFoot(theme, 2), viewport);
}

/** Twinkling stars and drifting clouds. */
function drawAir(pool: ImagePool, { stars, cloud }: Theme, size: Size, eye: Eye, tick: number, unit: number): void {
  const { width, height } = size;
  for (let index = 0; index < stars * 12; index++) {
    const shine = 0.6 + 0.4 * wave(tick + index * 700, 2200 + index * 190);
    pool.draw(TWINKLE, noise(index, 31) * width * 0.7, noise(index, 32) * height * 0.4, { scale: shine });
  }
  if (cloud === undefined) return;
  const [count, span] = [Math.ceil(width / 420) + 1, width + 400 * unit];
  for (let index = 0; index < count; index++) {
    const drift = tick * 0.004 * (1 + noise(index, 33)) - eye.x * 0.05 + eye.turn * LAPS * span;
    const x = modulo((index / count) * span + drift, span) - 200 * unit;
    const y = height * (0.24 + 0.18 * modulo(index * 0.618, 1));
    const shape = cloudSketch(cloud, index, unit * (index % 2 ? 0.75 : 1.125));
    pool.drawSharp(shape, x, y);
  }
}

/** The backgrounds of a theme from a Hedgewars data folder. */
function drawPictures(pool: ImagePool, sky: Bitmap, { theme, horizon }: Scenery, viewport: Viewport, eye: Eye): void {
  const foot = viewport.height * PICTURE_FOOT + eye.y;
  const scale = Math.ceil((viewport.height / 720) * 8) / 8;
  const [above] = theme.sky;
  pool.draw(plainSketch(above, viewport), 0, 0);
  drawStrip(pool, hazyStrip(sky, scale, above), { ...eye, x: -eye.x * 0.15, y: foot }, viewport);
  if (isDark(above)) pool.draw(starsSketch(viewport), 0, 0);
  if (horizon) drawStrip(pool, hazyStrip(horizon, scale, above), { ...eye, x: -eye.x * 0.4, y: foot }, viewport);
  fillBelow(pool, foot, hazyFoot(horizon ?? sky, above), viewport);
}

/** Continues the nearest strip down to the bottom of the viewport. */
function fillBelow(pool: ImagePool, y: number, color: number, { width, height }: Size): void {
  const top = Math.floor(y) - 1;
  if (top < height) pool.cover(color, 0, top, width + 1, height - top + 1);
}
