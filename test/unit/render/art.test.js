import fs from "node:fs";
import { expect, test } from "vitest";
import { HATS } from "../../../src/stages/hedgewars/art/hats.ts";
import { hatNamed } from "../../../src/stages/hedgewars/art/hog-looks.ts";
import { themeNamed } from "../../../src/stages/hedgewars/art/themes.ts";
import { traceContours } from "../../../src/stages/hedgewars/view/contours.ts";
import { themeColors } from "../../../src/stages/hedgewars/view/theme-config.ts";

const manual = fs.readFileSync(new URL("../../../docs/art.md", import.meta.url), "utf8");

test("each hat answers to its name in any case, and is in the manual", () => {
  for (const name of Object.keys(HATS)) {
    expect(hatNamed(name.toUpperCase())).toBe(name);
    expect(manual).toContain(`\`${name}\``);
  }
});

test("unknown hats are spread over ours, and NoHat is none", () => {
  const dealt = new Set(Array.from({ length: 100 }, (_, index) => hatNamed(`unknown${index}`)));
  expect(dealt.size).toBeGreaterThan(15);
  expect(dealt).not.toContain(undefined);
  expect(hatNamed("NoHat")).toBeUndefined();
});

test("themes answer to their names, and others get the nearest", () => {
  const own = ["Moonlit", "Dusk", "Cavern", "Meadow", "Frost"];
  expect(own.map((name) => themeNamed(name).name)).toEqual(own);
  expect(["", "Desert", "Cave", "Nature", "Snow"].map((name) => themeNamed(name).name)).toEqual(own);
});

test.each(["utf8", "utf16le"])("theme.cfg in %s has decimal or hex colours, among other lines", (encoding) => {
  const text =
    "Sky = 19, 18, 82 # night\rwater-top = $54, $5C, $9D ; blue\n# border = 1, 2, 3\nclouds = 9\nbad = 1,,300";
  expect(Object.fromEntries(themeColors(Buffer.from(text, encoding)))).toEqual({
    sky: 0x131252,
    "water-top": 0x545c9d,
  });
});

function maskOf(x, y, isSolid) {
  const solid = Uint8Array.from({ length: 80 * 80 }, (_, at) => +isSolid(x + (at % 80), y + Math.floor(at / 80)));
  return { x, y, width: 80, height: 80, solid };
}

const fromCentre = (x, y) => Math.hypot(x - 40, y - 40);
const inRing = (x, y) => fromCentre(x + 0.5, y + 0.5) < 30 && fromCentre(x + 0.5, y + 0.5) > 15;

test("a ring of land has two outlines, each within a px of the truth", () => {
  const contours = traceContours(maskOf(0, 0, inRing));
  expect(contours).toHaveLength(2);
  for (const [index, radius] of [30, 15].entries()) {
    for (const { x, y } of contours[index]) expect(Math.abs(fromCentre(x, y) - radius)).toBeLessThan(1);
  }
  expect(contours[0].find(({ y }) => y < 10.6).up).toBeGreaterThan(0.9);
});

test("tiles that overlap find the same edge", () => {
  const shared = (mask) =>
    traceContours(mask)
      .flat()
      .filter(({ x, y }) => x > 30 && y > 20)
      .sort((a, b) => a.x - b.x || a.y - b.y);
  expect(shared(maskOf(0, 0, inRing)).length).toBeGreaterThan(20);
  expect(shared(maskOf(20, 7, inRing))).toEqual(shared(maskOf(0, 0, inRing)));
});
