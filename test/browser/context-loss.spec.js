// The browser takes the WebGL context away in mid-scene, and gives it back.
import { decode } from "fast-png";
import { expect } from "./support/game.js";
import { directed, openHost, play, run, test } from "./support/pages.js";
import { test as studioTest } from "./support/studio.js";

const notice = (page) => page.getByRole("alert").filter({ hasText: "the story is waiting" });

/** Runs in the page. It takes software WebGL for a GPU's, and so uses it. */
function pretendGpu() {
  const { getParameter } = WebGLRenderingContext.prototype;
  WebGLRenderingContext.prototype.getParameter = function (name) {
    const value = getParameter.call(this, name);
    return typeof value === "string" ? value.replace(/swiftshader|llvmpipe|software/gi, "GPU") : value;
  };
}

/** Gives the function that brings the context back. */
async function loseContext(page) {
  const restore = await page.evaluateHandle(async () => {
    const canvas = document.querySelector("canvas");
    const switcher = canvas.getContext("webgl").getExtension("WEBGL_lose_context");
    const after = (event, cause) =>
      new Promise((resolve) => {
        canvas.addEventListener(event, resolve, { once: true });
        cause();
      });
    await after("webglcontextlost", () => switcher.loseContext());
    return () => after("webglcontextrestored", () => switcher.restoreContext()).then(() => undefined);
  });
  return () => restore.evaluate((bringBack) => bringBack());
}

async function pixels(page) {
  return decode(await page.screenshot({ clip: await page.locator("canvas").first().boundingBox() })).data;
}

const difference = (one, other) => one.filter((value, at) => Math.abs(value - other[at]) > 40).length / one.length;

test.beforeEach(({ page }) => page.addInitScript(pretendGpu));

test.describe(() => {
  test.use({ viewport: { width: 480, height: 320 } });

  test("the player waits and says so, takes no skip, and then draws the same picture", async ({ game, page }) => {
    await game.open();
    await game.play();
    const { tick } = await game.until(({ story }) => story.bubbles.length > 0);
    await game.advance(1, 0.5);
    const before = await pixels(page);
    const restore = await loseContext(page);
    await game.advance(2_000);
    await game.press("Escape");
    await expect(notice(page)).toBeVisible();
    expect((await game.snapshot()).tick).toBeLessThanOrEqual(tick + 1);

    await restore();
    await game.advance(1);
    await expect(notice(page)).toHaveCount(0);
    expect(difference(before, await pixels(page))).toBeLessThan(0.005);
    await game.advance(500);
    expect(await game.snapshot()).toMatchObject({ tick: tick + 502, inScene: true });
  });
});

test("the plugin waits and says so, and then plays on", async ({ game: { page }, hostUrl }) => {
  await openHost(page, hostUrl, "WEBGL");
  await play(page, directed(`act.say(hero, "Hello", SAY_SAY, 2000)`));
  await run(page, 500);
  await page.evaluate(() => host.run(20));
  const before = await pixels(page);
  const restore = await loseContext(page);
  await run(page, 5_000);
  await expect(notice(page)).toBeVisible();
  expect(await page.evaluate(() => host.outcome)).toBeUndefined();

  await restore();
  await run(page, 20);
  await expect(notice(page)).toHaveCount(0);
  expect(difference(before, await pixels(page))).toBeLessThan(0.001);
  await run(page, 5_000);
  expect(await page.evaluate(() => host.outcome)).toBe("watched");
});

studioTest("the studio's playhead waits too, and a paused stage is drawn again", async ({ studio, page }) => {
  await studio.open();
  await studio.goTo(/Who is there/);
  const tick = await studio.tick();
  const before = await pixels(page);
  const restore = await loseContext(page);
  await expect(notice(page)).toBeVisible();
  await studio.button("Play").click();
  await studio.settled();
  expect(await studio.tick()).toBe(tick);
  await studio.button("Pause").click();

  await restore();
  await expect.poll(async () => difference(before, await pixels(page))).toBeLessThan(0.005);
});
