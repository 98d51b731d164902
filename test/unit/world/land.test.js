import { expect, test } from "vitest";
import { CELL } from "../../../src/base/cell.ts";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { addBorder, digestOf, hardenLand, landFromMap } from "../../../src/world/land/build.ts";

const SIDE = 1024;

test.each([
  ["a crater", (land) => land.digCrater(500, 500, 20)],
  ["a border", addBorder],
  ["hardening", hardenLand],
])("%s changes one run's land, and not the map that the next run starts from", (_, change) => {
  const map = { width: SIDE, height: SIDE, cells: new Uint8Array(SIDE * SIDE).fill(CELL.solid) };
  const land = landFromMap(map, DEFAULT_LIMITS);
  const whole = digestOf(land);
  expect([land.width, land.height]).toEqual([SIDE, SIDE]);

  change(land);
  expect(digestOf(land)).not.toBe(whole);
  expect(digestOf(landFromMap(map, DEFAULT_LIMITS))).toBe(whole);
});
