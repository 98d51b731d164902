import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { addBorder, digestOf, landFromMap } from "../../../src/stages/hedgewars/land/build.ts";
import { CELL } from "../../../src/stages/hedgewars/land/cell.ts";
import { start } from "../../support/missions.js";
import { pngOf } from "../content/png-samples.js";

const SIDE = 1024;

test.each([
  ["a crater", (land) => land.digCrater(500, 500, 20)],
  ["a border", addBorder],
])("%s changes one run's land, and not the map that the next run starts from", (_, change) => {
  const map = { width: SIDE, height: SIDE, cells: new Uint8Array(SIDE * SIDE).fill(CELL.solid) };
  const land = landFromMap(map, DEFAULT_LIMITS);
  const whole = digestOf(land);
  expect([land.width, land.height]).toEqual([SIDE, SIDE]);

  change(land);
  expect(digestOf(land)).not.toBe(whole);
  expect(digestOf(landFromMap(map, DEFAULT_LIMITS))).toBe(whole);
});

test.each([
  ["0", CELL.air],
  ["gfSolidLand", CELL.indestructible],
])("with GameFlags = %s, a crater leaves a map's ground as cell %i", (flags, cell) => {
  const files = { "Maps/M/map.png": pngOf({ pixels: Array(4).fill(Array(4).fill([9, 9, 9, 255])) }) };
  const { land } = start(`function onGameInit() Map, GameFlags = "M", ${flags} end`, { files }).stage;
  land.digCrater(2, 2, 5);
  expect(land.cellAt(2, 2)).toBe(cell);
});
