import { expect, test } from "vitest";
import { capped } from "../../support/capped.js";

const files = await capped(new URL("./oversized.js", import.meta.url), { megabytes: 320, seconds: 30 });

test.each([
  ["tells its size", 2 ** 30, {}, "the zip unpacks to 1073741824 bytes, past the limit unpackedZipBytes"],
  ["claims to be small", 1_000, {}, "a is damaged"],
  ["claims to be small, without Node's zlib,", 1_000, { asBrowser: true }, "a is damaged"],
  ["claims a size that is unpacked in steps", 65 * 2 ** 20, {}, "a is damaged"],
])("a zip bomb that %s is refused", (_, claimedBytes, options, message) => {
  expect(() => files.readZipBomb(claimedBytes, options)).toThrow(`a.zip: ${message}`);
});

test.each([
  [16_385, 1, "the map is 16385 x 1 px, past the limit landWidth = 16384"],
  [16_384, 8_193, "the map is 16384 x 8193 px, past the limit landHeight = 8192"],
  [8, 8, "the PNG is damaged: its data does not unpack to 8 x 8 pixels"],
])("a PNG of %i x %i that holds a gigabyte is refused", (width, height, message) => {
  expect(() => files.loadPngBomb(width, height)).toThrow(`Maps/M/map.png: ${message}`);
});

test("a PNG that only claims to be large is refused", () => {
  expect(() => files.loadPngWithoutPixels(16_384, 8_192)).toThrow("its data does not unpack to 16384 x 8192 pixels");
});

test("the largest map loads in far less memory than its 512 MB of pixels", () => {
  expect(files.loadLargestMap()).toBe(8192 * 8192);
});

test("a huge text is refused before it is decoded", () => {
  expect(() => files.readHugeText(2 ** 30)).toThrow("a.lua: the file has 1073741824 bytes, past the limit scriptBytes");
});

test("JSON of nothing but opening brackets is refused", () => {
  expect(() => files.parseDeepJson()).toThrow("a.json:1: this is not valid JSON: it is nested more than 64 deep");
});
