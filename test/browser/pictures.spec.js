// Reference pictures, which fail when drawing changes. After a change that is meant, renew them and look at each:
//
//     npm run build && npx playwright test pictures --update-snapshots
import { launchOptions } from "../support/chromium.js";
import { expect, fixture } from "./support/game.js";
import { openHarness } from "./support/harness.js";
import { directed, openHost, openView, play, run, test } from "./support/pages.js";

test.use({
  viewport: { width: 480, height: 360 },
  launchOptions: { ...launchOptions, args: [...launchOptions.args, "--font-render-hinting=none"] },
});

/** Allows for the rounding of another Chromium, but not for an outline that has moved by a px. */
const TOLERANCE = { threshold: 0.03, maxDiffPixels: 12 };

/** Puts DejaVu Sans under the first font name that the view asks for, so that other installed fonts do not count. */
async function pinFont(page) {
  const pinned = await page.evaluate(() =>
    new FontFace("Nunito", 'local("DejaVu Sans Bold")', { weight: "1 1000" }).load().then(
      (face) => Boolean(document.fonts.add(face)),
      () => false,
    ),
  );
  test.skip(!pinned && process.platform !== "linux", "the reference pictures need the font DejaVu Sans");
  expect(pinned, "DejaVu Sans is installed (Debian has it in fonts-dejavu-core)").toBe(true);
}

test("the Hedgewars stage looks as it did", async ({ game: { page }, serve }) => {
  const ask = await openHarness(page, await serve([fixture("pictures/tour.lua")]), "canvas");
  await pinFont(page);
  for (const [name, tick] of Object.entries({ words: 1_500, looks: 2_700, "cross-fade": 5_000, crater: 7_400 })) {
    await ask("run", { tick }, 0);
    await ask("draw");
    expect.soft(await page.screenshot()).toMatchSnapshot(`${name}.png`, TOLERANCE);
  }
});

test("the plugin looks as it did", async ({ game: { page }, hostUrl }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await openHost(page, hostUrl);
  await pinFont(page);
  await play(
    page,
    directed(`act.set(hero, { hue = 200, rotation = 15 })
      HogSay(hero, "Which way now? It is getting dark.", SAY_SAY)
      act.choice("Which way?", { "Left", "Right" })`),
  );
  await run(page, 1_000);
  expect(await page.screenshot()).toMatchSnapshot("plugin.png", TOLERANCE);
});

test("the plain stage looks as it did", async ({ game: { page }, viewUrl }) => {
  await openView(page, viewUrl);
  await pinFont(page);
  const script = directed(`act.set(guard, { scale = 2, tint = 0x80FF80 }) act.emote(cat, "love", 2000, { wait = false })
    act.say(wren, "Good evening.", SAY_SAY, 2000)`);
  await page.evaluate(async (script) => {
    const session = onPlain(script, [
      { global: "wren", name: "Wren", x: 260, y: 330, facing: "right" },
      { global: "guard", name: "Guard", x: 520, y: 330, facing: "left" },
      { global: "cat", name: "Cat", x: 760, y: 240, facing: "down" },
    ]);
    session.runTo(1_000);
    await view.show(session);
    await view.settle();
  }, script);
  expect(await page.screenshot()).toMatchSnapshot("plain.png", TOLERANCE);
});

test("the plugin's cross-fade starts from the last frame", async ({ game: { page }, hostUrl }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await openHost(page, hostUrl);
  await pinFont(page);
  const toGray = `function() act.set("screen", { grayscale = 1 }) end`;
  await play(page, directed(`act.say(hero, "Gone", SAY_SAY, 500) act.crossFade(1000, ${toGray}, { wipe = "left" })`));
  for (const ms of [480, 520]) await run(page, ms);
  expect(await page.screenshot()).toMatchSnapshot("plugin-cross-fade.png", TOLERANCE);
});
