import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { layered, memoryFiles } from "../../../src/content/mounts.ts";
import { CELL } from "../../../src/stages/hedgewars/land/cell.ts";
import { loadMap } from "../../../src/stages/hedgewars/land/maps.ts";
import { pngOf } from "./png-samples.js";

const strip = (...colours) => pngOf({ pixels: [colours] });
const mapFiles = (parts) =>
  memoryFiles(Object.fromEntries(Object.entries(parts).map(([part, bytes]) => [`Maps/M/${part}.png`, bytes])));
const load = (parts) => loadMap(mapFiles(parts), "m");
const [CLEAR, WHITE, YELLOW] = [
  [255, 255, 255, 0],
  [255, 255, 255, 255],
  [255, 255, 0, 255],
];

test("in a picture, any alpha above zero is solid", () => {
  expect(load({ map: strip(CLEAR, [0, 0, 0, 1], [255, 0, 0, 255]) })).toEqual({
    width: 3,
    height: 1,
    cells: Uint8Array.of(CELL.air, CELL.solid, CELL.solid),
    picturePath: "Maps/M/map.png",
  });
});

// What Hedgewars 1.0.2 makes of each colour.
test.each([
  [[255, 0, 0, 0], "air"],
  [[0, 0, 0, 128], "solid"],
  [[255, 1, 1, 255], "solid"],
  [[255, 0, 0, 128], "indestructible"],
  [[1, 0, 0, 255], "indestructible"],
  [[0, 0, 200, 9], "ice"],
  [[0, 255, 0, 255], "bouncy"],
])("in a mask, %j is %s whatever the picture shows", (colour, cell) => {
  expect([...load({ mask: strip(colour, colour), map: strip(CLEAR, WHITE) }).cells]).toEqual([CELL[cell], CELL[cell]]);
});

test("a mix of two channels in a mask leaves it to the picture", () => {
  expect([...load({ mask: strip(YELLOW, YELLOW), map: strip(CLEAR, WHITE) }).cells]).toEqual([CELL.air, CELL.solid]);
  expect(load({ mask: strip(YELLOW) })).toMatchObject({ cells: Uint8Array.of(CELL.air), picturePath: undefined });
});

test("hard ground takes the place of solid land alone, and only in the run that asks for it", () => {
  const files = mapFiles({
    mask: strip(WHITE, YELLOW, [0, 0, 255, 255], CLEAR),
    map: strip(WHITE, WHITE, WHITE, WHITE),
  });
  const cellsWith = (ground) => [...loadMap(files, "M", DEFAULT_LIMITS, ground).cells];
  for (const ground of [CELL.solid, CELL.indestructible, CELL.solid]) {
    expect(cellsWith(ground)).toEqual([ground, ground, CELL.ice, CELL.air]);
  }
});

test("a map is decoded again only when one of its files changes", () => {
  const files = mapFiles({ mask: strip(YELLOW), map: strip(CLEAR) });
  expect(loadMap(files, "M").cells).toBe(loadMap(files, "M").cells);
  expect(() => loadMap(files, "M", { ...DEFAULT_LIMITS, landWidth: 0 })).toThrow("landWidth = 0");
  expect([...loadMap(layered(mapFiles({ map: strip(WHITE) }), files), "M").cells]).toEqual([CELL.solid]);
});

test.each([
  [{}, 'there is no map "m": neither Maps/m/map.png nor Maps/m/mask.png exists'],
  [{ map: "GIF89a" }, "Maps/M/map.png: this is not a PNG file"],
  [{ map: strip(WHITE).subarray(0, 45) }, "Maps/M/map.png: the PNG is damaged: it is cut short"],
  [{ map: strip(WHITE).with(44, 7) }, "its IDAT chunk fails its checksum"],
  [{ map: strip(WHITE, WHITE), mask: strip(WHITE) }, "Maps/M/mask.png: the mask is 1 x 1 px, but map.png is 2 x 1"],
])("a bad map is a fault that names the cause (%#)", (parts, message) => {
  expect(() => load(parts)).toThrow(message);
});
