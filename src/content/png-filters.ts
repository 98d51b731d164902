// A PNG row stores each byte's difference from a guess, made from the bytes to the left, above, and above-left.

export const FILTER = { none: 0, left: 1, above: 2, average: 3, paeth: 4 };

/** Takes the pixels of one colour from `from` up to `to`. */
export type Painter = (colour: number, from: number, to: number) => void;

function guess(filter: number, left: number, above: number, corner: number): number {
  if (filter === FILTER.left) return left;
  if (filter === FILTER.above) return above;
  if (filter === FILTER.average) return (left + above) >> 1;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Restores a row of any format in place. */
export function unfilterBytes(filter: number, row: Uint8Array, previous: Uint8Array, pixelBytes: number): void {
  if (filter === FILTER.none) return;
  for (let index = 0; index < row.length; index++) {
    const left = index < pixelBytes ? 0 : (row[index - pixelBytes] as number);
    const corner = index < pixelBytes ? 0 : (previous[index - pixelBytes] as number);
    row[index] = (row[index] as number) + guess(filter, left, previous[index] as number, corner);
  }
}

/**
 * Restores a row of 8-bit RGBA, and only the channels in the bit mask `channels`, over the row above it.
 * Gives `paint` each run of one colour. Most of a map is one colour in those channels, where every filter guesses
 * the same, so whole runs need no arithmetic.
 */
export function unfilterPixels(
  filter: number,
  stored: Int32Array,
  row: Int32Array,
  channels: number,
  paint: Painter,
): void {
  let left = 0;
  let corner = 0;
  for (let x = 0; x < row.length; ) {
    const from = x;
    const above = row[x] as number;
    const given = (stored[x] as number) & channels;
    left = filter === FILTER.none ? given : restore(filter, given, left, above, corner);
    corner = above;
    if (filter === FILTER.none) x = endOfRun(stored, x + 1, given, channels);
    else if (filter === FILTER.left) x = endOfRun(stored, x + 1, 0, channels);
    else x = left === above ? endOfFlat(stored, row, x + 1, above, channels) : x + 1;
    if (filter <= FILTER.left || left !== above) row.fill(left, from, x);
    paint(left, from, x);
  }
}

/** The first place from `x` on that is not `colour`. */
export function endOfRun(pixels: Int32Array, x: number, colour: number, channels: number): number {
  const { length } = pixels;
  while (x < length && ((pixels[x] as number) & channels) === colour) x++;
  return x;
}

/** The first place from `x` on that stores a difference, or that has another colour above it. */
function endOfFlat(stored: Int32Array, above: Int32Array, x: number, colour: number, channels: number): number {
  const { length } = stored;
  while (x < length && (((stored[x] as number) & channels) | ((above[x] as number) ^ colour)) === 0) x++;
  return x;
}

function restore(filter: number, stored: number, left: number, above: number, corner: number): number {
  let pixel = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const guessed = guess(filter, (left >> shift) & 0xff, (above >> shift) & 0xff, (corner >> shift) & 0xff);
    pixel |= (((stored >> shift) + guessed) & 0xff) << shift;
  }
  return pixel;
}
