// From Esc to the picture after a 60 s scene, in Chromium. Each skip is the first of a new page.
import { crowd, median, playToFirstLine, repeat, withPlayer } from "./support.js";

const RUNS = 5;
const TARGET_MS = 250;

async function timeSkip() {
  const frame = () => new Promise(requestAnimationFrame);
  await frame();
  const [began, from] = [performance.now(), moonstage.snapshot.tick];
  dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", code: "Escape" }));
  while (moonstage.snapshot.inScene) await frame();
  await frame();
  if (moonstage.snapshot.tick - from < 60_000) throw new Error("less than a minute was skipped");
  return performance.now() - began;
}

export default async function skip() {
  const times = await withPlayer(crowd(20, "AddAnim(talk(21))"), (page, url) =>
    repeat(RUNS, async () => {
      await playToFirstLine(page, url);
      return page.evaluate(timeSkip);
    }),
  );
  const measured = `${median(times).toFixed(0)} ms (slowest of ${RUNS}: ${Math.max(...times).toFixed(0)})`;
  const target = `under ${TARGET_MS} ms`;
  return [{ what: "skipping a 60 s scene", measured, target, holds: median(times) < TARGET_MS }];
}
