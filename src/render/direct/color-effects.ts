// A look's colour effects, worked out for pixels.
import { DEFAULTS, type Properties } from "../../core/timeline/properties.ts";
import { clamp, lerp, toRadians } from "../geometry.ts";
import { createPen, type Sketch } from "../pen.ts";

/** Shading is the effects that mix the channels or apply a curve to them. It is applied before tinting. */
const SHADING = ["grayscale", "hue", "levelsMin", "levelsMax", "gamma", "colorize", "flame"] as const;
export type Shading = Pick<Properties, (typeof SHADING)[number] | "colorizeColor">;

/** All other effects together: one multiplication and one addition for each channel. Both are 0xRRGGBB. */
export interface Tinting {
  times: number;
  plus: number;
}

export const NO_TINTING: Tinting = { times: 0xffffff, plus: 0 };
/** The share of red, green and blue in brightness. */
export const LUMA = [0.213, 0.715, 0.072] as const;
/** Levels closer together than this make a hard threshold. */
export const LEAST_LEVELS = 0.004;

export const channels = (color: number): [number, number, number] => [color >> 16, (color >> 8) & 255, color & 255];

const eachChannel = (value: (channel: (color: number) => number) => number) =>
  [16, 8, 0].reduce((sum, shift) => {
    const level = value((color) => (color >> shift) & 255);
    return sum | (Math.round(clamp(level, 0, 255)) << shift);
  }, 0);

export const isShaded = (look: Shading) => SHADING.some((name) => look[name] !== DEFAULTS[name]);

export const isTinted = ({ times, plus }: Tinting) => times !== NO_TINTING.times || plus !== NO_TINTING.plus;

/** `color` multiplies first: it is a particle's own. */
export function tintingOf(look: Properties, color = 0xffffff): Tinting {
  const [tone, flash] = [clamp(look.tone, 0, 1), clamp(look.flash, 0, 1)];
  return {
    times: eachChannel((of) => ((of(color) * of(look.tint)) / 255) * (1 - tone) * (1 - flash)),
    plus: eachChannel((of) => lerp(lerp(of(look.glow), of(look.toneColor), tone), of(look.flashColor), flash)),
  };
}

/** The nearest of a few colours, so that a tween needs few textures. */
export const coarseColor = (color: number, steps: number) =>
  eachChannel((of) => (Math.round((of(color) / 255) * steps) / steps) * 255);

function coarseShading(look: Shading, steps: number): Shading {
  const near = (value: number, range = 1) => (Math.round((value / range) * steps) / steps) * range;
  return {
    grayscale: near(look.grayscale),
    hue: near(look.hue, 120) % 360,
    levelsMin: near(look.levelsMin, 0.5),
    levelsMax: near(look.levelsMax, 0.5),
    gamma: 2 ** near(Math.log2(look.gamma)),
    colorize: near(look.colorize),
    colorizeColor: look.colorize ? coarseColor(look.colorizeColor, steps) : DEFAULTS.colorizeColor,
    flame: near(look.flame),
  };
}

/** Grayscale and hue, as a 3 x 3 matrix, row by row. Both keep brightness. */
export function colorMatrix({ grayscale, hue }: Shading): number[] {
  const kept = 1 - clamp(grayscale, 0, 1);
  const [cos, sin] = [Math.cos(toRadians(hue)) * kept, Math.sin(toRadians(hue)) * kept];
  const turn = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];
  return turn.map((quarter, index) => {
    const luma = LUMA[index % 3] ?? 0;
    return luma + cos * (Number(index % 4 === 0) - luma) + sin * quarter;
  });
}

/** Changes RGBA bytes in place. `filter-webgl.ts` does the same on a GPU. */
function shadePixels(pixels: Uint8ClampedArray, shading: Shading): void {
  const [rr = 0, rg = 0, rb = 0, gr = 0, gg = 0, gb = 0, br = 0, bg = 0, bb = 0] = colorMatrix(shading);
  const { levelsMin, levelsMax, gamma } = shading;
  const span = Math.max(levelsMax - levelsMin, LEAST_LEVELS);
  const levels = Array.from(
    { length: 256 },
    (_, at) => 255 * clamp((at / 255 - levelsMin) / span, 0, 1) ** (1 / gamma),
  );
  const level = (value: number) => levels[clamp(Math.round(value), 0, 255)] ?? 0;
  const [colorize, flame] = [clamp(shading.colorize, 0, 1), clamp(shading.flame, 0, 1)];
  const [inkRed, inkGreen, inkBlue] = channels(shading.colorizeColor);
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] === 0) continue;
    const r = pixels[at] ?? 0;
    const g = pixels[at + 1] ?? 0;
    const b = pixels[at + 2] ?? 0;
    let red = level(rr * r + rg * g + rb * b);
    let green = level(gr * r + gg * g + gb * b);
    let blue = level(br * r + bg * g + bb * b);
    const light = (LUMA[0] * red + LUMA[1] * green + LUMA[2] * blue) / 255;
    red = lerp(red, light * inkRed, colorize);
    green = lerp(green, light * inkGreen, colorize);
    blue = lerp(blue, light * inkBlue, colorize);
    // Fire goes from black through red and yellow to white.
    pixels[at] = lerp(red, 255 * Math.min(light * 3, 1), flame);
    pixels[at + 1] = lerp(green, 255 * clamp(light * 2 - 0.7, 0, 1), flame);
    pixels[at + 2] = lerp(blue, 255 * clamp(light * 4 - 3.1, 0, 1), flame);
  }
}

function tintPixels(pixels: Uint8ClampedArray, { times, plus }: Tinting): void {
  const [factors, terms] = [channels(times), channels(plus)];
  for (let channel = 0; channel < 3; channel++) {
    const [factor, term] = [(factors[channel] ?? 0) / 255, terms[channel] ?? 0];
    for (let at = channel; at < pixels.length; at += 4) pixels[at] = (pixels[at] ?? 0) * factor + term;
  }
}

/**
 * A sketch with its colours changed px by px. The effects are rounded to `steps`, so that a tween needs few textures.
 * Canvas cannot subtract, so it multiplies by an `inverted` sketch, which comes nearest.
 */
export function recolored(sketch: Sketch, look: Shading, tinting: Tinting, inverted: boolean, steps: number): Sketch {
  const shading = isShaded(look) && coarseShading(look, steps);
  const coarse = { times: coarseColor(tinting.times, steps), plus: coarseColor(tinting.plus, steps) };
  return {
    key: `${sketch.key} ${JSON.stringify([shading, coarse, inverted])}`,
    box: sketch.box,
    paint(pen) {
      const { width, height } = pen.canvas;
      const scratch = createPen(width, height, { willReadFrequently: true });
      scratch.setTransform(pen.getTransform());
      sketch.paint(scratch);
      const pixels = scratch.getImageData(0, 0, width, height);
      if (shading) shadePixels(pixels.data, shading);
      tintPixels(pixels.data, coarse);
      if (inverted) invertPixels(pixels.data);
      pen.putImageData(pixels, 0, 0);
    },
  };
}

function invertPixels(pixels: Uint8ClampedArray): void {
  for (let at = 0; at < pixels.length; at++) if (at % 4 < 3) pixels[at] = 255 - (pixels[at] ?? 0);
}
