import { describe, expect, test } from "vitest";
import { cameraAt, lookAt, spritesAt } from "../../../src/core/timeline/sample.ts";
import { locator, logOf, rehearse } from "../../support/direct.js";

const files = { "knight.png": "" };
const OWN_CAMERA = { x: 0, y: 0 };
const gear = (scene, name, ms) => scene.at(ms).stage.gears.find(({ id }) => id === scene.lua(name));
const look = (scene, id, ms) => lookAt(scene.at(ms).direction, id);
function sprites(scene, ms) {
  const snapshot = scene.at(ms);
  return Object.fromEntries(spritesAt(snapshot.direction, locator(snapshot)).map((sprite) => [sprite.name, sprite]));
}
function camera(scene, ms) {
  const snapshot = scene.at(ms);
  return cameraAt(snapshot.direction, OWN_CAMERA, locator(snapshot));
}

describe("a tween", () => {
  test("carries a hog along an arc, as it faces, and leaves control where it was", () => {
    const scene = rehearse(`HogTurnLeft(rival, true) act.tween(rival, 400, {to = hero, x = 40, arc = 60})`);
    expect(gear(scene, "rival", 100)).toMatchObject({ x: 1400 - 360 / 4, hog: { facingLeft: true } });
    expect(look(scene, scene.lua("rival"), 100).lift).toBe(60 * 4 * 0.25 * 0.75);
    expect(gear(scene, "rival", 3_000)).toMatchObject({ x: 1040, hog: { facingLeft: true } });
    expect(scene.lua("CurrentHedgehog == hero")).toBe(true);
  });

  test("takes a hog home, though it walked away", () => {
    const code = `act.walk(hero, 1020) act.tween(hero, 50, {x = 1200}) act.tween(hero, 50, {to = "home"})`;
    expect(rehearse(code).toEnd().lua("GetX(hero)")).toBe(1000);
  });

  test("starts from where a hog is now, not where the last one left it", () => {
    const scene = rehearse(`act.set(hero, {x = 1100}) SetGearPosition(hero, 1200, GetY(hero))
      act.tween(hero, 100, {x = 100, relative = true})`);
    expect(gear(scene, "hero", 51).x).toBe(1250);
  });

  test("with only a start, goes to the value that it has", () => {
    const scene = rehearse(`act.tween(hero, 100, {from = {alpha = 0, x = 900}})`);
    expect([look(scene, scene.lua("hero"), 25).alpha, gear(scene, "hero", 25).x]).toEqual([0.25, 925]);
    expect(gear(scene, "hero", 200).x).toBe(1000);
  });

  test("follows a Lua easing, and sets both of a pair", () => {
    const scene = rehearse(`act.tween("scenery", 200, {scale = 3, ease = function(t) return t ^ 3 end})`);
    expect(look(scene, "scenery", 100)).toMatchObject({ scaleX: 1.25, scaleY: 1.25 });
  });

  test("is waited for, with its delay and repeats, unless it is told not to be or never ends", () => {
    expect(
      logOf(`act.tween(hero, 100, {alpha = 0, yoyo = true, times = 2, delay = 50}) print()
        act.tween(hero, 100, {alpha = 0, wait = false}) print() act.tween(hero, 100, {hue = 9, times = "forever"}) print()`),
    ).toEqual(["450 ", "451 ", "452 "]);
  });

  test("passes over a gear that is gone, and an empty list", () => {
    expect(logOf(`act.tween({999}, 10, {x = 1}) act.tween({}, 10, {x = 1}) print(act.get(999, "x"))`)).toEqual([
      "20 nil",
    ]);
  });
});

describe("a sprite", () => {
  test("moves with its parent, in its layer, and goes with it", () => {
    const scene = rehearse(`AnimSprite("a", {layer = "screen", x = 10}) AnimSprite("b", {parent = "a", x = 5})
      AnimSprite("c", {parent = "b", text = 7}) act.tween("a", 100, {x = 110}) act.dispose("a", 100) act.wait(200)`);
    expect(sprites(scene, 50).c).toMatchObject({ at: { x: 65 }, look: { layer: "screen" }, body: { text: "7" } });
    expect(sprites(scene, 150).c.look.alpha).toBe(0.5);
    expect(scene.at(200).direction.targets).toEqual({});
  });

  test("goes with the gear that it is attached to", () => {
    const scene = rehearse(`local mine = AddGear(900, 1400, gtMine, 0, 0, 0, 0) AnimSprite("a", {parent = mine})
      act.set(mine, {tint = 0}) DeleteGear(mine) act.wait(100)`);
    expect(Object.keys(scene.at(1).direction.targets)).toHaveLength(2);
    expect(scene.at(50).direction.targets).toEqual({});
  });

  test("lives from its delay for as long as it lasts, and does not take a namesake with it", () => {
    const scene = rehearse(`AnimSprite("a", {delay = 100, lasts = 100}) AnimSprite("b", {lasts = 50}) AnimSprite("b")
      AnimSprite("c", {particles = {bursts = 2, every = 50, life = 100}}) act.wait(300)`);
    const names = (ms) => Object.keys(sprites(scene, ms)).join("");
    expect([99, 100, 149, 150, 200].map(names)).toEqual(["bc", "abc", "abc", "ab", "b"]);
  });

  test("that was made with no picture shows one that it is given", () => {
    const scene = rehearse(`act.sprite("a") act.wait(9) act.set("a", {sheet = "knight.png"}) act.wait(99)`, { files });
    expect([5, 50].map((ms) => sprites(scene, ms).a.body.kind)).toEqual(["group", "image"]);
  });

  test("is drawn by layer, then depth, then age", () => {
    const scene =
      rehearse(`AnimSprite("a", {layer = "screen"}) AnimSprite("b", {depth = 1}) AnimSprite("c") AnimSprite("d")
      AnimSprite("e", {layer = "backdrop", depth = 9})`);
    expect(Object.keys(sprites(scene, 1)).join("")).toBe("ecdba");
  });

  test("finds its picture beside the script, and warns once of a missing one", () => {
    const code = `for _ = 1, 2 do act.sprite("a", {image = "knight.png"}) act.sprite("b", {image = "none.png"}) end`;
    const warnings = rehearse(code, { files }).toEnd().events("warning");
    expect(warnings).toMatchObject([{ message: "there is no file none.png", place: { file: "a.lua", line: 1 } }]);
  });
});

test("a flash fades, a blink is on and off, and a shake dies away", () => {
  const scene = rehearse(`act.flash("screen", 200, {strength = 0.8}) act.flash("screen", 400, {times = 2})
    act.shake("camera", 400, {x = 10}) act.wait(100)`);
  expect([50, 250, 350, 450, 550].map((ms) => look(scene, "screen", ms).flash)).toEqual([
    expect.closeTo(0.6),
    1,
    0,
    1,
    0,
  ]);
  expect(look(scene, "camera", 800)).toMatchObject({ shakeX: 7.5, shakeY: 0 });
  expect(camera(scene, 1_000)).toMatchObject(OWN_CAMERA);
});

test("the camera pans from the game's own, follows, and goes back when the scene ends", () => {
  const scene = rehearse(`act.camera(100, {x = 400, y = 200, zoom = 2, ease = "linear"})
    act.camera(100, {follow = rival, x = 20, ease = "linear"}) act.tween(rival, 100, {x = 1500})`);
  expect(camera(scene, 50)).toMatchObject({ x: 200, y: 100, zoom: 1.5 });
  expect(camera(scene, 150).x).toBe((400 + 1420) / 2);
  expect(camera(scene, 250).x).toBe(1470);
  expect(camera(scene, 1_000)).toMatchObject({ ...OWN_CAMERA, zoom: 1 });
});

test("the screen fades, cross-fades and dims, and is then as it was", () => {
  const scene = rehearse(`act.fade("out", 100, {wipe = "left", color = "#ff0000"}) act.fade("in", 100)
    act.crossFade(100, function() print("changed") end) act.focus(hero, 100, {strength = 0.5}) act.focus(nil, 100)`);
  expect(look(scene, "screen", 25)).toMatchObject({ fade: 0.25, wipe: "left", fadeColor: 0xff0000 });
  expect(look(scene, "screen", 125)).toMatchObject({ fade: 0.75, wipe: null, fadeColor: 0xff0000 });
  expect(look(scene, "screen", 225).still).toBe(0.75);
  expect(look(scene, "screen", 350)).toMatchObject({ dim: 0.25, lit: [scene.lua("hero")] });
  expect(look(scene, "screen", 500)).toMatchObject({ fade: 0, still: 0, dim: 0 });
  expect(scene.log).toEqual(["200 changed"]);
});

test("a cut-in and an emote last their time, and leave nothing", () => {
  const scene = rehearse(`AnimEmote(hero, "love", 500, {wait = false}) act.cutIn(hero, 900, {text = "Now"}) print()`);
  const kinds = (ms) => [...new Set(Object.values(sprites(scene, ms)).map(({ body }) => body.kind))];
  expect([kinds(450), kinds(900)]).toEqual([["emote", "rectangle", "actor", "text"], []]);
  expect(scene.toEnd().log).toEqual(["900 "]);
});

describe("slow motion", () => {
  const TWEENS = `AnimTween("scenery", 1000, {alpha = 0, wait = false})
    AnimTween("screen", 1000, {tone = 1, unslowed = true, wait = false})`;
  function after(ms, code) {
    const { mission, since } = rehearse(code);
    for (let frame = 0; frame < ms / 10; frame++) mission.advance(10);
    const { tick, direction } = mission.snapshot();
    return { ms: tick - since, alpha: lookAt(direction, "scenery").alpha, tone: lookAt(direction, "screen").tone };
  }

  test.each([
    [0.25, 200],
    [0, 1],
  ])("at a rate of %d, the story lags and an unslowed tween does not", (rate, ms) => {
    const seen = after(800, `${TWEENS} act.slowMotion(${rate}, 1000) act.wait(5000)`);
    expect(seen).toEqual({ ms, alpha: expect.closeTo(1 - ms / 1000, 2), tone: expect.closeTo(0.8, 9) });
  });

  test("an unslowed step and its delay are in the player's time", () => {
    const code = `act.slowMotion(0.5, 4000) act.tween("screen", 400, {tone = 1, delay = 200, unslowed = true}) print()`;
    expect(after(400, code).tone).toBeCloseTo(0.5, 2);
    expect(logOf(code)).toEqual(["301 "]);
  });

  test("a skip does not wait for a time stop", () => {
    const { mission } = rehearse("act.slowMotion(0, 60000) act.wait(500)");
    mission.advance(16);
    mission.input({ kind: "skip" });
    mission.advance(16);
    expect(mission.inScene).toBe(false);
  });
});
