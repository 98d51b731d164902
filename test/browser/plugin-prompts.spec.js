// The plugin draws its prompts on the canvas. These tests reach them as a screen reader or the Tab key does.
import { expect } from "./support/game.js";
import { directed, openHost, play, run, test } from "./support/pages.js";

const TWO_CHOICES = directed(`SaveCampaignVar("way", act.choice("Which way?", { "Left", "<b>Right</b>" }))
  SaveCampaignVar("pace", act.choice("How fast?", { "Walk", "Run" }))`);

const saved = (page) => page.evaluate(() => host.moonstage.variables);

test.beforeEach(({ game, hostUrl }) => openHost(game.page, hostUrl));

test("a choice is announced, has named buttons, and leaves nothing behind", async ({ page }) => {
  await play(page, TWO_CHOICES);
  await run(page, 100);
  await expect(page.getByRole("status")).toHaveText("Which way? 1: Left. 2: <b>Right</b>.");
  const buttons = page.getByRole("group", { name: "Which way?" }).getByRole("button");
  await expect(buttons).toHaveText(["Left", "<b>Right</b>"]);
  await expect(page.locator("body")).toBeFocused();

  // A screen reader clicks without a pointer. Two clicks on one button are one answer.
  await buttons.last().dispatchEvent("click");
  await buttons.last().dispatchEvent("click");
  await run(page, 100);
  expect(await saved(page)).toEqual({ way: "2" });
  await expect(page.getByRole("button")).toHaveText(["Walk", "Run"]);

  await page.evaluate(() => host.moonstage.stop());
  await expect(page.locator("canvas ~ div")).toHaveCount(0);
});

for (const key of ["Enter", "Space"]) {
  test(`Tab and ${key} answer once, though the host captures the key`, async ({ page }) => {
    await page.evaluate(() => {
      window.hostKeys = [];
      host.scene.input.keyboard.addCapture("SPACE,ENTER").on("keydown", ({ code }) => hostKeys.push(code));
      Object.assign(host.scene.game.canvas, { tabIndex: 0 }).focus();
    });
    await play(page, TWO_CHOICES);
    await run(page, 100);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("button", { name: "Right" })).toBeFocused();
    await run(page, 40);
    const rims = await page.evaluate(() => [host.colorAt(400, 475), host.colorAt(400, 511)]);
    expect(rims.map((color) => color.join() === "255,209,102")).toEqual([false, true]);

    await page.keyboard.press("ArrowLeft");
    await page.keyboard.down(key);
    await run(page, 100);
    expect(await page.evaluate(() => hostKeys)).toEqual(["Tab", "Tab", "ArrowLeft"]);
    await page.keyboard.down(key);
    await page.keyboard.up(key);
    await run(page, 100);
    expect(await saved(page)).toEqual({ way: "2" });
    await expect(page.locator("canvas")).toBeFocused();
  });
}

test("a line and a timed press have buttons too, which go when time is up", async ({ page }) => {
  await play(
    page,
    directed(`act.line(hero, "Mind the step.")
      SaveCampaignVar("dodge", act.button(3000, { text = "Dodge!", controls = { "left", "attack" } }))
      act.button(500, { text = "Again!" })
      act.wait(5000)`),
  );
  await run(page, 100);
  await expect(page.getByRole("status")).toHaveText("Mind the step. Enter: Continue.");
  await page.getByRole("button", { name: "Continue" }).press("Enter");
  await run(page, 100);
  await expect(page.getByRole("status")).toHaveText("Dodge! ←. Space. Seconds left: 3.");
  await page.getByRole("button", { name: "←" }).press("Space");
  await run(page, 100);
  expect(await saved(page)).toEqual({ dodge: "left" });
  await expect(page.getByRole("group", { name: "Again!" })).toBeAttached();
  await run(page, 600);
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("status")).toBeEmpty();
});

test("a paused scene takes no answer", async ({ page }) => {
  await play(page, TWO_CHOICES);
  await run(page, 100);
  await page.evaluate(() => void host.scene.sys.pause());
  await page.getByRole("button", { name: "Left" }).press("Enter");
  await page.evaluate(() => void host.scene.sys.resume());
  await run(page, 100);
  expect(await saved(page)).toEqual({});
});

test("a host with its own controls gets no buttons", async ({ page }) => {
  await play(page, TWO_CHOICES, { controls: false });
  await run(page, 100);
  await expect(page.locator("canvas ~ div")).toHaveCount(0);
  await page.evaluate(() => host.moonstage.input({ kind: "choose", option: 1 }));
  await run(page, 100);
  expect(await saved(page)).toEqual({ way: "1" });
});

test("a double click on an option, or its key pressed twice, answers one choice", async ({ page }) => {
  for (const press of [() => page.mouse.click(400, 530), () => page.keyboard.press("2")]) {
    await page.reload();
    await page.waitForFunction(() => window.ready);
    await play(page, TWO_CHOICES);
    for (const ms of [100, 100]) {
      await run(page, ms);
      await press();
    }
    await run(page, 800);
    expect(await saved(page)).toEqual({ way: "2" });
    await press();
    await run(page, 100);
    expect(await saved(page)).toEqual({ way: "2", pace: "2" });
  }
});

test("a choice keeps off a speaker who stands where it would be", async ({ page }) => {
  await page.evaluate(() => {
    host.hero.setPosition(400, 500);
    host.scene.cameras.main.setBounds(0, 0, 800, 600);
  });
  await play(page, directed(`act.say(hero, "Well?", SAY_SAY, 200) act.choice("Which way?", { "Left", "Right" })`));
  await run(page, 1_000);
  await expect(page.getByRole("group")).toBeAttached();
  expect(await page.evaluate(() => host.colorAt(400, 510))).toEqual([255, 0, 0]);
});
