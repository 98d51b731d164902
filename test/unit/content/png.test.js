import fc from "fast-check";
import { decode, encode } from "fast-png";
import { expect, test } from "vitest";
import { openPng } from "../../../src/content/png-chunks.ts";
import { classifyPixels } from "../../../src/content/png-pixels.ts";
import { packBits, pngOf } from "./png-samples.js";

/** Red, green, blue and alpha of each pixel, each decoded alone. */
function coloursOf(bytes) {
  const png = openPng(bytes, "a.png");
  const planes = [0, 8, 16, 24].map((shift) =>
    classifyPixels(png, { channels: 0xff << shift, classify: (colour) => colour >>> shift }),
  );
  return Array.from(planes[0], (_, at) => planes.map((plane) => plane[at]));
}

const PALETTE = Array.from({ length: 256 }, (_, entry) => [entry, 255 - entry, (entry * 7) % 256]);
const KINDS = [
  { kind: "grey", colourType: 0, channels: 1, depths: [1, 2, 4, 8, 16], colour: ([v]) => [v, v, v, 255] },
  { kind: "RGB", colourType: 2, channels: 3, depths: [8, 16], colour: (rgb) => [...rgb, 255] },
  { kind: "paletted", colourType: 3, channels: 1, depths: [1, 2, 4, 8], colour: (_, [n]) => [...PALETTE[n], 255] },
  { kind: "grey and alpha", colourType: 4, channels: 2, depths: [8, 16], colour: ([v, a]) => [v, v, v, a] },
  { kind: "RGBA", colourType: 6, channels: 4, depths: [8, 16], colour: (rgba) => rgba },
].flatMap((kind) => kind.depths.map((depth) => ({ ...kind, depth })));

/** Few colours, so that there are flat stretches as in a map. */
function pictures(channels, depth) {
  const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });
  const side = fc.integer({ min: 1, max: 11 });
  return fc
    .tuple(side, side, exactly(3, exactly(channels, fc.nat(2 ** depth - 1))))
    .chain(([width, height, [a, b, c]]) => exactly(height, exactly(width, fc.constantFrom(a, a, a, b, c))));
}

test.each(KINDS)("$depth-bit $kind decodes with any filters, interlaced or not", (kind) => {
  const { colourType, channels, depth, colour } = kind;
  const toByte = (sample) => (depth === 16 ? sample >> 8 : (sample * 255) / (2 ** depth - 1));
  const chunks = colourType === 3 ? { PLTE: PALETTE.flat() } : {};
  const filterLists = fc.array(fc.nat(4), { minLength: 1 });
  const property = fc.property(pictures(channels, depth), fc.boolean(), filterLists, (pixels, interlaced, filters) => {
    const bytes = pngOf({ pixels, colourType, depth, interlaced, filters, chunks });
    expect(coloursOf(bytes)).toEqual(pixels.flat().map((samples) => colour(samples.map(toByte), samples)));
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test("another library agrees, as reader and as writer", () => {
  const property = fc.property(pictures(4, 8), (pixels) => {
    const data = Uint8Array.from(pixels.flat(2));
    expect(decode(pngOf({ pixels, interlaced: true, filters: [4, 3, 2, 1] })).data).toEqual(data);
    expect(coloursOf(encode({ width: pixels[0].length, height: pixels.length, data }))).toEqual(pixels.flat());
  });
  fc.assert(property, { seed: 2, numRuns: 25 });
});

test.each([
  ["a palette entry", 3, 2, [[0], [1]], { PLTE: [1, 2, 3, 4, 5, 6], tRNS: [0] }],
  ["a grey", 0, 4, [[9], [8]], { tRNS: [0, 9] }],
  [
    "a 16-bit colour",
    2,
    16,
    [
      [1, 2, 300],
      [1, 2, 301],
    ],
    { tRNS: packBits([1, 2, 300], 16) },
  ],
])("tRNS makes %s clear", (_, colourType, depth, row, chunks) => {
  expect(coloursOf(pngOf({ pixels: [row], colourType, depth, chunks })).map((colour) => colour[3])).toEqual([0, 255]);
});
