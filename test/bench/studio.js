// How quickly the studio answers, in Chromium, on a scene of ten minutes.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { Studio } from "../support/studio.js";
import { median } from "./support.js";

const SAVES = 5;
const SAVE_TARGET_MS = 500;
/** A page that answers within this is felt to answer at once. */
const ANSWER_TARGET_MS = 100;
const DRAG_STOPS = 20;

/** Each round takes about 7.5 s: a walk there and back, and two lines. */
const round = (number) => `
    { func = AnimMove, args = { pip, "Right", 1940, 0 } },
    { func = AnimSay, args = { pip, "Line ${number}, take 0.", SAY_SAY, 2000 } },
    { func = AnimMove, args = { pip, "Left", 1880, 0 } },
    { func = AnimSay, args = { moss, "Reply ${number}, take 0.", SAY_SAY, 2000 } },`;

const SCRIPT = `HedgewarsScriptLoad("/Scripts/Animate.lua")
local pip, moss
function onGameStart()
  AddAnim({${Array.from({ length: 80 }, (_, index) => round(index + 1)).join("")}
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

/** In the page: keeps the length of each task over 50 ms, and the ms from each move of the pointer until it is drawn. */
function watchPage() {
  window.measured = { tasks: [], moves: [] };
  new PerformanceObserver((list) => {
    window.measured.tasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
  const stage = document.querySelector("[aria-label=Stage]");
  addEventListener("pointermove", async ({ timeStamp, buttons }) => {
    if (!buttons) return;
    do await new Promise(requestAnimationFrame);
    while (stage.ariaBusy === "true");
    setTimeout(() => window.measured.moves.push(performance.now() - timeStamp));
  });
}

/** What the page has measured while `work` ran. */
async function measure(studio, work) {
  await studio.problems.getByText("None found").waitFor();
  await studio.page.evaluate(() => Object.assign(window.measured, { tasks: [], moves: [] }));
  await work();
  await studio.settled();
  const { tasks, moves } = await studio.page.evaluate(() => window.measured);
  return { longestTask: Math.max(0, ...tasks), moves: ascending(moves) };
}

const ascending = (times) => times.sort((one, other) => one - other);

/** Goes to a line, and then rewords it and saves, again and again. */
async function saveTimes(studio, number) {
  const line = (take) => `Reply ${number}, take ${take}.`;
  await studio.goTo(line(0));
  const times = [];
  const tasks = [];
  for (let take = 1; take <= SAVES; take++) {
    await studio.replace(line(take - 1), line(take));
    const { longestTask } = await measure(studio, async () =>
      times.push(await studio.page.evaluate(timeSave, line(take))),
    );
    tasks.push(longestTask);
  }
  return { times: ascending(times), longestTask: Math.max(...tasks) };
}

/** Holds the playhead and moves it to each tick in turn, waiting until that is drawn. */
function drag(studio, ticks) {
  const { mouse } = studio.page;
  return measure(studio, async () => {
    await mouse.move(...(await studio.pointOf(await studio.tick())));
    await mouse.down();
    for (const tick of ticks) {
      await mouse.move(...(await studio.pointOf(tick)));
      await studio.settled();
    }
    await mouse.up();
  });
}

function row(what, ms, target, note = "") {
  const measured = `${ms === 0 ? "none over 50" : ms.toFixed(0)} ms${note}`;
  return { what: `studio: ${what}`, measured, target: `under ${target} ms`, holds: ms < target };
}

const slowest = (times) => ` (slowest ${times.at(-1).toFixed(0)})`;

export default async function studioBenchmark() {
  const folder = mkdtempSync(path.join(tmpdir(), "moonstage-"));
  writeFileSync(path.join(folder, "campaign.ini"), "[Mission 1]\nScript=long.lua\n");
  writeFileSync(path.join(folder, "long.lua"), SCRIPT);
  const browser = await chromium.launch(launchOptions);
  const studio = new Studio(await browser.newPage({ viewport: { width: 1440, height: 900 } }), folder);
  try {
    await studio.open();
    await studio.page.evaluate(watchPage);
    const early = await saveTimes(studio, 8);
    const ahead = await drag(
      studio,
      Array.from({ length: DRAG_STOPS }, (_, stop) => 62_000 + stop * 2_000),
    );
    const late = await saveTimes(studio, 80);
    const anywhere = await drag(
      studio,
      Array.from({ length: DRAG_STOPS }, (_, stop) => (stop * 217_391) % 550_000),
    );
    const replay = `, in a replay of ${median(late.times).toFixed(0)} ms`;
    return [
      row(
        `from saving to the new frame, a minute in (median of ${SAVES})`,
        median(early.times),
        SAVE_TARGET_MS,
        slowest(early.times),
      ),
      row("the longest task after saving, ten minutes in", late.longestTask, ANSWER_TARGET_MS, replay),
      row(
        `from dragging anywhere to its frame (median of ${DRAG_STOPS})`,
        median(anywhere.moves),
        ANSWER_TARGET_MS,
        slowest(anywhere.moves),
      ),
      row(
        "the same, by 2 s at a time into what has not been played",
        median(ahead.moves),
        ANSWER_TARGET_MS,
        slowest(ahead.moves),
      ),
      row("the longest task while dragging", Math.max(ahead.longestTask, anywhere.longestTask), ANSWER_TARGET_MS),
    ];
  } finally {
    studio.close();
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
