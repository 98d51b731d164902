import { expect, test } from "./support/game.js";
import { plugInPad } from "./support/gamepad.js";
import { rehearse } from "./support/rehearsal.js";

async function toPlay(game) {
  await rehearse(game, "crowded.lua", ({ story }) => story.bubbles.length > 0);
  await game.press("Escape");
  await game.press("1");
  await game.advance(500);
  await game.press("Escape");
  await game.until(({ story }) => story.panel);
}

test.use({ viewport: { width: 640, height: 400 }, hasTouch: true });

test("the HUD and the mission name the controls of the device that was last used", async ({ game, page }) => {
  await toPlay(game);
  const pad = await plugInPad(game);
  const uses = [
    ["Backspace", "Space", () => game.press("Shift")],
    ["B", "X", () => pad.press("lb")],
    ["High jump", "Fire", () => page.touchscreen.tap(320, 200)],
  ];
  for (const [highJump, fire, use] of uses) {
    await use();
    await game.advance(16);
    await expect(page.locator(".hint")).toContainText(new RegExp(`${fire} hold for power.*${highJump} .*back jump`));
    await game.button("Pause").dispatchEvent("click");
    await expect(page.getByRole("dialog")).toContainText(`Press [${highJump}] twice for a back jump.`);
    await game.button("Resume").dispatchEvent("click");
    await game.advance(16);
  }
});

test("M shows the mission for as long as it is held, and does not mute", async ({ game, page }) => {
  const notices = () => page.evaluate(() => moonstage.layout.notices.length);
  await toPlay(game);
  await game.until(({ story, tick }) => tick > story.panel.until && story.captions.length === 0);
  await page.keyboard.down("m");
  await game.advance(16);
  expect(await notices()).toBe(1);
  await page.keyboard.up("m");
  await game.advance(16);
  expect(await notices()).toBe(0);
  await expect(game.button("Mute")).toHaveAttribute("aria-pressed", "false");
});
