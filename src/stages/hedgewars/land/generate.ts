import type { Random } from "../../../base/random.ts";
import { clamp, mix } from "../../../core/timeline/math.ts";
import type { Cell } from "./cell.ts";
import type { Land } from "./land.ts";

/** The field is sampled this far apart, and is straight in between. */
const STEP_PX = 8;
/** Each layer of noise has bumps this share of the widest, and this strong. */
const LAYERS = [
  { width: 1, strength: 0.62 },
  { width: 0.4, strength: 0.3 },
  { width: 0.15, strength: 0.08 },
];
/** As shares of the land's height and width: the mean height of the ground, and the shore on each side. */
const SHAPE = { groundLevel: 0.55, steepness: 2, shore: 0.12 };

/**
 * Paints an island with overhangs, caves and outlying rocks: wherever noise, plus depth, is above zero.
 * `featureSize`, from 1 to 25, is how wide its hills are.
 */
export function generateIsland(land: Land, random: Random, featureSize: number, ground: Cell): void {
  const columns = land.width / STEP_PX + 1;
  const widest = 260 + 30 * clamp(featureSize, 1, 25);
  const layers = LAYERS.map(({ width, strength }) => noise(land, random, widest * width, strength));
  const sampleRow = (y: number) =>
    Float64Array.from({ length: columns }, (_, column) => {
      const x = column * STEP_PX;
      const offshore = Math.max(0, 1 - Math.min(x, land.width - x) / (land.width * SHAPE.shore));
      let value = (y / land.height - SHAPE.groundLevel) * SHAPE.steepness - 2 * offshore * offshore;
      for (const layer of layers) value += layer(x, y);
      return value;
    });

  const paint = land.painter(ground);
  let upper = sampleRow(0);
  for (let top = 0; top < land.height; top += STEP_PX) {
    const lower = sampleRow(top + STEP_PX);
    for (let dy = 0; dy < STEP_PX; dy++) {
      let from = 0;
      let last = -1;
      for (let column = 0; column < columns; column++) {
        const value = mix(upper[column] ?? 0, lower[column] ?? 0, dy / STEP_PX);
        if (value > 0 !== last > 0) {
          const x = Math.round((column - value / (value - last)) * STEP_PX);
          if (value > 0) from = x;
          else paint(top + dy, from, x - 1);
        }
        last = value;
      }
    }
    upper = lower;
  }
}

/** Smooth noise, from `-strength` to `strength`, with a random height every `spacing` px. */
function noise(land: Land, random: Random, spacing: number, strength: number): (x: number, y: number) => number {
  const columns = Math.floor(land.width / spacing) + 2;
  const rows = Math.floor(land.height / spacing) + 2;
  const heights = Float64Array.from({ length: columns * rows }, () => random.between(-strength, strength));
  const along = (at: number, share: number) => mix(heights[at] ?? 0, heights[at + 1] ?? 0, share);
  return (x, y) => {
    const at = Math.floor(y / spacing) * columns + Math.floor(x / spacing);
    const share = eased((x / spacing) % 1);
    return mix(along(at, share), along(at + columns, share), eased((y / spacing) % 1));
  };
}

const eased = (share: number) => share * share * (3 - 2 * share);
