// The frame rate of a scene with 20 hogs, beside an empty Phaser scene of the same size on the same renderer.
import { createRequire } from "node:module";
import path from "node:path";
import { crowd, playToFirstLine, withPlayer } from "./support.js";

const TARGET = 0.9;
const PHASER = path.join(createRequire(import.meta.url).resolve("phaser/package.json"), "../dist/phaser.min.js");

/** In the page: frames a second over ten seconds, after one to warm up. */
async function frameRate() {
  const count = async (ms) => {
    let frames = 0;
    for (const end = performance.now() + ms; performance.now() < end; frames++)
      await new Promise(requestAnimationFrame);
    return (frames * 1000) / ms;
  };
  await count(1_000);
  return count(10_000);
}

export default function frames() {
  return withPlayer(crowd(20, "AddAnim(talk(20))"), async (page, url) => {
    await playToFirstLine(page, url);
    const ours = await page.evaluate(frameRate);
    const renderer = await page.evaluate(() =>
      document.querySelector("canvas").getContext("2d") ? "CANVAS" : "WEBGL",
    );

    await page.goto("about:blank");
    await page.addScriptTag({ path: PHASER });
    await page.evaluate((renderer) => {
      document.body.style.margin = 0;
      new Phaser.Game({ type: Phaser[renderer], width: innerWidth, height: innerHeight, scene: {} });
    }, renderer);
    const empty = await page.evaluate(frameRate);
    const measured = `${(ours / empty).toFixed(2)}x (${ours.toFixed(0)} and ${empty.toFixed(0)} fps, ${renderer})`;
    const what = "frame rate with 20 hogs, beside an empty scene";
    return [{ what, measured, target: `at least ${TARGET}x`, holds: ours / empty >= TARGET }];
  });
}
