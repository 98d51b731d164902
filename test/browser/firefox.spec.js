// The built page in the Firefox that is installed. Puppeteer drives it over WebDriver BiDi, as Playwright needs a build of its own.
import puppeteer from "puppeteer-core";
import { findOnPath } from "../support/chromium.js";
import { snapshotInNode } from "../support/cli.js";
import { CAMPAIGN, goalOf, MISSIONS } from "../support/walkthrough.js";
import { takeOverFrames } from "./support/frames.js";
import { test as base, expect } from "./support/game.js";

const executablePath = process.env.FIREFOX_PATH || findOnPath(["firefox-esr", "firefox"]);

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  page: async ({}, use) => {
    const defaultViewport = { width: 480, height: 320 };
    const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport, timeout: 100_000 });
    await use(await browser.newPage());
    await browser.close();
  },
});

function expectAsInNode(snapshot) {
  expect(JSON.parse(JSON.stringify(snapshot))).toEqual(snapshotInNode(`${CAMPAIGN}/${MISSIONS[0]}`, snapshot.tick));
}

test.skip(!executablePath, "Firefox is not installed: install firefox-esr, or set FIREFOX_PATH");

test("Firefox plays and draws the opening, skips the rest, and has the snapshots that Node has", async ({
  game,
  page,
  serve,
}) => {
  await page.evaluateOnNewDocument(takeOverFrames);
  await page.goto(await serve([]));
  const play = await page.waitForSelector("xpath///button[normalize-space() = 'Play']");
  await play.click();
  await game.started();
  expectAsInNode(await game.until(({ story }) => story.bubbles.some(({ text }) => text === "WHO did that?")));
  expect(await page.$eval("[role=log]", (log) => log.textContent)).toContain("Gran: One lamp, Pip.");
  const colours = await page.evaluate(async () => {
    const pen = new OffscreenCanvas(48, 32).getContext("2d");
    // A WebGL canvas can be copied only in the task that drew it.
    const frame = runFrame(0);
    pen.drawImage(document.querySelector("canvas"), 0, 0, 48, 32);
    await frame;
    return new Set(new Uint32Array(pen.getImageData(0, 0, 48, 32).data.buffer)).size;
  });
  expect(colours).toBeGreaterThan(100);

  await game.press("Escape");
  const skipped = await game.until(({ story }) => story.panel, { within: 1_000 });
  expect(goalOf(skipped)).toBe("Take Vesper to the mine");
  expectAsInNode(skipped);
});
