// The gallery's effects on both renderers.
import { decode } from "fast-png";
import { expect, test } from "./support/game.js";
import { openHarness } from "./support/harness.js";

test.use({ viewport: { width: 480, height: 270 } });

/** Opens the test harness on a mission, and gives the pixels just after each of these captions. */
async function pictures(page, url, renderer, captions) {
  const ask = await openHarness(page, url, renderer, { unattended: true });
  const shots = [];
  for (const caption of captions) {
    await ask("run", { line: [caption, ""] }, 120_000);
    const { tick } = await ask("snapshot");
    await ask("run", { tick: tick + 2_000 }, 0);
    await ask("draw");
    shots.push(decode(await page.screenshot()).data);
  }
  const context = renderer === "webgl" ? "webgl" : "2d";
  expect(await page.evaluate((kind) => Boolean(document.querySelector("canvas").getContext(kind)), context)).toBe(true);
  return shots;
}

/** The share of all colour samples that are plainly different. */
const difference = (one, other) => one.filter((value, at) => Math.abs(value - other[at]) > 40).length / one.length;

for (const [script, captions] of Object.entries({
  looks: ["colours, laid over", "blend modes", "scrolls within"],
  camera: ["whole screen", "AnimFade", "AnimCrossFade", "AnimCutIn"],
})) {
  test(`${script} shows the same on Canvas and on WebGL`, async ({ game, serve }) => {
    const url = await serve([`campaigns/Gallery/${script}.lua`]);
    const canvas = await pictures(game.page, url, "canvas", captions);
    const webgl = await pictures(game.page, url, "webgl", captions);
    for (const [index, caption] of captions.entries()) {
      expect(difference(canvas[index], webgl[index]), caption).toBeLessThan(0.01);
      expect(difference(canvas[index], canvas.at(index - 1)), `${caption}, beside the one before`).toBeGreaterThan(
        0.01,
      );
    }
  });
}
