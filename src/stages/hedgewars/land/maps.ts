import { Fault } from "../../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits, landPastLimit } from "../../../base/limits.ts";
import type { FileSystem } from "../../../content/file-system.ts";
import { joinPath } from "../../../content/paths.ts";
import { openPng, type Png } from "../../../content/png-chunks.ts";
import { classifyPixels, rgba } from "../../../content/png-pixels.ts";
import { CELL, type Cell } from "./cell.ts";

export interface LoadedMap {
  width: number;
  height: number;
  /** A `CELL` for each pixel, row by row. Every load of the map shares it: copy it before digging. */
  cells: Uint8Array;
  /** The map's picture. Without one, the land is drawn in the theme's texture. */
  picturePath?: string;
}

interface Decoded extends Omit<LoadedMap, "picturePath"> {
  /** The bytes of the picture that it was made with, to notice when that changes. */
  picture?: Uint8Array;
  ground: Cell;
}

const RED = rgba(255, 0, 0, 0);
const GREEN = rgba(0, 255, 0, 0);
const BLUE = rgba(0, 0, 255, 0);
const ALPHA = rgba(0, 0, 0, 255);
/** While decoding, a mask's pixel that leaves the choice to the picture. */
const UNDECIDED = 255;

/** In a picture, whatever shows at all is ground. */
function pictureCells(picture: Png, ground: Cell): Uint8Array {
  return classifyPixels(picture, { channels: ALPHA, classify: (colour) => (colour === 0 ? CELL.air : ground) });
}

/** In a mask, it only counts which channels are not zero. */
function maskCell(colour: number, ground: Cell): number {
  if ((colour & ALPHA) === 0) return CELL.air;
  const red = (colour & RED) !== 0;
  const green = (colour & GREEN) !== 0;
  const blue = (colour & BLUE) !== 0;
  if (red === green && green === blue) return ground;
  if (!green && !blue) return CELL.indestructible;
  if (!red && !green) return CELL.ice;
  return !red && !blue ? CELL.bouncy : UNDECIDED;
}

/** By the bytes of the mask, or else of the picture. Starting a mission again must not decode its land again. */
const decodedMaps = new WeakMap<Uint8Array, Decoded>();

/** The land of `Map = name`. `ground` is what its plain parts are made of. */
export function loadMap(
  files: FileSystem,
  name: string,
  limits: Limits = DEFAULT_LIMITS,
  ground: Cell = CELL.solid,
): LoadedMap {
  const folder = joinPath("Maps", name);
  const [picture, mask] = ["map.png", "mask.png"].map((part) => {
    const file = files.find(`${folder}/${part}`);
    const bytes = file && files.read(file);
    return bytes ? { file, bytes } : undefined;
  });
  const main = mask ?? picture;
  if (!main) throw new Fault(`there is no map "${name}": neither ${folder}/map.png nor ${folder}/mask.png exists`);

  let map = decodedMaps.get(main.bytes);
  if (!map || map.picture !== picture?.bytes || map.ground !== ground) {
    const png = openPng(main.bytes, main.file);
    checkSize(png, limits);
    const cells = mask
      ? maskCells(png, picture && openPng(picture.bytes, picture.file), ground)
      : pictureCells(png, ground);
    map = { width: png.width, height: png.height, cells, picture: picture?.bytes, ground };
    decodedMaps.set(main.bytes, map);
  }
  checkSize({ ...map, file: main.file }, limits);
  return { width: map.width, height: map.height, cells: map.cells, picturePath: picture?.file };
}

/** The picture is decoded only if the mask leaves something to it, which few do. */
function maskCells(mask: Png, picture: Png | undefined, ground: Cell): Uint8Array {
  if (picture && (picture.width !== mask.width || picture.height !== mask.height)) {
    const sizes = `${mask.width} x ${mask.height} px, but map.png is ${picture.width} x ${picture.height}`;
    throw new Fault(`the mask is ${sizes}; give them the same size`, { file: mask.file });
  }
  let undecided = false;
  const classify = (colour: number) => {
    const cell = maskCell(colour, ground);
    undecided ||= cell === UNDECIDED;
    return cell;
  };
  const cells = classifyPixels(mask, { channels: RED | GREEN | BLUE | ALPHA, classify });
  if (!undecided) return cells;
  const pictured = picture && pictureCells(picture, ground);
  for (let at = cells.indexOf(UNDECIDED); at >= 0; at = cells.indexOf(UNDECIDED, at + 1))
    cells[at] = pictured?.[at] ?? CELL.air;
  return cells;
}

function checkSize({ width, height, file }: Pick<Png, "width" | "height" | "file">, limits: Limits): void {
  const limit = landPastLimit(limits, width, height);
  if (limit) throw new Fault(`the map is ${width} x ${height} px, ${limit}`, { file });
}

/** Where a theme may have pictures of its own: for the soil, its border, the sky and the horizon. */
export function themePictures(theme: string): string[] {
  return ["LandTex", "Border", "Sky", "horizont"].map((part) => `Themes/${theme}/${part}.png`);
}
