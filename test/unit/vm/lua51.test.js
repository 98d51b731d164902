import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Random } from "../../../src/base/random.ts";
import { libraryCalls } from "./library-calls.js";
import { newVm } from "./support.js";

const REPORT = readFileSync(new URL("./report.lua", import.meta.url), "utf8");
const SEED = Number(process.env.LUA_SEED ?? 1);
const CALLS_OF_EACH = Number(process.env.LUA_CALLS ?? 25);
const LEFT_OUT = "arg debug dofile io loadfile module os package require string.dump".split(" ");

const reference = (program) => spawnSync("lua5.1", ["-"], { input: program, encoding: "utf8", maxBuffer: 2 ** 28 });
const installed = !reference("").error;

function expectSame(expressions, { skip }) {
  skip(!installed, "lua5.1 is not installed");
  const prints = expressions.map((expression) => `print(report([==[${expression}]==]))`);
  const { stdout, stderr } = reference(`assert(loadstring([==[${REPORT}]==], "=report"))()\n${prints.join("\n")}`);
  expect(stderr).toBe("");
  const vm = newVm();
  vm.load(REPORT, "report").call();
  const theirs = stdout.split("\n");
  const differences = expressions
    .map((expression, at) => ({ expression, ours: vm.global("report").call(expression), lua51: theirs[at] }))
    .filter(({ ours, lua51 }) => ours !== lua51);
  expect(differences.slice(0, 10)).toEqual([]);
}

test("seeded calls of the whole library give the results and errors of lua5.1", (context) => {
  expectSame(libraryCalls(new Random(SEED), CALLS_OF_EACH), context);
});

test("the library has the names that lua5.1 has, but for those that reach outside", (context) => {
  const names = (library) => `(function()
    local names = {}
    for name in pairs(${library}) do names[name] = true end
    for _, name in ipairs({"${LEFT_OUT.join('", "')}"}) do names[name:match("%a+$")] = nil end
    return names
  end)()`;
  expectSame(["_G", "coroutine", "math", "string", "table"].map(names), context);
});

test("programs that take several steps do the same as in lua5.1", (context) => {
  const programs = [
    "local co co = coroutine.create(function() return coroutine.resume(co) end) return coroutine.resume(co)",
    `local outer outer = coroutine.wrap(function() local me = coroutine.running()
      return coroutine.wrap(function() return coroutine.status(me), coroutine.resume(me) end)() end) return outer()`,
    "local f = coroutine.wrap(function(a) error(coroutine.yield(a + 1)) end) return f(1), pcall(f, 5)",
    "return coroutine.wrap(function() table.sort({1, 2}, coroutine.yield) end)()",
    "local t = {} setmetatable(t, {__index = t}) return t.a",
    "local t = {} setmetatable(t, {__newindex = t}) t.a = 1",
    "local t = {} for i = 0, 1023 do t[2 ^ i] = i end t[math.huge] = 1 return #t",
    "local function f() return x end setfenv(f, {x = 4}) return f(), getfenv(f)",
    "setfenv(1, {y = 2}) return (function() return y end)()",
    "local function f() error('up', 2) end f()",
    "local t = {} for i = 1, 300 do t[i] = {key = i * 7 % 5, i} end table.sort(t, function(a, b) return a.key < b.key end) for i = 1, 300 do t[i] = t[i][1] end return table.concat(t, ' ')",
    "return ('a'):rep(300):match(('a?'):rep(300)) ~= nil",
    "return ('x'):rep({})",
    "return ('x'):nothing()",
    "return #PROXY",
    "getmetatable(PROXY).__len = function() return 3 end return #PROXY, #newproxy(PROXY), #A",
    "return -'2', -A",
    "local s = '' for i = '1', '2', 0.5 do s = s .. i end return s",
    "local t = {} t[nil] = 1",
    "return load(function() error('no') end)",
    "repeat until collectgarbage('step')",
    "return ('%s %s'):format(1)",
    "return ('%.99g %.99f'):format(0.5, 0.1)",
    "local function f() return 1 + f() end return (select(2, pcall(f)):match('stack overflow'))",
  ];
  expectSame(
    programs.map((program) => `(function() ${program} end)()`),
    context,
  );
});
