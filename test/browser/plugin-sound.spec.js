// The plugin's sound, judged by the samples that come out.
import { encodeWav, RATE } from "../../src/render/sound/synth.ts";
import { expect } from "./support/game.js";
import { openHost, play, test } from "./support/pages.js";
import { listenIn } from "./support/speakers.js";

const AUDIBLE = 0.005;
/** Half a second of a whole number of waves. */
const TONE = encodeWav(Float32Array.from({ length: RATE / 2 }, (_, at) => Math.sin((at * Math.PI) / 40) / 2));

const scene = (...steps) => `HedgewarsScriptLoad("/Scripts/Direct.lua")
AddAnim({ ${steps.join(", ")}, { func = AnimWait, args = { nil, 600000 } } })`;
const music = (name) => `{ func = AnimMusic, args = { "${name}" } }`;
const effect = (name) => `{ func = AnimSfx, args = { "${name}" } }`;

const loudness = (page) => expect.poll(() => page.evaluate(() => speakers.loudness()));
const loadedSounds = (page) => expect.poll(() => page.evaluate(() => window.Howler?._howls.length));

test.beforeEach(async ({ game: { page }, hostUrl }) => {
  await page.addInitScript(listenIn);
  await openHost(page, hostUrl);
  await page.mouse.click(1, 1);
  await page.evaluate(
    (tone) => {
      host.scene.cache.binary.add("tone.wav", Uint8Array.from(tone).buffer);
      host.scene.cache.binary.add("torn.wav", new ArrayBuffer(9));
      // Sound runs on the real clock, so the game must too.
      host.scene.game.loop.wake();
    },
    [...TONE],
  );
});

test("each script frees its sounds, when it is stopped and when the game is destroyed", async ({ page }) => {
  const noisy = scene(
    music("moonlit"),
    "{ func = AnimWait, args = { nil, 2000 } }",
    ...["bell", "tone.wav", "torn.wav"].map(effect),
  );
  for (const end of [() => host.moonstage.stop(), () => host.scene.game.destroy(true)]) {
    await play(page, noisy);
    await loadedSounds(page).toBe(3);
    await loudness(page).toBeGreaterThan(AUDIBLE);
    await page.evaluate(end);
    await loudness(page).toBe(0);
    await loadedSounds(page).toBe(0);
  }
});

test("an effect on a script's first tick is heard", async ({ page }) => {
  await page.evaluate(() => host.scene.game.loop.sleep());
  await play(page, scene(effect("bell")));
  const frameThenListen = () => page.evaluate(() => host.run(20).then(() => speakers.loudness()));
  await expect.poll(frameThenListen, { intervals: [200] }).toBeGreaterThan(AUDIBLE);
});

test("the host's Howler keeps its settings and its sounds, and its volume applies", async ({ page }) => {
  const settings = () => page.evaluate(() => [Howler.volume(), Howler.autoUnlock, Howler.autoSuspend]);
  await page.evaluate(async () => (await host.importHowler()).Howler.volume(0.25));
  await play(page, scene(music("tone.wav")));
  await loudness(page).toBeCloseTo(0.5 * 0.25);
  expect(await settings()).toEqual([0.25, true, true]);

  // Howler may close its context at a host's first sound, as it does here.
  await page.evaluate(() => Howler.unload());
  await expect.poll(() => page.evaluate(() => Howler._howls.filter((howl) => howl.playing()).length)).toBe(1);

  await page.evaluate(() => void new Howl({ src: "own.wav", preload: false }));
  await page.evaluate(() => host.moonstage.stop());
  await expect.poll(() => page.evaluate(() => Howler._howls.map((howl) => howl._src))).toEqual([["own.wav"]]);
});

for (const [name, step, lengthMs] of [
  ["a file", music("tone.wav"), 500],
  ["built-in music", `{ func = AnimMusic, args = { "battle", { pitch = 4 } } }`, 8_000],
]) {
  test(`${name} loops with no gap`, async ({ page }) => {
    await play(page, scene(step));
    await loudness(page).toBeGreaterThan(AUDIBLE);
    await page.evaluate(() => speakers.record());
    const recorded = () => page.evaluate(() => speakers.recorded);
    await expect.poll(async () => (await recorded()).heardMs, { timeout: 60_000 }).toBeGreaterThan(lengthMs + 1_500);
    expect((await recorded()).longestGapMs).toBeLessThan(2);
  });
}

test("music begins within a few frames, though they leave no time between them", async ({ page }) => {
  await page.evaluate(() => {
    window.silentFrames = 0;
    host.scene.events.on("update", () => {
      if (speakers.loudness() > 0) return;
      silentFrames++;
      for (const end = performance.now() + 400; performance.now() < end; );
    });
  });
  await play(page, scene(music("moonlit")));
  await expect.poll(() => page.evaluate(() => speakers.loudness()), { timeout: 100_000 }).toBeGreaterThan(0);
  expect(await page.evaluate(() => silentFrames)).toBeLessThan(25);
});
