import { expect, test } from "vitest";
import { SOUNDS } from "../../../src/core/constants/names.ts";
import { BUILT_IN_SOUNDS } from "../../../src/core/sounds.ts";
import { recipeFor } from "../../../src/render/sound/library.ts";
import { audibleCues, trackPosition, trackVolume } from "../../../src/render/sound/mix.ts";
import { RATE, render } from "../../../src/render/sound/synth.ts";

const track = { sound: "moonlit", since: 1000, volume: 0.8, pitch: 1, loop: false, fadeInMs: 1000 };

test("fades follow the tick", () => {
  const fading = { ...track, fadeOut: { since: 3000, until: 5000 } };
  expect([1000, 1500, 2500, 4000, 6000].map((tick) => trackVolume(fading, tick))).toEqual([0, 0.4, 0.8, 0.4, 0]);
});

test("only a loop outlasts its recording", () => {
  expect(trackPosition(track, 13000, 10)).toBeUndefined();
  expect(trackPosition({ ...track, loop: true }, 13000, 10)).toBe(2);
});

test("equal cues play once", () => {
  expect(audibleCues(Array(40).fill({ sound: "bell" }))).toHaveLength(1);
});

test.each([...BUILT_IN_SOUNDS, ...SOUNDS])("%s is audible, centred, unclipped and seamless", (name) => {
  const samples = render(recipeFor(name));
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  expect(peak).toBeGreaterThan(0.03);
  expect(peak).toBeLessThan(0.71);
  expect(Math.abs(samples.reduce((sum, sample) => sum + sample) / samples.length)).toBeLessThan(0.001);
  expect(Math.abs(samples[0] - samples.at(-1))).toBeLessThan(0.06);
});

test.each(["moonlit", "journey", "cavern", "battle", "finale"])("%s does not die away where it loops", (name) => {
  const recipe = recipeFor(name);
  const samples = render(recipe);
  const step = RATE * 0.04;
  for (let from = -6 * step; from < 6 * step; from += step) {
    const stretch = Array.from({ length: step }, (_, at) => samples.at(from + at));
    expect(Math.hypot(...stretch) / Math.sqrt(step)).toBeGreaterThan(recipe.loudness / 2);
  }
});
