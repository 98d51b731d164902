// A control that has just appeared takes no press that was aimed at what was there before, and takes the next that is meant.
import { expect, test } from "./support/game.js";
import { plugInPad } from "./support/gamepad.js";
import { rehearse } from "./support/rehearsal.js";

/** Long enough to see what has changed. */
const LOOK_MS = 750;

const noted = async (game) => (await game.snapshot()).variables.mission;
const start = (game) => rehearse(game, "hasty.lua", ({ story }) => story.bubbles.length > 0);
const untilChoice = (game) => game.until(({ direction }) => direction.prompt?.kind === "choice", { frameMs: 100 });

async function toLastLine(game) {
  await start(game);
  for (const key of ["1", "2"]) {
    await untilChoice(game);
    await game.press(key);
  }
  await game.until(({ direction }) => direction.prompt?.kind === "dismiss");
  await game.advance(LOOK_MS);
}

/** Does `press` four times a second, until `times` have been done. */
async function hurry(game, times, press) {
  for (let done = 0; done < times; done++) {
    await press();
    await game.advance(250);
  }
}

async function middleOf(button) {
  const { x, y, width, height } = await button.boundingBox();
  return [x + width / 2, y + height / 2];
}

test.use({ viewport: { width: 390, height: 780 } });

for (const device of ["touch", "mouse"]) {
  test.describe(`by ${device}`, () => {
    test.use({ hasTouch: device === "touch", isMobile: device === "touch" });
    const pressAt = (page, place) => (device === "touch" ? page.touchscreen.tap(...place) : page.mouse.click(...place));

    test("reading on picks no option, and a double press on one picks none of the next", async ({ game, page }) => {
      await start(game);
      await untilChoice(game);
      const place = await middleOf(game.button("Red"));
      await start(game);
      await hurry(game, 6, () => pressAt(page, place));
      await expect(game.button("Red")).toBeVisible();
      expect(await noted(game)).toEqual({});

      await game.advance(LOOK_MS);
      await hurry(game, 2, () => pressAt(page, place));
      expect(await noted(game)).toEqual({ First: "1" });
    });

    test("the second half of a double press leaves a menu open", async ({ game, page }) => {
      await start(game);
      const place = await middleOf(game.button("Pause"));
      await hurry(game, 2, () => pressAt(page, place));
      await expect(page.getByRole("dialog", { name: "Paused" })).toBeVisible();
      await hurry(game, 1, () => pressAt(page, place));
      await expect(page.getByRole("dialog")).toHaveCount(0);
    });
  });
}

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("taps on Skip do not fire, and a tap that is meant for the pad does not skip", async ({ game, page }) => {
    await toLastLine(game);
    const { x, y, width } = await game.button("Skip").boundingBox();
    const skip = [x + width - 25, y + 20];
    await hurry(game, 4, () => page.touchscreen.tap(...skip));
    expect(await page.evaluate((place) => document.elementFromPoint(...place).closest("button").ariaLabel, skip)).toBe(
      "Fire",
    );
    expect(await noted(game)).not.toHaveProperty("Fired");

    await game.until(({ stage }) => stage.play?.human);
    await game.advance(LOOK_MS);
    await game.button("Long jump").tap();
    await game.until(({ inScene }) => inScene, { frameMs: 50 });
    await hurry(game, 1, () => page.touchscreen.tap(...skip));
    await expect(game.button("Skip")).toBeVisible();
    await game.advance(LOOK_MS);
    await hurry(game, 1, () => page.touchscreen.tap(...skip));
    await expect(game.button("Skip")).toBeHidden();
  });

  test("a finger that was down before a choice came picks nothing, but a screen reader can", async ({ game, page }) => {
    await start(game);
    await untilChoice(game);
    const [x, y] = await middleOf(game.button("Blue"));
    await start(game);
    const screen = await page.context().newCDPSession(page);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    await untilChoice(game);
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await game.advance(16);
    expect(await noted(game)).toEqual({});
    await game.button("Blue").dispatchEvent("click");
    await game.advance(16);
    expect(await noted(game)).toEqual({ First: "2" });
  });
});

test("a number key answers at once, but pressed twice it answers once", async ({ game }) => {
  await start(game);
  await untilChoice(game);
  await game.press("2");
  await game.press("2");
  expect(await noted(game)).toEqual({ First: "2" });
  await game.press("1");
  expect(await noted(game)).toEqual({ First: "2", Second: "1" });
});

for (const device of ["keys", "gamepad"]) {
  test(`by ${device}, pressing on through a scene neither jumps nor leaves the result`, async ({ game, page }) => {
    await toLastLine(game);
    const pad = device === "gamepad" && (await plugInPad(game));
    const press = () => (pad ? pad.press("a") : game.press("Enter"));
    await hurry(game, 8, press);
    expect(await game.snapshot()).toMatchObject({ inScene: false, stage: { play: { human: true } } });
    expect(await noted(game)).not.toHaveProperty("Jumped");

    await game.advance(LOOK_MS);
    while (!(await game.snapshot()).ending) await hurry(game, 1, press);
    await hurry(game, 4, press);
    await expect(game.button("Next mission")).toBeFocused();
    await game.advance(LOOK_MS);
    await press();
    await expect(page.getByRole("dialog")).toHaveCount(0);
  });
}
