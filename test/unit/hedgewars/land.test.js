import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { SavedState } from "../../../src/base/saved-state.ts";
import { addBorder, digestOf, landFromMap } from "../../../src/stages/hedgewars/land/build.ts";
import { CELL } from "../../../src/stages/hedgewars/land/cell.ts";
import { Land } from "../../../src/stages/hedgewars/land/land.ts";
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

describe("a saved land", () => {
  const solid = (width, height) => new Land(width, height, new Uint8Array(width * height).fill(CELL.solid));

  test("comes back whole, whatever the order of edits, saves and restores", () => {
    // The sides are no multiple of a chunk's, and edits reach past them.
    const at = fc.integer({ min: -30, max: 230 });
    const step = fc.tuple(fc.constantFrom("crater", "tunnel", "bar", "save", "restore"), at, at, fc.nat(60));
    const property = fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
      const land = solid(200, 150);
      const save = () => ({ state: new SavedState(land), cells: land.cells.slice(), edits: land.snapshot().edits });
      const saves = [save()];
      for (const [action, x, y, size] of steps) {
        if (action === "crater") land.digCrater(x, y, size);
        if (action === "tunnel") land.digTunnel(x, y, y, x, size / 4);
        if (action === "bar")
          land.placeBar({ x, y, length: 80, thickness: 16, angle: 45 }, CELL.ice, { look: "girder" });
        if (action === "save") saves.push(save());
        if (action !== "restore") continue;
        const { state, cells, edits } = saves[size % saves.length];
        state.restore();
        expect(Buffer.compare(land.cells, cells)).toBe(0);
        expect(land.snapshot().edits).toBe(edits);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("takes memory only for what has changed since the last save", () => {
    const land = solid(4096, 2048);
    const bytesAfter = (craters) => {
      for (const x of craters) land.digCrater(x, 1000, 50);
      return new SavedState(land).bytes;
    };
    expect(bytesAfter([])).toBeLessThan(200);
    const [many, one] = [bytesAfter([200, 600, 1000, 1400, 1800, 2200]), bytesAfter([3000])];
    expect(one).toBeGreaterThan(Math.PI * 50 * 50);
    expect(one).toBeLessThan(many / 3);
    expect(bytesAfter([])).toBeLessThan(200);
  });

  test("keeps the identity of the edits that two paths share, and of no other", () => {
    const land = solid(256, 256);
    land.digCrater(50, 50, 10);
    const fork = new SavedState(land);
    const editsAfterCrater = () => {
      fork.restore();
      land.digCrater(150, 150, 10);
      return land.snapshot().edits;
    };
    const [first, second] = [editsAfterCrater(), editsAfterCrater()];
    expect(second).toEqual(first);
    expect(second.map((edit, index) => edit === first[index])).toEqual([true, false]);
  });
});
