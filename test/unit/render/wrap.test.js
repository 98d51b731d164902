import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { splitLabel } from "../../../src/render/story/panel.ts";
import { isRightToLeft } from "../../../src/render/story/text.ts";
import { clip, wrap } from "../../../src/render/story/wrap.ts";

const letters = (text) => [...new Intl.Segmenter().segment(text)].length;

describe("wrap", () => {
  test.each([
    ["at spaces", "the moon is up", 8, ["the moon", "is up"]],
    ["at line ends", "one\n\ntwo", 20, ["one", "", "two"]],
    ["after a hyphen", "well-behaved", 8, ["well-", "behaved"]],
    ["inside a word that cannot fit", "aaaaaaaaaa", 4, ["aaaa", "aaaa", "aa"]],
    ["never inside an emoji", "👩‍🚀👩‍🚀👩‍🚀", 2, ["👩‍🚀👩‍🚀", "👩‍🚀"]],
    ["Hebrew in reading order", "שלום לך עולם", 7, ["שלום לך", "עולם"]],
  ])("breaks %s", (_, text, width, lines) => {
    expect(wrap(text, width, letters)).toEqual(lines);
  });

  test("breaks Japanese without spaces, and starts no line with a stop", () => {
    for (let width = 4; width < 12; width++) {
      const lines = wrap("月がとても綺麗ですね。今夜は、星も見えます。", width, letters);
      expect(lines.length).toBeGreaterThan(1);
      expect(lines.filter((line) => /^[。、]/.test(line))).toEqual([]);
    }
  });

  test("balancing leaves no word alone on the last line", () => {
    expect(wrap("one two three four five", 20, letters)).toEqual(["one two three four", "five"]);
    expect(wrap("one two three four five", 20, letters, true)).toEqual(["one two three", "four five"]);
  });

  test("any text fits, and loses nothing but spaces", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab  .-(月。ש\n"), maxLength: 80, size: "max" });
    const property = fc.property(text, fc.integer({ min: 1, max: 30 }), fc.boolean(), (words, width, balance) => {
      const lines = wrap(words, width, letters, balance);
      expect(Math.max(...lines.map(letters))).toBeLessThanOrEqual(width);
      expect(lines.join("").replace(/\s/g, "")).toBe(words.replace(/\s/g, ""));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test("clipped text says that there is more", () => {
  expect(clip(["a", "b"], 2)).toEqual(["a", "b"]);
  expect(clip(["a", "b", "c"], 2)).toEqual(["a", "…"]);
});

test("text runs the way of its first letter", () => {
  expect(["«مرحبا» Pip", "1. שלום", "Pip: שלום", "123"].map(isRightToLeft)).toEqual([true, true, false, false]);
});

test.each([
  ["Goal: find the star", "Goal:", "Goal: find the star"],
  ["目标：找到星星", "目标：", "目标：找到星星"],
  ["Be home by 10:30", "", "Be home by 10:30"],
  ["Not a label:: really", "", "Not a label: really"],
  ["No colon", "", "No colon"],
])("the panel's label in %s", (line, label, text) => {
  expect(splitLabel(line)).toEqual({ label, text });
});
