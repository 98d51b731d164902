import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Fault } from "../../../src/base/fault.ts";
import { bytesOf } from "../../../src/vm/text.ts";
import { newVm, run } from "./support.js";

describe("Lua 5.1", () => {
  test.each([
    [`return 10 / 2 .. "", 2^53 .. "", 1e15 .. "", 0.1 + 0.2 .. ""`, ["5", "9.007199254741e+15", "1e+15", "0.3"]],
    [`return 0xFFFFFFFF, #"ab" * 2000000000, ("a"):byte() * 1e9`, [4294967295, 4e9, 97e9]],
    ["local n for i = 2147483647, 2147483648 do n = i end return n", [2147483648]],
    [
      `return ("%d|%5.1f|%-4s|%04x|%.0f|%g"):format(3e10, 2.25, "é", 255, 2.5, 1e-5)`,
      ["30000000000|  2.2|é  |00ff|2|1e-05"],
    ],
    [String.raw`return "\!\x41\z"`, ["!x41z"]],
    [
      "local t = {[1] = 'one', [true] = 'yes', [1 == 2] = 'no'} return t[1], t[not nil], t[false], t[0]",
      ["one", "yes", "no", undefined],
    ],
    [`return math.max("10", "9"), tonumber("FF8800FF", 16), (pcall(string.char, 256))`, [10, 0xff8800ff, false]],
    ["return setmetatable({}, {__eq = function() return true end}) == {}", [false]],
    ["local goto = 3 return goto", [3]],
    ["local function f(a, ...) return arg.n, arg[2] end return f(6, 7, 8)", [2, 8]],
    [`return #{nil, 2500}, select("#", unpack({1, nil, 3}))`, [2, 3]],
    [
      `local s = "" for k in pairs({one = 1, two = 2, three = 3, four = 4}) do s = s .. k end return s`,
      ["onefourthreetwo"],
    ],
    [`return ("abc"):gsub("%w*", "x")`, ["xx", 2]],
    [`local f = loadstring("return x") setfenv(f, {x = 4}) x = 1 return f(), x`, [4, 1]],
    [`return loadstring("return 1 // 2") == nil, loadstring("::a::") == nil`, [true, true]],
  ])("%s", (source, results) => expect(run(source)).toEqual(results));
});

describe("the sandbox", () => {
  test("has nothing that reaches outside", () => {
    const names = "os, io, debug, require, package, js, dofile, loadfile, string.dump";
    expect(run(`return ${names}`)).toEqual(names.split(",").map(() => undefined));
  });

  test("refuses bytecode", () => {
    expect(run(String.raw`return select(2, loadstring("\27LuaS"))`)[0]).toMatch(/binary chunk/);
  });

  test("draws the same random numbers and names in each state", () => {
    const source = "return math.random(), math.random(1000), tostring({})";
    expect(run(source)).toEqual(run(source));
  });
});

describe("errors", () => {
  test.each([
    ["\nx = = 1", "a.lua:2: unexpected symbol near '='"],
    ['\nprint("–", “Hi”)', "a.lua:2: unexpected symbol near '“' (U+201C)"],
    ["local\u00a0x", "a.lua:1: <name> expected near an invisible character (U+00A0)"],
    ["\n\nFly()", "a.lua:3: attempt to call global 'Fly' (a nil value)"],
    ["\nerror('bare', 0)", "a.lua:2: bare"],
    ["\nerror({})", "a.lua:2: error was called with a table"],
    ["coroutine.wrap(function()\nerror('inner') end)()", "a.lua:2: inner"],
  ])("%j gives its file and line", (source, message) => expect(() => run(source)).toThrow(message));

  test("a JavaScript function's fault can be caught, and any other exception cannot", () => {
    const vm = newVm();
    const throwing = (error) =>
      vm.createFunction(() => {
        throw error;
      });
    const attempt = vm.load("local f = ...\nreturn pcall(function() f() end)", "a.lua");
    expect(attempt.call(throwing(new Fault("no")))).toEqual([false, "a.lua:2: no"]);
    expect(() => attempt.call(throwing(new TypeError("ours")))).toThrow(TypeError);
  });
});

test("a table knows the line of its constructor", () => {
  const [steps] = run("return {\n{1},\n\n{2}}");
  expect([steps.get(1).origin, steps.get(2).origin.line]).toEqual([{ file: "a.lua", line: 2 }, 4]);
});

test("any bytes cross to JavaScript and back", () => {
  const make = newVm().load("return string.char(...)", "a.lua");
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => void expect(bytesOf(make.call(...bytes)[0])).toEqual(bytes)),
    { seed: 1 },
  );
});

test("a table holds what a Map holds, through any writes and removals", () => {
  const key = fc.oneof(fc.integer({ min: -2, max: 40 }), fc.constantFrom("a", "b", "cc", 1.5, true));
  const vm = newVm();
  fc.assert(
    fc.property(
      fc.array(fc.tuple(key, fc.option(fc.nat(), { nil: undefined, freq: 3 })), { size: "large" }),
      (writes) => {
        const model = [...new Map(writes)].filter(([, value]) => value !== undefined);
        expect(new Map(vm.createTable(writes).entries())).toEqual(new Map(model));
      },
    ),
    { seed: 1 },
  );
});

/** Checks lists of writes to these keys. Lua gets each as text: "a1" sets `a` to 1, and "a" clears it. */
function forAnyWrites(keys, check) {
  const write = fc.tuple(fc.constantFrom(...keys), fc.constantFrom("", "", "1", "2"));
  const property = fc.property(fc.array(write, { size: "medium" }), (writes) => {
    const texts = writes.map((parts) => parts.join(""));
    check(writes, texts);
  });
  fc.assert(property, { seed: 1 });
}

test("one instruction sees a field come, go and come back among other keys", () => {
  const watch = newVm().load(
    `local t, seen = {}, ""
    for _, write in ipairs({...}) do
      local key, value = write:match("(%a)(%d?)")
      t[key] = tonumber(value)
      seen = seen .. (t.a or "-")
    end
    return seen`,
    "a.lua",
  );
  forAnyWrites("aabcdef", (writes, texts) => {
    const seen = writes.map((_, at) => new Map(writes.slice(0, at + 1)).get("a") || "-").join("");
    expect(watch.call(...texts)).toEqual([seen]);
  });
});

test("one instruction sets and clears a field while other keys come and go", () => {
  const play = newVm().load(
    `local t = {}
    for _, write in ipairs({...}) do
      local key, value = write:match("(%a)(%d?)")
      if key == "a" then t.a = tonumber(value) else t[key] = tonumber(value) end
    end
    return t`,
    "a.lua",
  );
  forAnyWrites("aaabcdef", (writes, texts) => {
    const [table] = play.call(...texts);
    const model = [...new Map(writes)].filter(([, value]) => value).map(([key, value]) => [key, Number(value)]);
    expect(new Map(table.entries())).toEqual(new Map(model));
  });
});

test("a field that was cleared is new again to __newindex", () => {
  const source = `local seen
    local t = setmetatable({a = 1}, {__newindex = function(_, _, value) seen = value end})
    t.a = nil
    t.a = 2
    return t.a, seen`;
  expect(run(source)).toEqual([undefined, 2]);
});

test("a metamethod that was cleared works once it is set again", () => {
  const source = `local class = {__index = 1}
    class.__index = nil
    local t = setmetatable({}, class)
    local before = string.gsub("a", "a", t)
    class.__index = function() return "b" end
    return before, t.a`;
  expect(run(source)).toEqual(["a", "b"]);
});

test("a field that was absent is found once its table has a class", () => {
  const source = `local t, seen = {}, ""
    for _ = 1, 2 do
      seen = seen .. (t.a or "-")
      setmetatable(t, {__index = {a = 1}})
    end
    return seen`;
  expect(run(source)).toEqual(["-1"]);
});

test("mangled source gives a result or a fault", () => {
  const pieces = [
    ..."()[]{}=,.#\"'\\%-~<:\n 1e",
    "function ",
    "end ",
    "...",
    "arg",
    "0x",
    "[[",
    "--",
    "return ",
    "local a",
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (source) => {
      try {
        return Array.isArray(run(source.join(""), { callInstructions: 10_000 }));
      } catch (error) {
        return error instanceof Fault && error.place.file === "a.lua";
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
