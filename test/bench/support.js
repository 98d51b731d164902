import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { startServer } from "../support/cli.js";

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** What is alive after collecting garbage. */
export function liveMemory() {
  collectGarbage();
  return process.memoryUsage();
}

export async function repeat(times, measure) {
  const values = [];
  while (values.length < times) values.push(await measure());
  return values;
}

/**
 * A mission with that many hogs on a hill, and `lua` as the body of `onGameStart`.
 * There, `talk(rounds)` gives a scene in which they walk and speak in turn, for about 3 s a round.
 */
export const crowd = (hogs, lua) => `
  HedgewarsScriptLoad("/Scripts/Animate.lua")
  HedgewarsScriptLoad("/Scripts/Tracker.lua")
  local hogs = {}
  function onGameInit()
    MapGen, GameFlags, MinesNum, Explosives, CaseFreq, TurnTime = mgDrawn, gfOneClanMode, 0, 0, 0, MAX_TURN_TIME
    AddPoint(100, 1950, 40) AddPoint(3900, 1950) FlushPoints()
    for index = 1, ${hogs} do
      if index % 5 == 1 then AddTeam("Team " .. index, -1, "Simple", "Island", "Default") end
      hogs[index] = AddHog("Hog " .. index, 0, 100, "Hat " .. index)
      SetGearPosition(hogs[index], 1750 + 26 * index, 1730)
    end
    AnimInit()
  end
  function onGameTick()
    AnimUnWait()
    if ShowAnimation() then ExecuteAfterAnimations() CheckEvents() end
  end
  local function talk(rounds)
    local steps = {}
    for round = 1, rounds do
      local hog = hogs[(#hogs / 2 + round) % #hogs + 1]
      steps[#steps + 1] = { func = AnimMove, args = { hog, "Right", GetX(hog) + 4, 0 } }
      steps[#steps + 1] = { func = AnimSay, args = { hog, "This is line " .. round .. " of the play.", SAY_SAY, 2750 } }
      steps[#steps + 1] = { func = AnimMove, args = { hog, "Left", GetX(hog), 0 } }
    end
    return steps
  end
  function onGameStart() ${lua} end`;

/** Calls `use` with a Chromium page and the URL of the player, which serves `script`, or else our campaign. */
export async function withPlayer(script, use, viewport = { width: 1280, height: 720 }) {
  const folder = mkdtempSync(path.join(tmpdir(), "moonstage-"));
  const file = path.join(folder, "bench.lua");
  if (script) writeFileSync(file, script);
  const server = startServer(script ? ["play", file] : ["play"]);
  const browser = await chromium.launch(launchOptions);
  try {
    return await use(await browser.newPage({ viewport }), await server.url);
  } finally {
    server.child.kill();
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

/** Opens the player, presses Play, and waits for a line to be spoken. */
export async function playToFirstLine(page, url) {
  await page.goto(url);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await page.waitForFunction(() => window.moonstage.snapshot?.story.bubbles.length > 0);
}
