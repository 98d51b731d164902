import { Fault } from "../base/fault.ts";
import { DEFAULT_LIMITS, type Limits, pastLimit } from "../base/limits.ts";
import type { FileSystem } from "./file-system.ts";
import { joinPath } from "./paths.ts";
import { openPng } from "./png-chunks.ts";
import { classifyPixels, type Legend, rgba } from "./png-pixels.ts";

export const CELL = { air: 0, solid: 1, indestructible: 2, ice: 3, bouncy: 4 } as const;

export interface LoadedMap {
  width: number;
  height: number;
  /** A `CELL` for each pixel, row by row. Every load of the map shares it: copy it before digging. */
  cells: Uint8Array;
  /** The map's picture. Without one, the land is drawn in the theme's texture. */
  picturePath?: string;
}

type Shape = Omit<LoadedMap, "picturePath">;

const ALPHA = rgba(0, 0, 0, 255);

/** In a picture, whatever shows at all is solid. */
const PICTURE: Legend = { channels: ALPHA, classify: (colour) => (colour === 0 ? CELL.air : CELL.solid) };

const MASK: Legend = {
  channels: rgba(255, 255, 255, 255),
  classify(colour) {
    if ((colour & ALPHA) === 0) return CELL.air;
    if (colour === rgba(255, 0, 0, 255)) return CELL.indestructible;
    if (colour === rgba(0, 0, 255, 255)) return CELL.ice;
    return colour === rgba(0, 255, 0, 255) ? CELL.bouncy : CELL.solid;
  },
};

/** Seeking restarts a mission, which must not decode its land again. */
const pictureShapes = new WeakMap<Uint8Array, Shape>();
const maskShapes = new WeakMap<Uint8Array, Shape>();

/** The land of `Map = name`. A mask alone decides what is solid, so a picture beside it is not read here. */
export function loadMap(files: FileSystem, name: string, limits: Limits = DEFAULT_LIMITS): LoadedMap {
  const folder = joinPath("Maps", name);
  const picturePath = files.find(`${folder}/map.png`);
  const maskPath = files.find(`${folder}/mask.png`);
  const file = maskPath ?? picturePath;
  const bytes = file && files.read(file);
  if (!bytes) throw new Fault(`there is no map "${name}": neither ${folder}/map.png nor ${folder}/mask.png exists`);

  const shapes = maskPath ? maskShapes : pictureShapes;
  let shape = shapes.get(bytes);
  if (shape) {
    checkSize(shape, file, limits);
  } else {
    const png = openPng(bytes, file);
    checkSize(png, file, limits);
    shape = { width: png.width, height: png.height, cells: classifyPixels(png, maskPath ? MASK : PICTURE) };
    shapes.set(bytes, shape);
  }
  return { ...shape, picturePath };
}

function checkSize({ width, height }: Omit<Shape, "cells">, file: string, limits: Limits): void {
  if (width <= limits.landWidth && height <= limits.landHeight) return;
  const limit = pastLimit(limits, width > limits.landWidth ? "landWidth" : "landHeight");
  throw new Fault(`the map is ${width} x ${height} px, ${limit}`, { file });
}
