import { expect, test } from "vitest";
import { LOAD } from "../../support/direct.js";
import { hostGame } from "../../support/host.js";

const scene = (code, options) => hostGame(`${LOAD}AddScene(function(act) ${code} end)`, options);

test("an object walks at its speed, and the host hears of each pose once", () => {
  const poses = [];
  const game = scene("act.walk(hero, 900) act.wait(500)", {
    hero: { speed: 200, onPose: (...pose) => poses.push(pose) },
  });
  game.frame(250);
  expect(game.hero.x).toBeCloseTo(950, 0);
  game.frame(100);
  game.frame(400);
  expect(Math.trunc(game.hero.x)).toBe(900);
  expect(poses).toEqual([
    ["walk", "left"],
    ["idle", "left"],
  ]);
});

test("with no onPose, an object is flipped to face left", () => {
  const game = scene("act.turn(hero, 'Left') act.wait(50)");
  game.frame(10);
  expect([game.hero.flipX, game.rival.flipX]).toEqual([true, false]);
});

test("the script sees where the host has put an object, and that it is destroyed", () => {
  const game = scene("act.wait(20) print(GetX(hero), GetX(rival)) act.wait(50)");
  game.frame(10);
  game.hero.x = 77;
  game.rival.destroy();
  game.frame(20);
  expect([game.printed(), game.hero.x]).toEqual([["77\tnil"], 77]);
});

test("a frame with no tick leaves the host's move alone", () => {
  const game = scene("act.wait(50)");
  game.hero.x = 77;
  game.frame(0);
  game.frame(5);
  expect([game.hero.x, game.session.stage.actor(1).x]).toEqual([77, 77]);
});

test("a script that is stopped in mid-jump leaves the object on the ground", () => {
  const game = scene("act.jump(hero, 'high') act.wait(900)");
  game.frame(150);
  expect(game.hero.y).toBeLessThan(1420);
  game.actors.actor(1).rest();
  expect(game.hero.y).toBe(1430);
});
