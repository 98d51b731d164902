import { expect, test } from "vitest";
import { lookAt } from "../../../src/core/timeline/sample.ts";
import { logOf, rehearse } from "../../support/direct.js";

function framesAt(code, times, who = "hero") {
  const scene = rehearse(`${code} act.wait(60000)`);
  return times.map((ms) => lookAt(scene.at(ms).direction, scene.lua(who)).frame);
}

test.each([
  ["once", [4, 5, null, null]],
  ["loop", [4, 5, 4, 5]],
  ["hold", [4, 5, 5, 5]],
])("a clip in the mode %s", (mode, frames) => {
  expect(framesAt(`act.clip(hero, {frames = {4, 5}, mode = "${mode}"})`, [1, 100, 200, 350])).toEqual(frames);
});

test("its length is by its speed, scaled, or set", () => {
  expect(
    logOf(`AddClip("a", {frames = {1, 2, 3}, fps = 20})
      act.clip(hero, "a") print() act.clip(hero, "a", {stretch = 2}) print() act.clip(hero, "a", {ms = 2000}) print()`),
  ).toEqual(["150 ", "450 ", "2450 "]);
});

test("the idle comes back after another clip, until it is ended", () => {
  const code = `act.clip(hero, {frames = {1}, idle = true}) act.wait(99) act.clip(hero, {frames = {2}}) act.wait(100)
    act.clip(hero, nil)`;
  expect(framesAt(code, [50, 150, 250, 350])).toEqual([1, 2, 1, null]);
});

test("it gives way only to one of at least its priority", () => {
  const code = `act.clip(hero, {frames = {1}, mode = "hold", priority = 2}) act.clip(hero, {frames = {2}, priority = 1})
    act.wait(99) act.clip(hero, {frames = {3}, priority = 2})`;
  expect(framesAt(code, [150, 250])).toEqual([1, 3]);
});

test("choices are drawn by weight, once or on each loop", () => {
  const loops = Array.from({ length: 64 }, (_, loop) => 50 + loop * 100);
  const clip = (redraw) => `act.clip(hero, {mode = "loop", redraw = ${redraw},
    choices = {{frames = {1}, weight = 3}, {frames = {2}}, {frames = {3}, weight = 0}}})`;
  expect(new Set(framesAt(clip(false), loops)).size).toBe(1);
  const drawn = framesAt(clip(true), loops);
  expect(new Set(drawn)).toEqual(new Set([1, 2]));
  expect(drawn.filter((frame) => frame === 1).length / 64).toBeCloseTo(0.75, 0.5);
});

test.each([
  ["name", "Rival = {frames = {2}}", [1, 2]],
  ["gear", "[rival] = {frames = {2}}", [1, 2]],
  ["each gear", "[hero] = {frames = {3}}, [rival] = {frames = {2}}", [3, 2]],
])("variants go by %s", (_, variants, frames) => {
  const code = `act.clip({hero, rival}, {frames = {1}, variants = {${variants}}})`;
  expect(["hero", "rival"].flatMap((who) => framesAt(code, [50], who))).toEqual(frames);
});

test("the picture before it fades out over its blend-in time", () => {
  const scene = rehearse(`AnimSet(hero, {frame = 9}) act.clip(hero, {frames = {1}, ms = 500, blendIn = 200})`);
  const fading = (ms) => lookAt(scene.at(ms).direction, scene.lua("hero")).fading;
  expect([fading(50), fading(200)]).toEqual([{ frame: 9, alpha: 0.75 }, undefined]);
});

test.each([
  [true, 290],
  [false, 1290],
])("with walk = %s, a walk of 10 px takes about %d ms", (walk, ms) => {
  const [line] = logOf(
    `act.clip(hero, {frames = {1}, ms = 1000, walk = ${walk}, wait = false}) act.walk(hero, 1010) print()`,
  );
  expect(Math.abs(Number.parseInt(line, 10) - ms)).toBeLessThan(60);
});
