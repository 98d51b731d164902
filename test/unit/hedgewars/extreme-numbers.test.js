import { expect, test } from "vitest";
import { capped } from "../../support/capped.js";

const { eachAlone, inRuns, healthAfter } = await capped(new URL("./extreme-numbers.js", import.meta.url), {
  seconds: 55,
});

test("no huge, negative or undefined number hangs or crashes an engine function", () => {
  const { calls, errors } = eachAlone();
  expect(errors).toEqual([]);
  expect(calls).toBeGreaterThan(2_000);
});

test("nor do several, one after another", () => {
  expect(inRuns(40)).toEqual([]);
});

test.each([
  ["Explode(-1e9, -1e9, -1e9)", [100, 100]],
  ["Explode(1000, 1430, -50)", [100, 100]],
  ["Explode(1000, 1430, 1e9, EXPLDontDraw + EXPLDoNotTouchAny)", [0, 0]],
])("%s leaves the hogs with %j", (call, health) => {
  expect(healthAfter(call)).toEqual(health);
});
