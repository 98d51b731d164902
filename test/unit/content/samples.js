import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import zlib from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { onTestFinished } from "vitest";

export const bytesOf = (content) => (typeof content === "string" ? new TextEncoder().encode(content) : content);
export const textOf = (bytes) => bytes && new TextDecoder().decode(bytes);
export const allBytes = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, bytesOf(file)]));
export const zipOf = (files, level = 6) => zipSync(allBytes(files), { level, mtime: "2020-01-01" });

/** A folder with these files, removed after the test. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "moonstage-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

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
    const body = Uint8Array.from([...bytesOf(type), ...data]);
    return [...packBits([data.length], 32), ...body, ...packBits([zlib.crc32(body)], 32)];
  });
  return Uint8Array.from([0x89, ...bytesOf("PNG\r\n\x1a\n"), ...parts]);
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

/** Generates the sample's bytes with up to three edits. */
export function mangled(sample) {
  const bytes = [...bytesOf(sample)];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255));
  const edit = fc.tuple(fc.nat(bytes.length), fc.array(byte, { maxLength: 4 }), fc.option(fc.nat(40), { freq: 2 }));
  return fc.array(edit, { maxLength: 3 }).map((edits) => {
    const result = [...bytes];
    for (const [at, inserted, removed] of edits) result.splice(at, removed ?? inserted.length, ...inserted);
    return Uint8Array.from(result);
  });
}
