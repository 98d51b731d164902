import { mkdirSync, writeFileSync } from "node:fs";
import { encode } from "fast-png";
import { expect } from "./support/game.js";
import { directed, openHost, play, run, test } from "./support/pages.js";
import { test as studioTest } from "./support/studio.js";

const PNG = encode({ width: 1, height: 1, data: new Uint8Array(4) });
const TORN = PNG.slice(0, 40);
const showing = (...names) =>
  directed(
    `${names.map((name) => `act.sprite("${name}", { image = "${name}.png" })`).join("\n")}\nact.wait(60000) EndGame()`,
  );

const mission = (...names) => `${showing(...names)}\nfunction onGameTick() AnimUnWait() ShowAnimation() end`;

async function playIn(game, files) {
  const folder = test.info().outputPath("tale");
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
  await game.open(`${folder}/a.lua`);
  await game.play();
}

test("the player names a broken, a missing and an undownloadable picture, and plays on", async ({ game, page }) => {
  await page.route("**/far.png", (route) => route.fulfill({ status: 503 }));
  await playIn(game, { "a.lua": mission("torn", "gone", "far"), "torn.png": TORN, "far.png": PNG });
  const messages = async () => {
    await game.advance(50);
    return (await page.getByRole("alert").locator("p").allTextContents()).sort();
  };
  await expect
    .poll(messages, { timeout: 20_000 })
    .toEqual([
      "a.lua:3: torn.png cannot be shown: the PNG is damaged: it is cut short",
      "a.lua:4: there is no file gone.png",
      "a.lua:5: far.png cannot be shown: could not be loaded in 3 tries: the server answered 503",
    ]);
  await game.button("Dismiss").click();
  expect(await messages()).toEqual([]);
  expect((await game.snapshot()).inScene).toBe(true);
});

test("the player says that a script is empty", async ({ game, page }) => {
  await playIn(game, { "a.lua": "\n" });
  await expect(page.getByRole("alert")).toHaveText("a.lua: the script is empty, so there is nothing to play");
});

test("the plugin warns once of a broken picture, and of a frame that an atlas lacks", async ({ page, hostUrl }) => {
  await openHost(page, hostUrl);
  await page.evaluate(
    (files) => {
      window.warnings = [];
      host.moonstage.on("warning", ({ message, place }) => warnings.push(`${place.line}: ${message}`));
      for (const [name, bytes] of files) host.scene.cache.binary.add(name, new Uint8Array(bytes).buffer);
      host.scene.cache.text.add("a.json", '{ "frames": {} }');
    },
    Object.entries({ "torn.png": [...TORN], "a.png": [...PNG] }),
  );
  const lacking = 'act.sprite("a", { sheet = { image = "a.png", atlas = "a.json" }, frame = "run" })\nact.wait';
  await play(page, showing("torn").replace("act.wait", lacking));
  const warnings = () => run(page, 100).then(() => page.evaluate(() => warnings.toSorted()));
  const expected = [
    "3: torn.png cannot be shown: the PNG is damaged: it is cut short",
    '4: a.json cannot be shown: it has no frame "run"',
  ];
  await expect.poll(warnings).toEqual(expected);
  expect(await warnings()).toEqual(expected);
});

studioTest("the studio lists each picture's trouble once, until it is mended", async ({ studio, page }) => {
  await page.route("**/far.png*", (route) => route.abort());
  studio.write("campaign.ini", "MissionNum=1\n[Mission 1]\nScript=a.lua\n[Mission 2]\nScript=a.lua");
  studio.write("a.lua", mission("torn", "far"));
  studio.write("torn.png", TORN);
  studio.write("far.png", PNG);
  await studio.open();
  const problems = studio.problems.getByRole("listitem");
  const [leftOut, far] = [/MissionNum=1 leaves out/, /a\.lua:4.*far\.png cannot be shown: .*server does not answer/];
  await expect(problems).toHaveText([leftOut, /a\.lua:3.*torn\.png cannot be shown: the PNG is damaged/, far]);
  studio.write("torn.png", PNG);
  await expect(problems).toHaveText([leftOut, far]);
});
