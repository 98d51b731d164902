import zlib from "node:zlib";

const ADAM7 = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

/** Writes any kind of PNG. `pixels` is rows of pixels of samples, and the rows take turns at `filters`. */
export function pngOf({ pixels, colourType = 6, depth = 8, interlaced = false, filters = [0], chunks = {} }) {
  const passes = [...(interlaced ? "1234567" : "*")].map((pass) =>
    pixels
      .map((row, y) => row.filter((_, x) => pass === "*" || ADAM7[y % 8][x % 8] === pass))
      .filter((row) => row.length > 0)
      .map((row) => packBits(row.flat(), depth)),
  );
  const pixelBytes = Math.ceil((pixels[0][0].length * depth) / 8);
  const data = passes.flatMap((rows) =>
    rows.flatMap((row, y) => filterRow(filters[y % filters.length], row, rows[y - 1] ?? [], pixelBytes)),
  );
  const header = [...packBits([pixels[0].length, pixels.length], 32), depth, colourType, 0, 0, Number(interlaced)];
  return pngOfChunks({ IHDR: header, ...chunks, IDAT: zlib.deflateSync(Uint8Array.from(data)) });
}

export function pngOfChunks(chunks) {
  const parts = Object.entries({ ...chunks, IEND: [] }).flatMap(([type, data]) => {
    const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
    return [Buffer.from(packBits([data.length], 32)), body, Buffer.from(packBits([zlib.crc32(body)], 32))];
  });
  return new Uint8Array(Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...parts]));
}

export function packBits(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, "0")).join("");
  return bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
}

function filterRow(filter, row, previous, pixelBytes) {
  const filtered = row.map((byte, at) => {
    const near = [row[at - pixelBytes] ?? 0, previous[at] ?? 0, previous[at - pixelBytes] ?? 0];
    const [left, above, corner] = near;
    const miss = (value) => Math.abs(left + above - corner - value);
    const [nearest] = near.toSorted((a, b) => miss(a) - miss(b));
    return (byte - [0, left, above, (left + above) >> 1, nearest][filter]) & 0xff;
  });
  return [filter, ...filtered];
}
