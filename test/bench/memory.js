// The page's heap and nodes, after collecting garbage, over 50 restarts and over an hour of story.
import { takeOverFrames } from "../browser/support/frames.js";
import { Game } from "../browser/support/game.js";
import { crowd, withPlayer } from "./support.js";

/** Of the heap, over the second half. The first is left for caches and compiled code to fill. */
const MOST_GROWTH = 0.03;
const SMALL = { width: 480, height: 320 };
const ENDLESS = `local function again() AddAnim(talk(20)) AddFunction({ func = again }) end again()`;

async function census(page) {
  const devtools = await page.context().newCDPSession(page);
  for (let round = 0; round < 3; round++) await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize = 0 } = await devtools.send("Runtime.getHeapUsage");
  const { nodes } = await devtools.send("Memory.getDOMCounters");
  await devtools.detach();
  return { megabytes: (usedSize + backingStorageSize) / 2 ** 20, nodes };
}

/** Plays `half` twice, and compares the page after each. */
function growth(what, script, half) {
  const measure = async (page, url) => {
    const game = new Game(page);
    await page.addInitScript(takeOverFrames);
    await page.goto(url);
    await game.play();
    await half(game);
    const middle = await census(page);
    await half(game);
    const end = await census(page);
    const show = ({ megabytes, nodes }) => `${megabytes.toFixed(1)} MB and ${nodes} nodes`;
    const holds = Object.keys(end).every((key) => end[key] <= middle[key] * (1 + MOST_GROWTH));
    return { what, measured: `${show(middle)} halfway, ${show(end)} at the end`, target: "no steady growth", holds };
  };
  return withPlayer(script, measure, SMALL);
}

async function restart25(game) {
  for (let count = 0; count < 25; count++) {
    await game.advance(2_000);
    await game.press("p");
    await game.play("Restart");
  }
}

async function halfAnHour(game) {
  await game.advance(30 * 60_000);
  if (!(await game.snapshot()).inScene) throw new Error("the story has stopped");
}

export default async function memory() {
  return [
    await growth("50 restarts of our first mission", undefined, restart25),
    await growth("an hour of story", crowd(20, ENDLESS), halfAnHour),
  ];
}
