// A Dented Star in the real page, with nothing but a keyboard.

import { snapshotInNode } from "../support/cli.js";
import { CAMPAIGN, goalOf, MISSIONS, playOn, WISH } from "../support/walkthrough.js";
import { expect, test } from "./support/game.js";

// Every frame is drawn, and a small one is drawn sooner.
test.use({ viewport: { width: 480, height: 320 } });

const atKeyboard = (game) => ({
  snapshot: () => game.snapshot(),
  advance: (ms) => game.advance(ms),
  hold: (key, ms) => game.hold(key, ms),
  choose: (option) => game.press(String(option)),
});

test("the opening scene plays, Esc skips the rest, and it ends as watching it in Node does", async ({ game }) => {
  await game.open();
  await game.play();
  await game.until(({ story }) => story.bubbles.some(({ text }) => text === "WHO did that?"));
  await expect(game.log).toContainText("Gran: One lamp, Pip.");
  await expect(game.log).not.toContainText("Snuff Peak");

  await game.press("Escape");
  const skipped = await game.until(({ story }) => story.panel, { within: 1_000 });
  expect(goalOf(skipped)).toBe("Take Vesper to the mine");
  await expect(game.button("Skip")).toBeHidden();
  expect(JSON.parse(JSON.stringify(skipped))).toEqual(snapshotInNode(`${CAMPAIGN}/${MISSIONS[0]}`, skipped.tick));
});

/** Plays from an empty save, with a reload after each mission, and returns what is saved. */
async function winCampaign(game, skip) {
  const { page } = game;
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  for (const [index] of MISSIONS.entries()) {
    await expect(game.button("Play")).toBeFocused();
    await page.keyboard.press("Enter");
    await page.waitForSelector("canvas");
    await game.started();
    await playOn(atKeyboard(game), { skip, wish: WISH.spent });
    await expect(page.getByRole("dialog", { name: "Mission complete" })).toBeVisible();
    await page.reload();
    await expect(page.getByText(`${index + 1} of 3 won`)).toBeVisible();
  }
  return (await game.stored()).campaigns;
}

test("the campaign is won by keyboard, and saves the same whether its scenes are watched or skipped", async ({
  game,
}) => {
  test.setTimeout(600_000);
  await game.open();
  const watched = await winCampaign(game, false);
  expect(watched).toMatchObject([{ variables: { Progress: "3", Wish: "spent", Won: "true" } }]);
  expect(await winCampaign(game, true)).toEqual(watched);
});
