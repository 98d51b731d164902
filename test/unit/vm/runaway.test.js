import { expect, test } from "vitest";
import { capped, cappedNode } from "../../support/capped.js";

const { run } = await capped(new URL("./support.js", import.meta.url));

test.each([
  "while true do end",
  "while true do pcall(function() while true do end end) end",
  "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
  `("a"):rep(40):find(("a*"):rep(20) .. "b")`,
  "local t = {} while true do t[#t + 1] = {} end",
])("stops %s", (source) => {
  expect(() => run(`\n${source}`, { callInstructions: 100_000 })).toThrow(/^a\.lua:2: .*callInstructions = 100000/);
});

test.each([
  `("x"):rep(1e9)`,
  `local s = "x" while true do s = s .. s end`,
  `local s = ("x"):rep(600) table.concat({s, s})`,
])("refuses the string of %s", (source) =>
  expect(() => run(source, { stringBytes: 1000 })).toThrow(/^a\.lua:1: .*stringBytes = 1000/),
);

test.each(["local function f() return 1 + f() end f()", "local function f() ('a'):gsub('a', f) end f()"])(
  "reports the stack overflow of %s",
  (source) => expect(() => run(source)).toThrow(/^a\.lua:1: .*stack overflow/),
);

test("the caps of these tests stop what nothing else does", () => {
  const hoard = "for (const kept = []; kept.length < 40; ) kept.push(Buffer.alloc(1e7, 1)); for (;;);";
  expect(() => cappedNode(["-e", hoard], { megabytes: 150 })).toThrow("cap of 150 MB");
  expect(() => cappedNode(["-e", "for (;;);"], { seconds: 0.2 })).toThrow("cap of 0.2 s");
});
