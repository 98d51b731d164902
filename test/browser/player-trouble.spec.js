import { decode } from "fast-png";
import { expect, test } from "./support/game.js";
import { drop, REHEARSAL, setHidden, spoken, toFirstLine } from "./support/rehearsal.js";

/** How many colours a row across the canvas has: one, if nothing is drawn. */
async function coloursOnScreen(page) {
  const { width, height } = page.viewportSize();
  const { data, channels } = decode(await page.screenshot({ clip: { x: 0, y: height * 0.6, width, height: 1 } }));
  return new Set(Array.from({ length: width }, (_, x) => data.slice(x * channels, x * channels + 3).join())).size;
}

test("an error in a scene shows its file, line, step and traceback, and saves none of the scene", async ({
  game,
  page,
}) => {
  await game.open(`${REHEARSAL}/fright.lua`);
  await game.play();
  await game.advance(1_000);
  const alert = page.getByRole("alert");
  await expect(alert).toContainText(/fright\.lua:5: attempt to index.*step 3/);
  await expect(alert.locator("pre")).toContainText("fright.lua:5");
  expect(await game.stored()).toBeNull();
  await game.play("Try again");
  await expect(alert).toHaveCount(0);
});

for (const [trouble, source, message] of [
  ["a syntax error", "\nlocal = '<b>'", /bad\.lua:2: /],
  ["an endless loop", "while true do end", /bad\.lua:1: .*limit/],
  ["a missing map", "function onGameInit() Map = 'Nowhere' end", /Nowhere/],
]) {
  test(`${trouble} is shown, and the menu still works`, async ({ game, page }) => {
    await game.open(REHEARSAL);
    await drop(page, { "bad.lua": source });
    await expect(page.getByRole("heading", { name: "bad" })).toBeVisible();
    await game.play();
    await expect(page.getByRole("alert")).toContainText(message);
    await game.button("Menu").click();
    await expect(game.button("Play")).toBeFocused();
  });
}

test("a broken zip is shown, and the mission that was playing goes on", async ({ game, page }) => {
  await toFirstLine(game);
  await drop(page, { "torn.zip": "PK not really" });
  await expect(page.getByRole("alert")).toContainText("torn.zip");
  await game.advance(3_000);
  await game.button("Close").click();
  await game.advance(250);
  expect(await spoken(game)).toEqual(["Good evening."]);
});

test("a request that fails is tried again, and a file that never comes is named", async ({ game, page }) => {
  await game.open(REHEARSAL);
  await page.route("**/opening.lua", (route) => route.abort(), { times: 2 });
  await page.route("**/stage.lua", (route) => route.fulfill({ status: 404 }));
  await game.play();
  await expect(page.getByRole("alert")).toContainText(/stage\.lua.*3 tries.*404/);
  await page.unroute("**/stage.lua");
  await game.play("Try again");
  await game.advance(250);
  expect(await spoken(game)).toEqual(["Good evening."]);
});

test("leaving while a mission loads cancels its downloads", async ({ game, page }) => {
  await game.open(REHEARSAL);
  await page.route("**/opening.lua", () => undefined);
  const requested = page.waitForRequest("**/opening.lua");
  await game.button("Play").click();
  await requested;
  await expect(page.getByRole("progressbar")).toBeVisible();
  const cancelled = page.waitForEvent("requestfailed");
  await game.button("Cancel").click();
  expect((await cancelled).url()).toMatch(/opening\.lua$/);
  await expect(game.button("Play")).toBeFocused();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a file first read in mid-run is fetched, and the story goes on from there", async ({ game, page }) => {
  await game.open(`${REHEARSAL}/late.lua`);
  await game.play();
  await game.advance(1_000);
  await expect
    .poll(() => game.advance(250).then(() => game.log.locator("p").allTextContents()))
    .toEqual(["Before", "Guten Abend.", "After"]);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a hidden tab holds the story, and a long frame does not leap through it", async ({ game, page }) => {
  const { tick } = await toFirstLine(game);
  await setHidden(page, true);
  await game.advance(1_000);
  expect((await game.snapshot()).tick).toBe(tick);
  await setHidden(page, false);
  await game.advance(60_000, 60_000);
  expect((await game.snapshot()).tick).toBe(tick + 250);
});

test("the stage follows the window's size", async ({ game, page }) => {
  await toFirstLine(game);
  await page.setViewportSize({ width: 390, height: 700 });
  await game.advance(32, 16);
  expect(await page.locator("canvas").evaluate(({ width, height }) => [width, height])).toEqual([390, 700]);
  expect(await coloursOnScreen(page)).toBeGreaterThan(5);
  await expect(game.button("Skip")).toBeInViewport({ ratio: 1 });
});

for (const [trouble, sabotage] of [
  ["no Web Audio", () => delete window.AudioContext],
  [
    "no audio device",
    () => {
      Object.defineProperty(AudioContext.prototype, "state", { value: "suspended" });
      AudioContext.prototype.resume = () => Promise.reject(new DOMException("No device", "InvalidStateError"));
    },
  ],
]) {
  test(`a scene plays with ${trouble}`, async ({ game, page }) => {
    await page.addInitScript(sabotage);
    await toFirstLine(game);
    await game.advance(2_000);
    await expect(game.log).toContainText("only text");
  });
}
