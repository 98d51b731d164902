// Makes and opens files that would take gigabytes if they were believed. It runs in a capped process.
import zlib from "node:zlib";
import { zipSync } from "fflate";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { readText } from "../../../src/content/text.ts";
import { openArchive } from "../../../src/content/zip.ts";
import { parseJson } from "../../../src/importers/json.ts";
import { loadMap } from "../../../src/stages/hedgewars/land/maps.ts";
import { packBits, pngOfChunks } from "./png-samples.js";

/** A deflate stream of `bytes` over and over, made without ever holding it all. */
function repeated(bytes, times) {
  const block = zlib.deflateRawSync(bytes, { finishFlush: zlib.constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array(times).fill(block), zlib.deflateRawSync("")]);
}

const gigabyteOfZeros = () => repeated(Buffer.alloc(2 ** 20), 1024);

function loadPicture(width, height, packed) {
  const IHDR = [...packBits([width, height], 32), 8, 6, 0, 0, 0];
  const IDAT = Buffer.concat([Buffer.of(0x78, 0x9c), packed]);
  return loadMap(memoryFiles({ "Maps/M/map.png": pngOfChunks({ IHDR, IDAT }) }), "M");
}

export function readZipBomb(claimedBytes, { asBrowser } = {}) {
  if (asBrowser) process.getBuiltinModule = undefined;
  // Stored, and then marked as deflated.
  const zip = Buffer.from(zipSync({ a: gigabyteOfZeros() }, { level: 0 }));
  const entry = zip.subarray(zip.lastIndexOf("PK\x01\x02"));
  entry.writeUInt16LE(8, 10);
  entry.writeUInt32LE(claimedBytes, 24);
  openArchive(zip, "a.zip", DEFAULT_LIMITS).files.read("a");
}

export function loadPngBomb(width, height) {
  loadPicture(width, height, gigabyteOfZeros());
}

export function loadPngWithoutPixels(width, height) {
  loadPicture(width, height, Buffer.of());
}

/** Its left half is land. Returns how many pixels of land there are. */
export function loadLargestMap() {
  const { landWidth: width, landHeight: height } = DEFAULT_LIMITS;
  const row = Buffer.alloc(1 + 4 * width).fill(0xff, 1, 1 + 2 * width);
  const { cells } = loadPicture(width, height, repeated(row, height));
  let land = 0;
  for (let y = 0; y < height; y++) land += cells.indexOf(0, y * width) - y * width;
  return land;
}

export function readHugeText(bytes) {
  readText(memoryFiles({ "a.lua": new Uint8Array(bytes) }), "a.lua", DEFAULT_LIMITS);
}

export function parseDeepJson() {
  parseJson("[".repeat(DEFAULT_LIMITS.scriptBytes), "a.json");
}
