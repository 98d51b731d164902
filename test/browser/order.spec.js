// What is drawn where, and in front of what, when the stage turns or is ordered by y.
import { expect } from "./support/game.js";
import { directed, openHost, play, run, test } from "./support/pages.js";

const [RED, GREEN, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [255, 255, 255],
];
const POST = 'shape = "rectangle", width = 20, height = 60, layer = "between"';

test.beforeEach(({ game, hostUrl }) => openHost(game.page, hostUrl));

/** Runs on for half a second, and gives the colours at these places. */
async function nextColors(page, ...places) {
  await run(page, 500);
  return page.evaluate((places) => places.map((place) => host.colorAt(...place)), places);
}

test("an actor passes in front of a sprite as its y does, and stays there once its depth is locked", async ({
  page,
}) => {
  await play(
    page,
    directed(`act.sprite("post", { ${POST}, x = 200, y = 305 }) act.set({ hero, "post" }, { depth = "y" }) act.wait(750)
      act.set(hero, { y = 310 }) act.wait(500)
      act.set(hero, { depth = AnimGet(hero, "depth") }) act.set(hero, { y = 300 }) act.wait(500)
      act.set(hero, { depth = "y" }) act.wait(9000)`),
  );
  for (const color of [WHITE, RED, RED, WHITE]) expect(await nextColors(page, [200, 305])).toEqual([color]);
});

test("as the stage turns, an actor goes behind a sprite, changes sides and comes in front, unmoved", async ({
  page,
}) => {
  await play(
    page,
    directed(`act.sprite("post", { ${POST}, x = 400, y = 300 })
      act.camera(0, { x = 400, y = 300, orbit = 90 }) act.wait(750)
      for _, orbit in ipairs({ 180, 270 }) do act.camera(0, { orbit = orbit }) act.wait(500) end act.wait(9000)`),
  );
  const places = [200, 400, 600].map((x) => [x, 310]);
  expect(await nextColors(page, ...places)).toEqual([GREEN, WHITE, GREEN]);
  expect(await nextColors(page, ...places)).toEqual([GREEN, WHITE, RED]);
  expect(await nextColors(page, ...places)).toEqual([GREEN, RED, GREEN]);
  expect(await page.evaluate(() => [host.hero.x, host.hero.scaleX])).toEqual([200, 2]);
});
