import { readFileSync } from "node:fs";
import { encodeWav, RATE } from "../../src/render/sound/synth.ts";
import { expect, fixture, test } from "./support/game.js";
import { drop, REHEARSAL, setHidden } from "./support/rehearsal.js";
import { listenIn } from "./support/speakers.js";

const AUDIBLE = 0.005;

/** A tone that is known by its length. */
const tone = (ms) => encodeWav(Float32Array.from({ length: (RATE * ms) / 1000 }, (_, at) => Math.sin(at / 10) / 2));

/** 1,100 ms long. */
const OGG_TONE = readFileSync(fixture("tone.ogg"));

const NOISY_SCENE = `${readFileSync(`${REHEARSAL}/stage.lua`)}
HedgewarsScriptLoad("/Scripts/Direct.lua")
function onGameStart()
  local steps = {
    { func = AnimMusic, args = { "tune.wav" } },
    { func = AnimAmbience, args = { "torn.wav" } },
    { func = AnimWait, args = { nil, 60000 } },
  }
  for count = 1, 50 do steps[#steps + 1] = { func = AnimSfx, args = { "bang.wav" } } end
  steps[#steps + 1] = { func = AnimMusic, args = { "encore.ogg" } }
  AddAnim(steps)
end
function onLeft() AnimSfx("bang.wav") end`;

test.beforeEach(({ page }) => page.addInitScript(listenIn));

/** Sound runs on the real clock, so frames are run until it has caught up. */
const hearing = (game, read) => expect.poll(() => game.advance(100).then(() => game.page.evaluate(read)));
const loudness = (game) => hearing(game, () => window.speakers.loudness());

test("sound starts with the first gesture, and stops for mute, pause, a hidden tab and the menu", async ({
  game,
  page,
}) => {
  await game.open(`${REHEARSAL}/drill.lua`);
  expect(await page.evaluate(() => window.speakers.connected())).toBe(false);
  await game.play();
  for (const key of ["v", "p"]) {
    await loudness(game).toBeGreaterThan(AUDIBLE);
    await game.press(key);
    await loudness(game).toBe(0);
    await game.press(key);
  }

  await loudness(game).toBeGreaterThan(AUDIBLE);
  await setHidden(page, true);
  await expect.poll(() => page.evaluate(() => window.speakers.loudness())).toBe(0);
  await setHidden(page, false);
  await loudness(game).toBeGreaterThan(AUDIBLE);
  await drop(page, { "other.lua": "" });
  await game.button("Leave and open").click();
  await loudness(game).toBe(0);
});

test("a campaign's own Ogg and WAV files play at the chosen volumes, a broken one is silent, and a skip sets off no burst", async ({
  game,
  page,
}) => {
  const heard = () => hearing(game, () => [...new Set(window.speakers.played)]);
  await game.open(REHEARSAL);
  await game.button("Settings").click();
  await page.getByLabel("Music").fill("0.2");
  await page.getByLabel("Effects").fill("0.8");
  const sounds = { "tune.wav": tone(1_000), "encore.ogg": OGG_TONE, "bang.wav": tone(4_000), "torn.wav": "RIFF" };
  await drop(page, { "noisy.lua": NOISY_SCENE, ...sounds });
  await expect(page.getByRole("heading", { name: "noisy" })).toBeVisible();
  await game.play();
  await game.advance(500);
  await heard().toContain(1_000);
  await loudness(game).toBeCloseTo(0.5 * 0.2);

  await page.evaluate(() => window.speakers.played.splice(0));
  await game.press("Escape");
  await heard().toEqual([1_100]);
  await game.advance(1_000);
  await game.press("ArrowLeft");
  await heard().toEqual([1_100, 4_000]);
  await loudness(game).toBeGreaterThan(0.5 * (0.8 - 0.2) - AUDIBLE);
});

test("an effect loops until it is stopped", async ({ game, page }) => {
  const script = `${readFileSync(`${REHEARSAL}/stage.lua`)}
    HedgewarsScriptLoad("/Scripts/Direct.lua")
    function onGameStart() AnimMusic(nil) AnimSfx("hum.wav", { loop = true, volume = 0.5 }) end
    function onLeft() AnimSfx("hum.wav", { stop = true }) end`;
  await game.open(REHEARSAL);
  await drop(page, { "humming.lua": script, "hum.wav": tone(100) });
  await expect(page.getByRole("heading", { name: "humming" })).toBeVisible();
  await game.play();
  await game.until(({ stage }) => stage.turn.timeLeft > 0);
  await hearing(game, () => window.speakers.played.filter((ms) => ms === 100).length).toBeGreaterThan(0);
  // It takes longer to come in than one round of it lasts.
  await loudness(game).toBeGreaterThan(0.1);
  await game.press("ArrowLeft");
  await loudness(game).toBe(0);
});
