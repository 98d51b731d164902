import { expect, test } from "./support/game.js";
import { plugInPad } from "./support/gamepad.js";
import { REHEARSAL, rehearse, spoken, toDrill } from "./support/rehearsal.js";

const noted = async (game) => (await game.snapshot()).variables.mission;
const play = async (game) => (await game.snapshot()).stage.play;
const weapons = (page) => page.getByRole("dialog", { name: "Weapons" }).getByRole("button", { name: /[\d∞]$/ });
const toQuestions = (game) => rehearse(game, "questions.lua", ({ direction }) => direction.prompt);

test("each key reaches its callback, and the HUD shows the time, the wind and the teams", async ({ game, page }) => {
  await toDrill(game);
  for (const key of [
    "ArrowLeft",
    "ArrowRight",
    "ArrowUp",
    "ArrowDown",
    "Shift",
    "Space",
    "Tab",
    "Enter",
    "Backspace",
  ]) {
    await game.press(key);
  }
  expect((await noted(game)).Calls).toBe(
    "Left LeftUp Right RightUp Up Down Precise PreciseUp Attack AttackUp Switch LJump HJump",
  );
  await game.advance(2_000);
  const { timeLeft } = (await game.snapshot()).stage.turn;
  await expect(page.getByRole("timer")).toHaveText(String(Math.ceil(timeLeft / 1000)));
  await expect(page.getByRole("img", { name: "40% to the left" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Team health" })).toHaveText(/Players100Critics80/);
});

test("by keyboard: the weapon menu refuses what we lack, and a grenade is fused and thrown", async ({ game, page }) => {
  await toDrill(game);
  await game.press("e");
  await expect(weapons(page)).toHaveText(["Bazooka∞", "Grenade2", "Teleport1", "Bee3"]);
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "Enter"]) await game.press(key);
  await expect(page.getByRole("dialog")).toContainText("Unavailable");
  for (const key of ["ArrowLeft", "ArrowLeft", "Enter", "5"]) await game.press(key);
  expect(await play(game)).toMatchObject({ weapon: "amGrenade", fuse: 5 });
  await expect(game.button("Weapons")).toContainText("Grenade2");

  await game.hold("Space", 500);
  await game.advance(250);
  expect((await game.hog("Hero")).hog.ammo.amGrenade).toBe(1);
  expect((await noted(game)).Calls).toBe("Attack AttackUp");
});

test("by mouse: a click goes to the place in the world that dragging and zooming have put under it", async ({
  game,
  page,
}) => {
  await toDrill(game);
  await page.mouse.click(640, 200, { button: "right" });
  await weapons(page).filter({ hasText: "Teleport" }).click();
  await game.advance(3_000);
  const before = await game.hog("Hero");
  await page.mouse.move(840, 200);
  await page.mouse.down();
  await page.mouse.move(640, 200);
  await page.mouse.up();
  await page.mouse.wheel(0, 400);
  await game.advance(2_000);
  expect((await game.hog("Hero")).x).toBe(before.x);

  await page.mouse.click(640, 300);
  await game.advance(16);
  expect((await game.hog("Hero")).x).toBeGreaterThan(before.x + 100);
});

test("by gamepad alone: from the title screen through a teleport to the pause menu", async ({ game, page }) => {
  await game.open(`${REHEARSAL}/drill.lua`);
  const pad = await plugInPad(game);
  await pad.press("a");
  await game.started();
  await game.until(({ stage }) => stage.play);
  const { x } = await game.hog("Hero");
  await pad.push([-1, 0, 0, 0], 1_000);
  expect((await game.hog("Hero")).x).toBeLessThan(x - 20);

  await pad.press("y", "right", "a", "ls");
  expect(await play(game)).toMatchObject({ weapon: "amGrenade", fuse: 4 });
  await pad.press("y", "right", "a");
  await pad.push([0, 0, -1, 0], 1_000);
  await pad.press("x");
  expect((await game.hog("Hero")).x).toBeLessThan(x - 150);

  await pad.press("start", "down", "a", "left");
  await expect(page.getByLabel("Music")).toHaveValue("0.65");
  await pad.press("b", "b");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("by keyboard alone: the menus of the title screen", async ({ game, page }) => {
  await game.open(REHEARSAL);
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight", "Enter", "ArrowLeft", "Escape"]) await game.press(key);
  expect((await game.stored()).settings.musicVolume).toBe(0.65);
  await expect(game.button("Settings")).toBeFocused();
  for (const key of ["Tab", "Enter"]) await game.press(key);
  await expect(page.getByRole("dialog", { name: "Controls" })).toBeVisible();
  for (const key of ["Escape", "ArrowUp", "Enter"]) await game.press(key);
  await game.started();
  await expect(page.getByRole("application")).toBeFocused();
});

test("a line waits to be dismissed, a skip stops at a choice, and a press is in time", async ({ game, page }) => {
  await toQuestions(game);
  await game.advance(5_000);
  expect(await spoken(game)).toEqual(["Take your time."]);
  await game.press("Escape");
  await expect(page.getByRole("group", { name: "Which door?" }).getByRole("button")).toHaveText([/<b>red/, /blue/]);
  await game.press("Enter");
  expect(await noted(game)).toEqual({});
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await game.press(key);
  await expect(page.getByRole("group", { name: "Duck!" })).toBeVisible();
  await game.press("Space");
  expect(await noted(game)).toEqual({ Door: "blue", Duck: "yes" });
  await expect(game.log).toContainText("Which door? The blue one");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("two fingers walk and fire, and every button is in reach", async ({ game, page }) => {
    await toDrill(game);
    await game.button("Weapons").tap();
    await weapons(page).filter({ hasText: "Grenade" }).tap();
    await game.advance(16);
    await game.button("Fuse: 3 s").tap();
    await game.advance(16);
    expect((await play(game)).fuse).toBe(4);
    for (const button of await page.getByRole("button").all()) await expect(button).toBeInViewport({ ratio: 1 });

    const finger = async (name, id) => {
      const { x, y } = await game.button(name).boundingBox();
      return { id, x: x + 25, y: y + 25 };
    };
    const touchPoints = [await finger("Walk left", 0), await finger("Fire", 1)];
    const screen = await page.context().newCDPSession(page);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
    await game.advance(250);
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await game.advance(16);
    expect((await noted(game)).Calls.split(" ").sort()).toEqual(["Attack", "AttackUp", "Left", "LeftUp"]);
  });

  test("taps answer the prompts, and a press that comes too late is a miss", async ({ game, page }) => {
    await toQuestions(game);
    await page.touchscreen.tap(200, 200);
    await game.advance(750);
    await page.getByRole("button", { name: "red" }).tap();
    await game.advance(2_250);
    expect(await noted(game)).toEqual({ Door: "red", Duck: "no" });
    await expect(page.getByRole("group")).toBeHidden();
  });
});
