import { expect, test } from "vitest";
import { Camera } from "../../../src/render/camera.ts";
import { contains } from "../../../src/render/geometry.ts";
import { areaOf, toViewport, toWorld } from "../../../src/render/shot.ts";
import { framing } from "../../../src/stages/hedgewars/view/framing.ts";

const DESKTOP = { width: 1280, height: 720, density: 1 };
const PHONE = { width: 390, height: 844, density: 3 };
const hog = (id, x, y = 500) => ({ id, x, y, hog: {} });

function moment(tick, gears, follow = 1, story = {}) {
  return {
    tick,
    story: {
      follow: { kind: "gear", id: follow },
      bubbles: [],
      effects: [],
      zoom: 2,
      cinematic: { on: true, since: 0 },
      ...story,
    },
    stage: { gears, turn: {}, waterLine: 1024, land: { width: 4096, height: 1024 } },
  };
}

const shoot = (camera, snapshot, screen, ms) => camera.update(snapshot, framing(snapshot, screen), screen, ms);

const APART = [hog(1, 500), hog(2, 2500)];

function started(screen = DESKTOP) {
  const camera = new Camera();
  shoot(camera, moment(0, APART), screen, 0);
  return camera;
}

test("it opens on what the story follows", () => {
  expect(shoot(new Camera(), moment(0, APART, 2), DESKTOP, 16).x).toBe(2500);
});

test("it glides the same way at any frame rate", () => {
  const after = (frameMs) => {
    const camera = started();
    let shot;
    for (let tick = frameMs; tick <= 400; tick += frameMs)
      shot = shoot(camera, moment(tick, APART, 2), DESKTOP, frameMs);
    return shot.x;
  };
  expect(after(10)).toBeGreaterThan(1500);
  expect(after(10)).toBeLessThan(2400);
  expect(after(100)).toBeCloseTo(after(10));
});

test("it cuts when the clock jumps, either way", () => {
  const camera = started();
  expect(shoot(camera, moment(5000, APART, 2), DESKTOP, 16).x).toBe(2500);
  expect(shoot(camera, moment(4990, APART, 1), DESKTOP, 16).x).toBe(500);
});

test("it stays where a followed gear was last seen", () => {
  expect(shoot(started(), moment(16, [hog(2, 2500)]), DESKTOP, 1e6).x).toBe(500);
});

test("the player's pan holds until the subject moves or changes", () => {
  for (const [next, x] of [
    [moment(32, [hog(1, 510)]), 510],
    [moment(32, APART, 2), 2500],
  ]) {
    const camera = started();
    camera.pan(300, 0);
    const held = shoot(camera, moment(16, APART), DESKTOP, 1e6);
    expect(held.x).toBeCloseTo(500 + 300 / held.zoom);
    expect(shoot(camera, next, DESKTOP, 1e6).x).toBe(x);
  }
});

test.each([DESKTOP, PHONE])("at $width px, a pair is framed together and large enough", (screen) => {
  const pair = [hog(1, 500), hog(2, 650)];
  const shot = shoot(new Camera(), moment(0, pair), screen, 0);
  expect(pair.map((gear) => contains(areaOf(shot), gear))).toEqual([true, true]);
  expect(30 * shot.zoom).toBeGreaterThanOrEqual(44);
});

test("screen and world points convert both ways", () => {
  const camera = started(PHONE);
  camera.zoomBy(1.7);
  const shot = shoot(camera, moment(16, APART), PHONE, 100);
  const { x, y } = toWorld(shot, toViewport(shot, { x: 480, y: 470 }));
  expect([x, y]).toEqual([expect.closeTo(480), expect.closeTo(470)]);
});

test("the map's side stays out of sight, unless the subject is about to pass it", () => {
  const leftmost = (x) => areaOf(shoot(new Camera(), moment(0, [hog(1, x)]), DESKTOP, 0)).x;
  expect(leftmost(100)).toBeCloseTo(0);
  expect(leftmost(-50)).toBeCloseTo(-130);
});
