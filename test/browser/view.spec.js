// A view shows the same for the same tick, whatever it has shown before.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, fixture } from "./support/game.js";
import { directed, openView, test } from "./support/pages.js";

test.use({ viewport: { width: 480, height: 360 } });

const FORK = `${readFileSync(fixture("rehearsal/stage.lua"), "utf8")}
function onGameStart() ${directed(`act.say(cast.hero, "Stand back.", SAY_SAY, 1000)
  local side = act.choice("Where?", { "Left", "Right" })
  act.crossFade(1000, function() act.set("scenery", { hue = 90 }) end)
  Explode(side == 1 and 920 or 1080, 1455, 40, EXPLNoDamage + EXPLDoNotTouchAny)
  act.wait(9000)`)} end`;

/** Runs `change` in the page, and gives a checksum of the screen. */
async function after(page, change, argument) {
  await page.evaluate(change, argument);
  await page.evaluate(() => view.settle());
  return createHash("sha1")
    .update(await page.screenshot())
    .digest("hex");
}

const showFork = (source) => {
  window.session = onHedgewars(source);
  return view.show(session);
};
const seek = (tick) => void session.seek(tick);
const choose = (option) => {
  session.seek(2_000);
  session.input({ kind: "choose", option });
  session.runTo(5_000);
};

for (const renderer of ["canvas", "webgl"]) {
  test(`the view follows a seek, and another path, on ${renderer}`, async ({ game: { page }, viewUrl }) => {
    await openView(page, viewUrl, renderer);
    await page.evaluate(showFork, FORK);
    const [speaking, right] = [await after(page, seek, 800), await after(page, choose, 2)];
    const fading = await after(page, seek, 2_500);

    await openView(page, viewUrl, renderer);
    await page.evaluate(showFork, FORK);
    expect(await after(page, choose, 1)).not.toBe(right);
    expect(await after(page, choose, 2)).toBe(right);
    expect(await after(page, seek, 800)).toBe(speaking);
    expect(await after(page, seek, 2_500)).toBe(fading);
    expect(await after(page, seek, 5_000)).toBe(right);
  });

  test(`one view goes from stage to stage on ${renderer}`, async ({ game: { page }, viewUrl }) => {
    const showPlain = () => view.show(onPlain("", [{ global: "wren", name: "Wren", x: 9, y: 9, facing: "up" }]));
    const showNothing = () => view.show(undefined);
    await openView(page, viewUrl, renderer);
    const [empty, plain] = [await after(page, showNothing), await after(page, showPlain)];
    await page.evaluate(showFork, FORK);
    const hedgewars = await after(page, choose, 1);
    expect(new Set([empty, plain, hedgewars]).size).toBe(3);
    expect(await after(page, showPlain)).toBe(plain);
    expect(await after(page, () => view.show(session))).toBe(hedgewars);
    expect(await after(page, showNothing)).toBe(empty);
  });
}
