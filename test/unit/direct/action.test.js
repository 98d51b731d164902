import { describe, expect, test } from "vitest";
import { spritesAt } from "../../../src/core/timeline/sample.ts";
import { locator, logOf, rehearse } from "../../support/direct.js";

function drawn(scene, ms, kind) {
  const snapshot = scene.at(ms);
  return spritesAt(snapshot.direction, locator(snapshot)).filter(({ body }) => body.kind === kind);
}

test("a strike hits, misses or heals each target, and shows which", () => {
  const scene = rehearse(`function onGearDamage(gear, damage) print("damage", GetHogName(gear), damage) end
    local function tell(word) return function(_, target) print(word, GetHogName(target)) end end
    print(act.strike({hero, rival}, {damage = 30, chance = function(target) return target == rival and 1 or 0 end,
      hit = tell("hit"), miss = tell("miss"), missText = "Daneben"}))
    act.strike(rival, {damage = -5}) act.wait(100)`);
  expect(drawn(scene, 50, "text").map(({ body }) => body.text)).toEqual(["Daneben", "-30", "+5"]);
  expect(scene.log).toEqual(["0 miss Hero", "0 damage Rival 30", "0 hit Rival", "1 1"]);
  expect([scene.lua("GetHealth(hero)"), scene.lua("GetHealth(rival)")]).toEqual([100, 75]);
});

test("a chance is kept to, and its draws leave GetRandom as it was", () => {
  const strikes = `local hits = 0 for _ = 1, 200 do hits = hits + act.strike(rival, {chance = 0.25}) end print(hits)`;
  const [hits, next] = logOf(`${strikes} print(GetRandom(1e6))`).map((line) => Number(line.split(" ")[1]));
  expect(Math.abs(hits - 50)).toBeLessThan(20);
  expect(logOf("print(GetRandom(1e6))")).toEqual([`0 ${next}`]);
});

describe("a projectile", () => {
  const thrown = (options) =>
    rehearse(`act.projectile({x = 1000, y = GetY(rival)}, rival, 400, {damage = 10, hit = function() print("hit") end, ${options}})
      print("done") act.wait(9999)`);
  const placeAt = (scene, ms) => {
    const [ball] = drawn(scene, ms, "ellipse");
    return ball && [ball.at.x, Math.round(scene.lua("GetY(rival)") - ball.at.y) + 0];
  };

  test("flies on a parabola, and strikes on arrival", () => {
    const scene = thrown("arc = 80");
    expect([100, 200, 402].map((ms) => placeAt(scene, ms))).toEqual([[1100, 60], [1200, 80], undefined]);
    expect([scene.log, scene.lua("GetHealth(rival)")]).toEqual([["400 hit", "400 done"], 90]);
  });

  test("pierces at the speed that it had", () => {
    expect(placeAt(thrown("pierce = true"), 600)).toEqual([1600, 0]);
  });

  test("comes back as a boomerang", () => {
    const scene = thrown("boomerang = true");
    expect([placeAt(scene, 700), placeAt(scene, 802), scene.log]).toEqual([
      [1100, 0],
      undefined,
      ["400 hit", "800 done"],
    ]);
  });

  test("goes to each of many targets, or to a point", () => {
    expect(
      logOf(
        `print(act.projectile({x = 0, y = 0}, {hero, rival, 999}, 100)) print(act.projectile(hero, {x = 0, y = 0}, 100))`,
      ),
    ).toEqual(["100 2", "200 0"]);
  });
});

describe("a battle", () => {
  const TOLD = `local function told(name, unit)
      for _, phase in ipairs({"moveIn", "stand", "fire", "fired", "impact"}) do
        unit[phase] = function(_, side) print(name, phase, #side.models) end
      end
      unit.moveInMs, unit.fireMs, unit.impactMs = 100, 200, 300
      return unit
    end `;

  test("has Commander Wars' phases in order, with as many models as health allows", () => {
    expect(logOf(`${TOLD} act.battle(told("a", {damage = 50}), told("d", {health = 81}))`)).toEqual([
      "0 a moveIn 5",
      "100 a stand 5",
      "100 d stand 5",
      "100 a fire 5",
      "300 a fired 5",
      "300 a impact 5",
      "600 d fire 2",
      "800 d fired 2",
      "800 d impact 2",
    ]);
  });

  test.each([
    ["has fallen", "100", ""],
    ["may not", "1", ", {counter = false}"],
  ])("has no return fire if the defender %s", (_, damage, options) => {
    const log = logOf(`${TOLD} act.battle(told("a", {damage = ${damage}}), told("d", {})${options})`);
    expect(log.at(-1)).toBe("300 a impact 5");
  });

  test("mirrors the defender, with each model's offset, in its team's colour", () => {
    const unit = (
      gear,
    ) => `{gear = ${gear}, maxModels = 2, model = {shape = "ellipse"}, offsets = {{x = 7, y = 3}}, moveIn = false,
      fire = false, impact = false}`;
    const scene = rehearse(`act.battle(${unit("hero")}, ${unit("rival")})`);
    const models = drawn(scene, 300, "ellipse");
    const [left, right] = [models.filter(({ at }) => at.x < 0), models.filter(({ at }) => at.x > 0)];
    expect(left.map(({ at }) => at)).toEqual([
      { x: -160, y: 45 },
      { x: -273, y: 88 },
    ]);
    expect(right.map(({ at }) => ({ x: -at.x, y: at.y }))).toEqual(left.map(({ at }) => at));
    expect([left[0].look.flipX, right[0].look.flipX]).toEqual([false, true]);
    const colorOf = (hog) => scene.lua(`GetClanColor(GetHogClan(${hog}))`) >>> 8;
    expect([left[0].look.tint, right[0].look.tint]).toEqual([colorOf("hero"), colorOf("rival")]);
  });

  test("takes health from both gears, and leaves no sprite", () => {
    const scene = rehearse(`act.battle({gear = hero, damage = 45}, {gear = rival, damage = 10})`).toEnd();
    expect([scene.lua("GetHealth(hero)"), scene.lua("GetHealth(rival)")]).toEqual([90, 55]);
    expect(scene.mission.snapshot().direction.targets).toEqual({});
  });
});
