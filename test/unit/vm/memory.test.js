import { expect, test } from "vitest";
import { capped } from "../../support/capped.js";

const { eachTick } = await capped(new URL("./hoarding.js", import.meta.url), { seconds: 60 });

const SMALL = { ticks: 60_000, limits: { memoryBytes: 3_000_000 } };
const STOPPED = /^a\.lua:3: .*past the limit memoryBytes = \d+$/;

test.each([
  "kept[n] = {}",
  "for i = 1, 10 do table.insert(kept, i) end",
  "big = big .. ('y'):rep(5000)",
  "local before = kept kept = function() return before end",
  "kept[n] = coroutine.wrap(function(text) coroutine.yield() end) kept[n](big .. n)",
  "kept[n] = loadstring('return ' .. n)",
  "kept[n] = (big .. n):gmatch('.')",
  "pcall(function() kept[big .. n] = true end)",
  "SaveCampaignVar(n, big)",
  "print(big)",
])("stops a script that grows by %s", (statement) => {
  expect(eachTick(statement, SMALL)[0].message).toMatch(STOPPED);
});

test("garbage does not count, and a shared value counts once", () => {
  const statement = "kept[n % 100] = { big .. n } kept[-(n % 1000)] = big";
  expect(eachTick(statement, { ...SMALL, ticks: 10_000 })).toEqual([{ tick: 10_000 }]);
});

test("it stops at the same tick after a seek", () => {
  const [first, ...again] = eachTick("kept[n] = {} local garbage = big .. n", { ...SMALL, seeks: [10, 5_500] });
  expect(first).toEqual({ tick: expect.toSatisfy((tick) => tick > 5_500), message: expect.stringMatching(STOPPED) });
  expect(again).toEqual([first, first]);
});

test("the default limit stops it within the cap of the process", () => {
  expect(eachTick("kept[n] = big:rep(20) .. n", { ticks: 60_000 })[0].message).toMatch(STOPPED);
});
