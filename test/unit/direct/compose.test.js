import { describe, expect, test } from "vitest";
import { logOf, rehearse } from "../../support/direct.js";

const AFTER = "local function after(ms, text) return function(act) act.wait(ms) print(text) end end ";

test("a call blocks for exactly as long as its step takes", () => {
  expect(
    logOf(`act.wait(100) print("a") act.say(hero, "Hi", SAY_SAY, 250) print("b") act.say(hero, "Hi") print("c")
      act.set(hero, {alpha = 1}) print("d") coroutine.yield() print("e")`),
  ).toEqual(["100 a", "350 b", "1850 c", "1851 d", "1852 e"]);
});

test("a verb that is called directly starts at once, and the next call waits for it", () => {
  expect(
    logOf(`${AFTER} AnimTween(hero, 100, {alpha = 0}) AnimPlay(after(10, "b")) AnimPlay(after(10, "c")) print("a")
      act.wait(5) print("d")`),
  ).toEqual(["0 a", "110 b", "120 c", "125 d"]);
});

test("a custom function may call several verbs, which play in order", () => {
  const custom = `function() AnimTween(hero, 100, {alpha = 0}) AnimPlay(after(10, "a")) AnimPlay(after(10, "b")) end`;
  expect(logOf(`${AFTER} act.customFunction(nil, ${custom}) print("c")`)).toEqual(["110 a", "120 b", "120 c"]);
});

test("a sub-scene takes arguments and gives a result", () => {
  const code = `print(act.play(function(act, a, b, c) act.wait(a) return tostring(b) .. c end, 40, nil, "!"))`;
  expect(logOf(code)).toEqual(["40 nil!"]);
});

describe("side by side", () => {
  test.each([
    ["waits for the longest", "", ["100 b", "300 a", "300 c", "300 nil"]],
    ["staggered", "stagger = 250", ["300 a", "350 b", "800 c", "800 nil"]],
    ["spread over a duration", "over = 1200", ["300 a", "500 b", "1100 c", "1200 nil"]],
    ["in a race", "race = true", ["100 b", "100 2"]],
  ])("%s", (_, options, log) => {
    const bodies = `after(300, "a"), after(100, "b"), after(300, "c")`;
    expect(logOf(`${AFTER} print((act.parallel({${bodies}}, {${options}})))`)).toEqual(log);
  });

  test("hogs walk and jump at once, as fast as alone, and are let go afterwards", () => {
    const alone = Number.parseInt(logOf(`act.walk(hero, 1040) print()`)[0], 10);
    const scene = rehearse(`act.parallel({
      function() act.walk(hero, 1040) print("hero") end,
      function() act.walk(rival, 1440) print("rival") act.jump(rival, "long") end,
      function() act.say(rival, "Go") act.say(hero, "Going") end }) act.wait(500)`).toEnd();
    for (const { ms } of scene.events("print")) expect(Math.abs(ms - alone)).toBeLessThan(130);
    expect(scene.events("warning")).toEqual([]);
    expect(scene.lua("GetX(hero)")).toBe(1040);
    expect(scene.lua("GetX(rival)")).toBeGreaterThan(1500);
    expect(scene.lua("band(GetState(rival), gstHHDriven)")).toBe(0);
  });

  test("a walk that loses a race stops", () => {
    const scene = rehearse(`act.parallel({function() act.walk(rival, 1600) end, function() act.wait(300) end},
      {race = true}) stoppedAt = GetX(rival) act.wait(500)`).toEnd();
    expect(scene.lua("stoppedAt")).toBeGreaterThan(1405);
    expect(scene.lua("GetX(rival)")).toBe(scene.lua("stoppedAt"));
  });
});

test("repeat, while, if and case decide when their step starts", () => {
  const log = logOf(`local n = 0
    local function say(text) return {func = print, args = {text}} end
    local function is(value) return function() return n == value end end
    act.play({
      {func = AnimRepeat, args = {2, function(_, round) n = n + round end}},
      {func = AnimRepeat, args = {function() return n < 5 end, function() n = n + 1 print(n) end}},
      {func = AnimIf, args = {is(0), say("zero"), is(5), say("five"), say("other")}},
      {func = AnimIf, args = {is(0), say("zero"), say("else")}},
      {func = AnimIf, args = {false, say("never")}},
      {func = AnimCase, args = {function() return n end, {[5] = say("case")}, say("default")}},
      {func = AnimCase, args = {"x", {}, say("default")}},
    })`);
  expect(log.map((line) => line.split(" ")[1])).toEqual(["4", "5", "five", "else", "case", "default"]);
});

test("AnimLater is worked out each time that its step starts, in options too", () => {
  const scene = rehearse(`local n = 0
    local later = AnimLater(function(by) n = n + by return n end, 10)
    act.play({func = AnimRepeat, args = {2, {
      {func = print, args = {later}},
      {func = AnimTween, args = {hero, 100, {offsetX = 0, from = {offsetX = later}}}}}}})`).toEnd();
  expect(scene.log).toEqual(["0 10", "101 30"]);
});

test("await ends on a signal, a callback, a condition or its timeout", () => {
  expect(
    logOf(`local open = false
      act.parallel({
        function() print("signal", act.await("go")) end,
        function() print("callback", act.await("onGearAdd")) end,
        function() print("condition", act.await(function() return open end)) end,
        function() print("timeout", act.await("never", 400)) end,
        function() act.wait(100) AnimSignal("go") act.wait(100) AddGear(0, 0, gtMine, 0, 0, 0, 0)
          act.wait(100) open = true end })`),
  ).toEqual(["101 signal true", "201 callback true", "301 condition true", "400 timeout false"]);
});

test("a scene that removes itself goes no further, and clears up", () => {
  const scene = rehearse(`act.parallel({
    function() act.projectile(hero, rival, 500) end,
    function() act.wait(100) RemoveAnim(scene) print("a") act.wait(1) print("b") end,
    function() act.wait(100) print("c") end })`);
  expect(scene.at(400)).toMatchObject({ inScene: false, direction: { targets: {} } });
  expect(Object.keys(scene.at(400).direction.targets)).toEqual([]);
  expect(scene.log).toEqual(["100 a"]);
});
