import { expect, test } from "vitest";
import { LOAD, logOf } from "../../support/direct.js";
import { duel } from "../../support/play.js";

const TELL = "local function tell(word, result) return function() print(word) return result end end ";
const heard = (code) =>
  logOf(TELL + code)
    .map((line) => line.replace(/^\d+ /, ""))
    .join(" ");
const MINE = "AddGear(500, 1400, gtMine, 0, 0, 0, 0)";

test("handlers run by priority and then by age, before the script's own callback", () => {
  expect(
    heard(`onGearAdd = tell("own") AddHook("onGearAdd", tell("b")) AddHook("onGearAdd", tell("d"), {priority = -1})
      AddHook("onGearAdd", tell("c")) AddHook("onGearAdd", tell("a"), {priority = 5}) ${MINE}`),
  ).toBe("a b c d own");
});

test("an override stops the rest and the script's own callback, until it is removed", () => {
  expect(
    heard(`onGearAdd = tell("own") local hook = AddHook("onGearAdd", tell("a", true)) AddHook("onGearAdd", tell("b", 1))
      ${MINE} RemoveHook(hook) RemoveHook(hook) ${MINE}`),
  ).toBe("a b own");
});

test("an override of a strike keeps the target's health", () => {
  expect(
    heard(`AddHook("strike", tell("shield", true), {gear = rival})
      print(act.strike({hero, rival}, {damage = 10}), GetHealth(hero), GetHealth(rival))`),
  ).toBe("shield 1 90 100");
});

test.each([true, false])("the engine's own action is stopped if a hook returns true: %s", (overrides) => {
  const player = duel({
    kit: ["amGrenade"],
    lua: `${LOAD} for _, event in ipairs({"onRight", "onSetWeapon", "onGearDamage"}) do
      AddHook(event, function() return ${overrides} end) end
      function onSwitch() Explode(1400, 1420, 20) EndTurn(true) end`,
  });
  player.hold("right", 300).wait(100).pick("amGrenade").wait(10);
  expect([player.hog("Hero").x === 1000, player.play.weapon === "amNothing"]).toEqual([overrides, overrides]);
  player.press("switch").nextTurn();
  expect(player.hog("Rival").health === 100).toBe(overrides);
});

test("a hook hears only what concerns its gear, its team or its mission", () => {
  expect(
    heard(`AddHook("poke", tell("hero"), {gear = hero}) AddHook("poke", tell("Blue"), {team = "Blue"})
      AddHook("poke", tell("a"), {mission = "a"}) AddHook("poke", tell("b"), {mission = "b"})
      for _, gear in ipairs({hero, rival, false}) do AnimSignal("poke", gear) print("/") end`),
  ).toBe("hero a / Blue a / hero Blue a /");
});

test("a turn concerns the hog whose turn it is", () => {
  expect(
    heard(`AddHook("onEndTurn", tell("hero"), {gear = CurrentHedgehog}) AddHook("onEndTurn", tell("rival"), {gear = hero + rival - CurrentHedgehog})
      AnimSignal("onEndTurn")`),
  ).toBe("hero");
});

test("a hook hears its owner go, and goes with it", () => {
  expect(
    heard(`local mine = ${MINE}
      for _, event in ipairs({"onGearDelete", "poke"}) do
        AddHook(event, tell("mine"), {gear = mine}) AddHook(event, tell("Blue"), {team = "Blue"})
      end
      DeleteGear(mine) act.wait(5) DeleteGear(rival) act.wait(5) AnimSignal("poke")`),
  ).toBe("mine Blue");
});

test("handlers may add and remove hooks, and one that runs once cannot set itself off", () => {
  expect(
    heard(`local b = tell("b")
      AddHook("poke", function() print("a") RemoveHook(b) AddHook("poke", tell("d")) AnimSignal("other") end, {once = true})
      AddHook("poke", b) AddHook("poke", tell("c"))
      AddHook("other", function() print("o") AnimSignal("other") end, {once = true})
      AnimSignal("poke") AnimSignal("poke")`),
  ).toBe("a o c c d");
});

test("a hook on the tick runs beside the script's own, and its verbs hold nothing up", () => {
  expect(
    logOf(`local ticks = 0 AddHook("onGameTick", function() ticks = ticks + 1 end, {gear = rival})
      AddHook("poke", function() AnimTween(hero, 999, {alpha = 0}) end) act.signal("poke") act.wait(99) print(ticks)`),
  ).toEqual(["100 100"]);
});
