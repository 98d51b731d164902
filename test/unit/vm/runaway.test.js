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

test("whatever goes too deep or too far is an error that pcall catches, in Lua's own words", () => {
  const attempts = [
    "local t = setmetatable({}, {}) getmetatable(t).__tostring = function() return tostring(t) .. '' end tostring(t)",
    "local function f() coroutine.wrap(f)() end f()",
    "local function f() table.sort({ 1, 2 }, f) end f()",
    "local function f() table.foreach({ 1 }, f) end f()",
    "local function f() assert(load(f)) end f()",
    "assert(xpcall(error, error))",
    "assert(xpcall(error, 5))",
    "assert(loadstring('return ' .. ('('):rep(5000)))",
    "assert(loadstring(('local a '):rep(300)))",
    "assert(loadstring('return 1' .. (' .. 1'):rep(5000)))",
    "local _ = ('a'):rep(5000):match(('a?'):rep(5000))",
    "local _ = ('a'):match(('()'):rep(50))",
    "local _ = ('a'):rep(1e6):byte(1, -1)",
    "unpack({}, 1, 1e9)",
    "local _ = ('ab'):rep(math.huge)",
    "math.random(0/0)",
  ];
  const messages = run(`return ${attempts.map((body) => `select(2, pcall(function() ${body} end)) or false`)}`);
  for (const [at, message] of messages.entries()) {
    expect(message, attempts[at]).toMatch(/overflow|too |limit|in error handling|empty/);
    expect(message, attempts[at]).not.toMatch(/JS|Error|undefined/);
  }
  expect(messages).toHaveLength(attempts.length);
});
