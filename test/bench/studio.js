// How quickly the studio answers, in Chromium, a minute into a scene.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { Studio } from "../support/studio.js";

const SAVES = 5;
const SAVE_TARGET_MS = 500;
/** A page that answers within this is felt to answer at once. */
const FRAME_TARGET_MS = 100;
const MARK = 60_000;

/** Each round takes about 7 s: a walk there and back, and two lines. */
const round = (number) => `
    { func = AnimMove, args = { pip, "Right", 1940, 0 } },
    { func = AnimSay, args = { pip, "Line ${number}, take 0.", SAY_SAY, 2000 } },
    { func = AnimMove, args = { pip, "Left", 1880, 0 } },
    { func = AnimSay, args = { moss, "Reply ${number}, take 0.", SAY_SAY, 2000 } },`;

const SCRIPT = `HedgewarsScriptLoad("/Scripts/Animate.lua")
local pip, moss
function onGameStart()
  AddAnim({${Array.from({ length: 10 }, (_, index) => round(index + 1)).join("")}
  })
end
function onGameInit()
  MapGen, GameFlags, MinesNum, Explosives = mgDrawn, gfOneClanMode, 0, 0
  AddPoint(1400, 1950, 40) AddPoint(2700, 1950) FlushPoints()
  AddTeam("Friends", -1, "Simple", "Island", "Default")
  pip, moss = AddHog("Pip", 0, 100, "NoHat"), AddHog("Moss", 0, 100, "NoHat")
  SetGearPosition(pip, 1880, 1730) SetGearPosition(moss, 2040, 1730)
  AnimInit(true)
end
function onGameTick()
  AnimUnWait()
  if ShowAnimation() then ExecuteAfterAnimations() CheckEvents() end
end
`;

/** In the page: the ms from Ctrl+S to the end of the frame that draws the new run, whose last line is `text`. */
async function timeSave(text) {
  const frame = () => new Promise(requestAnimationFrame);
  const [stage, log] = [document.querySelector("[aria-label=Stage]"), document.querySelector("[role=log]")];
  const began = performance.now();
  dispatchEvent(new KeyboardEvent("keydown", { key: "s", ctrlKey: true }));
  while (stage.ariaBusy === "true" || !log.lastChild?.textContent.includes(text)) await frame();
  await frame();
  return performance.now() - began;
}

/** In the page: keeps the length of each frame in `window.frameTimes`. */
function watchFrames() {
  window.frameTimes = [];
  let last = performance.now();
  requestAnimationFrame(function next() {
    const now = performance.now();
    window.frameTimes.push(now - last);
    last = now;
    requestAnimationFrame(next);
  });
}

async function saveTimes(studio) {
  const line = (take) => `Reply 8, take ${take}.`;
  await studio.goTo(line(0));
  await studio.page.mouse.click(...(await studio.pointOf(MARK)));
  if (Math.abs((await studio.tick()) - MARK) > 100) throw new Error("the playhead is not at the mark");
  const times = [];
  for (let take = 1; take <= SAVES; take++) {
    await studio.problems.getByText("None found").waitFor();
    await studio.replace(line(take - 1), line(take));
    times.push(await studio.page.evaluate(timeSave, line(take)));
    await studio.settled();
  }
  return times.sort((one, other) => one - other);
}

/** Back and forth, with rests in which the exact moment is replayed. */
async function longestDragFrame(studio) {
  const { page } = studio;
  await studio.problems.getByText("None found").waitFor();
  await page.evaluate(watchFrames);
  await page.mouse.move(...(await studio.pointOf(MARK)));
  await page.mouse.down();
  for (const tick of [2_000, 70_000, 55_000, 65_000, 30_000]) {
    await page.mouse.move(...(await studio.pointOf(tick)), { steps: 30 });
    await studio.settled();
  }
  await page.mouse.up();
  await studio.settled();
  return Math.max(...(await page.evaluate(() => window.frameTimes)));
}

export default async function studioBenchmark() {
  const folder = mkdtempSync(path.join(tmpdir(), "moonstage-"));
  writeFileSync(path.join(folder, "campaign.ini"), "[Mission 1]\nScript=long.lua\n");
  writeFileSync(path.join(folder, "long.lua"), SCRIPT);
  const browser = await chromium.launch(launchOptions);
  const studio = new Studio(await browser.newPage({ viewport: { width: 1440, height: 900 } }), folder);
  try {
    await studio.open();
    const saves = await saveTimes(studio);
    const [median, frame] = [saves[SAVES >> 1], await longestDragFrame(studio)];
    return [
      {
        what: `studio: from saving to the new picture, 60 s into a scene (median of ${SAVES})`,
        measured: `${median.toFixed(0)} ms (slowest ${saves.at(-1).toFixed(0)})`,
        target: `under ${SAVE_TARGET_MS} ms`,
        holds: median < SAVE_TARGET_MS,
      },
      {
        what: "studio: the longest frame while dragging the playhead",
        measured: `${frame.toFixed(0)} ms`,
        target: `under ${FRAME_TARGET_MS} ms`,
        holds: frame < FRAME_TARGET_MS,
      },
    ];
  } finally {
    studio.close();
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
