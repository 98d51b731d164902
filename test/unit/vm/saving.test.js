import fc from "fast-check";
import { expect, test } from "vitest";
import { Fault } from "../../../src/base/fault.ts";
import { SavedState } from "../../../src/base/saved-state.ts";
import { NotFetched } from "../../../src/content/file-system.ts";
import { newVm } from "./support.js";

/** `Act(n, k)` changes one kind of state, and `Show()` puts all of it into words. */
const WORLD = `
  local t, objects, count = {}, {}, 0
  local shown = { {}, function() end, coroutine.create(function() end), newproxy(), print, math.floor }
  local class = { __index = { a = "inherited" } }
  local words = ("a b c d e f g h"):gmatch("%a")
  local function usesGlobal() return Mode end
  local function usesNone() end
  local said = {}
  local function say(value) said[#said + 1] = tostring(value) end
  local peek
  local function walk(depth, ...)
    local steps = 0
    peek = function() return steps end
    for _ = 1, 2 do
      steps = steps + coroutine.yield(depth + select("#", ...))
      if depth < 3 then pcall(walk, depth + 1, steps, ...) end
    end
    if steps % 7 == 0 then Outside() end
  end
  local thread = coroutine.create(walk)
  local actions = {
    function(k) t[("abcdef"):sub(k, k)] = count end,
    function(k) t[("abcdef"):sub(k, k)] = nil end,
    function(k) t.a = k > 3 and k or nil end,
    function(k) t[k] = not t[k] or nil end,
    function(k) objects[{}] = k end,
    function(k) setmetatable(t, k > 2 and class or nil) end,
    function(k) class.__index = k > 3 and function() return k end or nil end,
    function(k) say(shown[k]) end,
    function() say(words()) end,
    function() say(math.random(1000)) end,
    function(k) math.randomseed(k) end,
    function(k) setfenv(k > 3 and usesGlobal or usesNone, { Mode = k }) end,
    function(k) Mode = k > 2 and k or nil end,
    function(k) say(select(2, coroutine.resume(thread, k))) end,
    function(k) say(select(2, coroutine.resume(thread, k))) end,
    function() if coroutine.status(thread) == "dead" then thread = coroutine.create(walk) end end,
    function(k) local mine = k peek = function() return mine end Outside() mine = 0 end,
    function(k) coroutine.wrap(function() t.b = k pcall(Outside) t.b = nil end)() end,
    function(k) t.c = k error("stop") end,
    function() for _ = 1, 1e6 do count = count + 1 end end,
  }
  function Act(n, k) count = count + 1 actions[n % #actions + 1](k) end
  function Show()
    local all = { count, #t, tostring(t.a), tostring(usesGlobal()), tostring(getfenv(usesNone).Mode), tostring({}) }
    all[#all + 1] = coroutine.status(thread) .. tostring(peek and peek())
    for _, each in ipairs({ t, objects, said }) do
      for key, value in pairs(each) do all[#all + 1] = tostring(key) .. "=" .. tostring(value) end
    end
    return table.concat(all, " ")
  end`;

function newWorld() {
  const vm = newVm({ callInstructions: 20_000 });
  const outside = vm.createFunction(() => {
    throw new NotFetched("a.png");
  });
  vm.globals.set("Outside", outside);
  vm.load(WORLD, "a.lua").call();
  const [act, show, mode] = ["Act", "Show", "Mode"].map((name) => vm.global(name));
  function step(args) {
    try {
      act.call(...args);
    } catch (error) {
      if (!(error instanceof Fault || error instanceof NotFetched)) throw error;
      return [error.message, error.traceback, show.call()];
    }
    return [show.call(), mode.get()];
  }
  return { vm, step };
}

test("a VM that is restored, back or forward, goes on as one that was never saved", () => {
  const act = fc.tuple(fc.noBias(fc.nat(19)), fc.noBias(fc.integer({ min: 1, max: 6 })));
  const steps = fc.array(fc.oneof(act, act, act, fc.constant("save"), fc.nat()), { minLength: 40, maxLength: 90 });
  const property = fc.property(steps, (steps) => {
    const { vm, step } = newWorld();
    const checkpoints = [[new SavedState(vm), []]];
    let history = [];
    for (const each of steps) {
      if (Array.isArray(each)) history = [...history, [each, step(each)]];
      else if (each === "save") checkpoints.push([new SavedState(vm), history]);
      else {
        const [saved, then] = checkpoints[each % checkpoints.length];
        expectSameWhenReplayed(history);
        saved.restore();
        history = then;
      }
    }
    expectSameWhenReplayed(history);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

function expectSameWhenReplayed(history) {
  const { step } = newWorld();
  expect(history.map(([args]) => [args, step(args)])).toEqual(history);
}

test("what only JavaScript holds is saved, and keeps its identity", () => {
  const vm = newVm();
  const [table, counter] = vm.load("local n = 0 return { {} }, function() n = n + 1 return n end", "a.lua").call();
  const saved = new SavedState({ vm, table, counter });
  const inner = table.get(1);
  table.set(1, undefined);
  counter.call();
  saved.restore();
  expect(table.get(1)).toBe(inner);
  expect(counter.call()).toEqual([1]);
});

test("a table's note is saved with it", () => {
  const vm = newVm();
  const [first, second] = vm.load("A, B = {}, {} return A, B", "a.lua").call();
  first.note = { step: 1 };
  const saved = new SavedState(vm);
  first.note.step = 2;
  second.note = { step: 3 };
  saved.restore();
  expect([first.note, second.note]).toEqual([{ step: 1 }, undefined]);
});

test("code and strings add nothing to a checkpoint", () => {
  const bytes = (lines) => {
    const vm = newVm();
    vm.load(`Text = ("x"):rep(${lines * 100}) function F() ${"G = 1 ".repeat(lines)} end`, "a.lua").call();
    return new SavedState(vm).bytes;
  };
  expect(bytes(1000)).toBe(bytes(1));
});

test.each(["{ {}, function() end }", "tostring(T) .. tostring(print)", "error('no')", "(", "Spin()"])(
  "evaluating %s changes no later result",
  (expression) => {
    const [left, inspected] = [newVm({ callInstructions: 1000 }), newVm({ callInstructions: 1000 })];
    for (const vm of [left, inspected]) vm.load("T = {} function Spin() for _ = 1, 1e6 do end end", "a.lua").call();
    try {
      inspected.evaluate(expression);
    } catch (error) {
      expect(error).toBeInstanceOf(Fault);
    }
    const source = "return tostring({}), tostring(print), tostring(T), select(2, pcall(getfenv, 4))";
    expect(inspected.load(source, "a.lua").call()).toEqual(left.load(source, "a.lua").call());
  },
);
