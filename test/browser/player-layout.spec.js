// Nothing on the play screen covers anything else, and all of it can be read, on small screens and with large text.
import { expect, test } from "./support/game.js";
import { REHEARSAL } from "./support/rehearsal.js";

const SCREENS = [
  { width: 844, height: 340, touch: true },
  { width: 844, height: 340, touch: false },
  { width: 390, height: 844, touch: true },
  { width: 1280, height: 720, touch: false },
];
/** Long enough for the camera to come to rest. */
const GLIDE_MS = 1_500;

/** Runs in the page. Names each thing that is off the screen or covers another. */
function findOverlaps() {
  const parts = ".play :is(.prompt, .chip, .timer, button:not(.prompt *))";
  const controls = [...document.querySelectorAll(parts)]
    .filter((part) => part.checkVisibility())
    .map((part) => [part.ariaLabel ?? part.textContent, part.getBoundingClientRect()]);
  const drawn = Object.entries(moonstage.layout).flatMap(([kind, list]) => list.map((box, n) => [`${kind} ${n}`, box]));
  const boxes = [...controls, ...drawn];
  const shared = (a, b, start, size) => Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]);
  const screen = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  return boxes.flatMap(([name, box], index) => [
    ...(shared(box, screen, "x", "width") < box.width - 1 || shared(box, screen, "y", "height") < box.height - 1
      ? [`${name} is off the screen`]
      : []),
    ...boxes
      .slice(index + 1)
      .filter(([, other]) => shared(box, other, "x", "width") > 1 && shared(box, other, "y", "height") > 1)
      .map(([other]) => `${name} and ${other}`),
  ]);
}

/** Runs in the page. Names each text that is under 11 px, or sticks out of its button or the side of the screen. */
function findUnreadable() {
  const walker = document.createTreeWalker(document.querySelector("dialog") ?? document.body, NodeFilter.SHOW_TEXT);
  const faults = [];
  while (walker.nextNode()) {
    const { parentElement, data } = walker.currentNode;
    if (!data.trim() || !parentElement.checkVisibility()) continue;
    const range = new Range();
    range.selectNode(walker.currentNode);
    const { left, right } = range.getBoundingClientRect();
    const within = (parentElement.closest("button, a, dialog") ?? document.body).getBoundingClientRect();
    if (Number.parseFloat(getComputedStyle(parentElement).fontSize) < 11) faults.push(`${data} is too small`);
    if (left < within.left - 1 || right > within.right + 1) faults.push(`${data} sticks out`);
  }
  return faults;
}

async function setTextSize(game, scale) {
  await game.button("Settings").click();
  await game.page.getByLabel("Text size").fill(String(scale));
  await game.page.keyboard.press("Escape");
  await game.dialogsGone();
}

for (const { width, height, touch } of SCREENS) {
  test.describe(`at ${width} x ${height}, by ${touch ? "touch" : "keys"}`, () => {
    test.use({ viewport: { width, height }, hasTouch: touch, isMobile: touch });

    for (const scale of touch && width < height ? [0.75, 1, 2] : [1, 2]) {
      test(`with ${100 * scale}% text, nothing covers anything else`, async ({ game, page }) => {
        const press = (button) => (touch ? button.tap() : button.click());
        const expectClear = async (name, counts) => {
          await game.advance(GLIDE_MS);
          const { notices, bubbles, actors } = await page.evaluate(() => moonstage.layout);
          expect({ notices: notices.length, bubbles: bubbles.length, actors: actors.length }).toMatchObject(counts);
          expect.soft(await page.evaluate(findOverlaps), name).toEqual([]);
          await expectReadable(name);
        };
        const expectReadable = async (name) => expect.soft(await page.evaluate(findUnreadable), name).toEqual([]);

        await game.open(`${REHEARSAL}/crowded.lua`);
        await setTextSize(game, scale);
        const fontSize = await game.button("Play").evaluate((play) => getComputedStyle(play).fontSize);
        expect(Number.parseFloat(fontSize)).toBeCloseTo(19.2 * scale);
        await expectReadable("title");
        await game.play();
        await game.until(({ story }) => story.bubbles.length > 0);
        await expectClear("line", { notices: 1, bubbles: 1, actors: 2 });
        await press(game.button("Next line"));
        await expectClear("choice", { actors: 2 });
        for (const option of await page.getByRole("group").getByRole("button").all())
          await expect.soft(option).toBeInViewport({ ratio: 0.99 });
        await press(game.button("The blue one"));
        await game.advance(750);
        await press(game.button("Skip"));
        await game.until(({ story }) => story.panel);
        await expectClear("play", { notices: 2, actors: 2 });

        for (const menu of ["Weapons", "Pause", "Settings", "Controls"]) {
          await press(game.button(menu));
          await expectReadable(menu);
          if (menu !== "Pause") await page.keyboard.press("Escape");
          await game.dialogsGone();
        }
      });
    }
  });
}
