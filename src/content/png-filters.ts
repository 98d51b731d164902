// A PNG row stores each byte's difference from a guess, made from the bytes to the left, above, and above-left.

export const FILTER = { none: 0, left: 1, above: 2, average: 3, paeth: 4 };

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
 * Restores a row of 8-bit RGBA in place, a pixel at a time, and only the channels in the bit mask `channels`.
 * Nearly all of a map is flat in those channels, and there every filter guesses the same.
 */
export function unfilterPixels(filter: number, row: Int32Array, previous: Int32Array, channels: number): void {
  const { length } = row;
  if (filter === FILTER.none) {
    if (~channels !== 0) for (let x = 0; x < length; x++) row[x] = (row[x] as number) & channels;
    return;
  }
  let left = 0;
  let corner = 0;
  for (let x = 0; x < length; x++) {
    const above = previous[x] as number;
    const stored = (row[x] as number) & channels;
    if ((stored | (left ^ above) | (above ^ corner)) !== 0) left = restore(filter, stored, left, above, corner);
    row[x] = left;
    corner = above;
  }
}

function restore(filter: number, stored: number, left: number, above: number, corner: number): number {
  let pixel = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const guessed = guess(filter, (left >> shift) & 0xff, (above >> shift) & 0xff, (corner >> shift) & 0xff);
    pixel |= (((stored >> shift) + guessed) & 0xff) << shift;
  }
  return pixel;
}
