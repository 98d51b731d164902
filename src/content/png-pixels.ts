// Land needs one byte a pixel, but PNG libraries build the whole picture first. On a map of 16384 x 8192, fast-png
// takes 1.6 GB and 7 s where this takes 0.2 GB and 2 s, and nothing limits what it unpacks. See docs/content.md.
import { openDeflated } from "./inflate.ts";
import { brokenPng, COLOUR_TYPE, type Png } from "./png-chunks.ts";
import { endOfRun, FILTER, type Painter, unfilterBytes, unfilterPixels } from "./png-filters.ts";

/** A colour as one number, laid out as RGBA bytes are in memory. */
export function rgba(red: number, green: number, blue: number, alpha: number): number {
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** Turns colours into bytes. `classify` sees only the bits in `channels`, and the rest is not decoded. */
export interface Classifier {
  channels: number;
  classify(colour: number): number;
}

/** Each pass over the picture, as its first x and y and its steps in x and y. */
const ONE_PASS = [[0, 0, 1, 1]] as const;
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const ZLIB_HEADER_BYTES = 2;
/** Up to this many px, a loop is quicker than `fill`. */
const SHORT_RUN = 16;

/** One byte for each pixel, row by row. */
export function classifyPixels(png: Png, classifier: Classifier): Uint8Array {
  const passes = passesOf(png);
  const size = passes.reduce((sum, pass) => sum + pass.rows * (1 + pass.rowBytes), 0);
  const wrongSize = () => brokenPng(png.file, `its data does not unpack to ${png.width} x ${png.height} pixels`);
  const unpack = openDeflated(concatenate(png.packed).subarray(ZLIB_HEADER_BYTES), size, wrongSize);

  const classes = new Uint8Array(png.width * png.height);
  for (const { x, y, stepX, stepY, columns, rows, rowBytes } of passes) {
    let start = 0;
    const readRow = rowReader(png, columns, rowBytes, classifier.channels, (colour, from, to) => {
      const kind = classifier.classify(colour);
      // Memory that is never written to is never really allocated, and most of a map is sky.
      if (kind === 0) return;
      if (stepX === 1 && to - from > SHORT_RUN) classes.fill(kind, start + from, start + to);
      else for (let column = from; column < to; column++) classes[start + column * stepX] = kind;
    });
    const line = new Uint8Array(1 + rowBytes);
    const stored = line.subarray(1);
    for (let row = 0; row < rows; row++) {
      unpack(line);
      const filter = line[0] as number;
      if (filter > FILTER.paeth) throw brokenPng(png.file, `a row has the unknown filter ${filter}`);
      start = (y + row * stepY) * png.width + x;
      readRow(filter, stored);
    }
  }
  return classes;
}

function passesOf({ width, height, depth, channels, interlaced }: Png) {
  return (interlaced ? INTERLACED_PASSES : ONE_PASS)
    .filter(([x, y]) => x < width && y < height)
    .map(([x, y, stepX, stepY]) => {
      const columns = Math.ceil((width - x) / stepX);
      const rows = Math.ceil((height - y) / stepY);
      return { x, y, stepX, stepY, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) };
    });
}

function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Takes one stored row after another, and gives `paint` its runs. */
function rowReader(png: Png, columns: number, rowBytes: number, channels: number, paint: Painter) {
  const colours = new Int32Array(columns);
  if (png.colourType === COLOUR_TYPE.rgba && png.depth === 8) {
    const bytes = new Uint8Array(rowBytes);
    const pixels = new Int32Array(bytes.buffer);
    return (filter: number, stored: Uint8Array) => {
      bytes.set(stored);
      unfilterPixels(filter, pixels, colours, channels, paint);
    };
  }
  const colourAt = colourReader(png);
  const previous = new Uint8Array(rowBytes);
  return (filter: number, stored: Uint8Array) => {
    unfilterBytes(filter, stored, previous, Math.ceil((png.channels * png.depth) / 8));
    previous.set(stored);
    for (let x = 0; x < columns; x++) colours[x] = colourAt(stored, x * png.channels) & channels;
    for (let from = 0, to = 0; from < columns; from = to) {
      to = endOfRun(colours, from, colours[from] as number, channels);
      paint(colours[from] as number, from, to);
    }
  };
}

/** Reads the colour whose first sample is number `index` of a row. */
function colourReader({ colourType, depth, palette, transparency }: Png): (row: Uint8Array, index: number) => number {
  const largest = (1 << depth) - 1;
  const wide = (row: Uint8Array, index: number) => ((row[index * 2] as number) << 8) | (row[index * 2 + 1] as number);
  const narrow = (row: Uint8Array, index: number) =>
    ((row[(index * depth) >> 3] as number) >> (8 - depth - ((index * depth) & 7))) & largest;
  const sample = depth === 16 ? wide : narrow;

  if (colourType === COLOUR_TYPE.paletted) {
    const colours = Int32Array.from({ length: 256 }, (_, entry) => {
      const [red = 0, green = 0, blue = 0] = palette?.subarray(entry * 3) ?? [];
      return rgba(red, green, blue, transparency?.[entry] ?? 255);
    });
    return (row, index) => colours[sample(row, index)] as number;
  }

  const toByte = (value: number) => (depth === 16 ? value >> 8 : (value * 255) / largest);
  const step = colourType === COLOUR_TYPE.rgb || colourType === COLOUR_TYPE.rgba ? 1 : 0;
  const hasAlpha = colourType === COLOUR_TYPE.greyAlpha || colourType === COLOUR_TYPE.rgba;
  const [clearRed, clearGreen, clearBlue] = transparency ? [0, step, 2 * step].map((at) => wide(transparency, at)) : [];
  return (row, index) => {
    const red = sample(row, index);
    const green = sample(row, index + step);
    const blue = sample(row, index + 2 * step);
    const keyed = red === clearRed && green === clearGreen && blue === clearBlue ? 0 : largest;
    const alpha = hasAlpha ? sample(row, index + 2 * step + 1) : keyed;
    return rgba(toByte(red), toByte(green), toByte(blue), toByte(alpha));
  };
}
