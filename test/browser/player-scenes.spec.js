import { spawnSync } from "node:child_process";
import { CLI } from "../support/cli.js";
import { expect, test } from "./support/game.js";
import { REHEARSAL, spoken, toFirstLine } from "./support/rehearsal.js";

const SECOND_SCENE = ["And now, the second scene."];

test("a scene reaches the same snapshot as in Node, and its words reach the log as text", async ({ game }) => {
  await toFirstLine(game);
  await game.advance(5_000);
  const snapshot = await game.snapshot();
  const args = [CLI, "run", `${REHEARSAL}/opening.lua`, "--json", "--until", String(snapshot.tick)];
  const inNode = JSON.parse(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout);
  expect(JSON.parse(JSON.stringify(snapshot))).toEqual(inNode.snapshot);
  await expect(game.log.locator("p")).toHaveText([
    "Hero: Good evening.",
    "Rival: <img src=x> is only text.",
    "Later that night",
  ]);
  await expect(game.log.locator("img, [aria-live=off]")).toHaveCount(0);
});

test("Esc skips one scene, however long it is held, and the skipped lines are there to read", async ({
  game,
  page,
}) => {
  await toFirstLine(game);
  for (let repeat = 0; repeat < 4; repeat++) {
    await page.keyboard.down("Escape");
    await game.advance(250);
  }
  expect(await spoken(game)).toEqual(SECOND_SCENE);
  expect((await game.snapshot()).variables.campaign.Gift).toBe("lantern");
  await expect(game.log.locator("[aria-live=off]")).toHaveText([/only text/, "Later that night"]);
});

test("a double click on Skip skips one scene, and Esc after the last does nothing", async ({ game, page }) => {
  await toFirstLine(game);
  await game.button("Skip").click();
  await game.advance(100, 50);
  await game.button("Skip").click();
  await game.advance(500);
  expect(await spoken(game)).toEqual(SECOND_SCENE);

  await game.press("Escape");
  await game.advance(500);
  await expect(game.button("Skip")).toBeHidden();
  await game.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.getByRole("list", { name: "Team health" })).toHaveText(/Players100Critics80/);
});

test("a key or a click moves to the next line", async ({ game, page }) => {
  await toFirstLine(game);
  await expect(page.getByRole("list", { name: "Team health" })).toBeHidden();
  await game.press("n");
  await game.advance(50);
  expect(await spoken(game)).toEqual(["<img src=x> is only text."]);
  await page.mouse.click(300, 300);
  await game.advance(100, 50);
  await expect(game.log).toContainText("Later that night");
  await game.press("Space");
  await game.advance(50);
  expect(await spoken(game)).toEqual(SECOND_SCENE);
});

test("the story waits behind the pause menu and the transcript, and Esc closes them without skipping", async ({
  game,
  page,
}) => {
  await toFirstLine(game);
  for (const [key, opened] of [
    ["p", game.button("Resume")],
    ["t", game.log],
  ]) {
    await game.press(key);
    await expect(opened).toBeFocused();
    const { tick } = await game.snapshot();
    await game.advance(500);
    expect((await game.snapshot()).tick).toBe(tick);
    await game.press("Escape");
    await game.press("Escape");
    await expect(page.getByRole("application")).toBeFocused();
    expect((await game.snapshot()).tick).toBeGreaterThan(tick);
    expect(await spoken(game)).toEqual(["Good evening."]);
  }
});

test("the pause menu repeats the mission's goal, restarts and quits", async ({ game, page }) => {
  await toFirstLine(game);
  await game.until(({ story }) => story.panel?.title === "Opening night");
  await game.button("Pause").click();
  await expect(page.getByRole("dialog")).toContainText("Walk to the right.");
  await game.play("Restart");
  expect(await game.snapshot()).toMatchObject({ tick: 0, variables: { campaign: { Visits: "2" } } });
  await expect(page.locator("canvas")).toHaveCount(1);
  await game.press("p");
  await game.button("Quit to menu").click();
  await expect(game.button("Play")).toBeFocused();
  expect(await game.snapshot()).toBeUndefined();
});

test.describe("in a German browser that prefers reduced motion", () => {
  test.use({ locale: "de-AT", contextOptions: { reducedMotion: "reduce" } });

  test("both are followed until the settings say otherwise, and settings outlast a reload", async ({ game, page }) => {
    await toFirstLine(game);
    expect(await spoken(game)).toEqual(["Guten Abend."]);
    await game.press("v");
    await game.press("p");
    await game.button("Settings").click();
    await expect(page.getByLabel("Reduced motion")).toBeChecked();
    await page.getByLabel("Story language").selectOption("English");
    await page.getByLabel("Reading speed").fill("0.5");
    await page.getByLabel("Text size").fill("1.5");

    const { tick } = await toFirstLine(game);
    await game.advance(1_000);
    expect((await game.snapshot()).tick).toBe(tick + 500);
    expect(await spoken(game)).toEqual(["Good evening."]);
    await expect(game.log).toHaveCSS("font-size", "24px");
    await expect(game.button("Mute")).toHaveAttribute("aria-pressed", "true");
  });
});
