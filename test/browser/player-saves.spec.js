import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, fixture, Game, test } from "./support/game.js";
import { drop, pick, REHEARSAL, setHidden, spoken, toFirstLine, winOpening } from "./support/rehearsal.js";

const VERSION_1 = fixture("saves/version-1.json");
const storedVariables = async (game) => (await game.stored()).campaigns.map(({ variables }) => variables);
const missions = (page) => page.getByRole("list", { name: "Missions" }).getByRole("button");

test("a win shows its result and opens the next mission, here, in another tab and after a reload", async ({
  game,
  page,
  context,
  serve,
}) => {
  const other = new Game(await context.newPage(), serve);
  await other.open(REHEARSAL);
  await expect(missions(other.page)).toHaveText([/Up next/, /Locked/, /Locked/]);
  await expect(missions(other.page).nth(1)).toBeDisabled();

  await page.bringToFront();
  await game.open(REHEARSAL);
  await game.play();
  await game.advance(250);
  await winOpening(game);
  await expect(page.getByRole("dialog", { name: "Bravo!" })).toContainText("You took <b>ten</b> steps.");
  await expect(page.getByRole("list", { name: "Scores" })).toHaveText("1Players12.500 s1Critics1 kill");
  await game.play("Next mission");
  await expect(page).toHaveTitle(/^Drill/);
  expect((await game.snapshot()).variables.campaign).toEqual({ Visits: "1", Gift: "lantern", Progress: "1" });

  await expect(missions(other.page)).toHaveText([/Won/, /Up next/, /Locked/]);
  await other.button("Settings").click();
  await other.page.getByLabel("Mute").check();
  await expect(game.button("Mute")).toHaveAttribute("aria-pressed", "true");
  await page.reload();
  await expect(missions(page)).toHaveText([/Won/, /Up next/, /Locked/]);
});

test("a reload in mid-scene keeps what was saved before it, and nothing of the scene", async ({ game, page }) => {
  await toFirstLine(game);
  await game.until(({ variables }) => variables.campaign.Gift);
  await page.reload();
  expect(await storedVariables(game)).toEqual([{ Visits: "1" }]);
});

test("a save is imported, exported, and erased only when that is confirmed", async ({ game, page }) => {
  await game.open(REHEARSAL);
  await game.button("Settings").click();
  await pick(game, "Import save", { name: "odd.json", mimeType: "application/json", buffer: Buffer.from("[]") });
  await expect(page.getByRole("status")).toContainText("Nothing was imported. odd.json: it is damaged");
  await pick(game, "Import save", VERSION_1);
  await expect(page.getByLabel("Music")).toHaveValue("0.25");
  const download = page.waitForEvent("download");
  await game.button("Export save").click();
  const read = (file) => JSON.parse(readFileSync(file, "utf8"));
  expect(read(await (await download).path())).toEqual(read(VERSION_1));

  await game.button("Close").click();
  await expect(missions(page)).toHaveText([/Won/, /Up next/, /Locked/]);
  await game.button("Start over").click();
  await game.button("Cancel").click();
  expect(await storedVariables(game)).toHaveLength(1);
  await game.button("Start over").click();
  await game.button("Erase progress").click();
  await expect(missions(page)).toHaveText([/Up next/, /Locked/, /Locked/]);
});

test("a newer save is reported and kept while play goes on", async ({ game, page }) => {
  await page.addInitScript(() => localStorage.setItem("moonstage.save", '{"version":2}'));
  await toFirstLine(game);
  await expect(page.getByRole("alert")).toContainText("from a newer Moonstage");
  expect(await game.stored()).toEqual({ version: 2 });
});

for (const [trouble, sabotage] of [
  [
    "full",
    () => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          for (;;) localStorage.setItem(`${localStorage.length}`, "x".repeat(size));
        } catch {}
      }
    },
  ],
  [
    "blocked",
    () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      }),
  ],
]) {
  test(`when storage is ${trouble} the player is told, and progress lasts for the visit`, async ({ game, page }) => {
    await page.addInitScript(sabotage);
    await toFirstLine(game);
    await expect(page.getByRole("alert")).toContainText("Progress cannot be saved");
    await game.press("p");
    await game.play("Restart");
    expect((await game.snapshot()).variables.campaign.Visits).toBe("2");
  });
}

test("a dropped zip and a picked folder play, and cannot reach the variables of their namesake", async ({
  game,
  page,
}) => {
  await toFirstLine(game);
  const names = ["campaign.ini", "stage.lua", "opening.lua", "drill.lua", "fright.lua"];
  const files = Object.fromEntries(names.map((name) => [`rehearsal/${name}`, readFileSync(`${REHEARSAL}/${name}`)]));
  await drop(page, { "rehearsal.zip": zipSync(files) });
  await game.button("Leave and open").click();
  await game.play();
  expect((await game.snapshot()).variables.campaign).toEqual({ Visits: "1" });
  expect(await storedVariables(game)).toEqual([{ Visits: "1" }, { Visits: "1" }]);

  await page.reload();
  await game.button("Campaigns").click();
  await pick(game, "Open a folder", REHEARSAL);
  await game.button("Campaigns").click();
  await expect(page.getByRole("dialog").getByRole("button", { name: "Rehearsal" })).toHaveCount(2);
});

/** A script that plays `scene` after a moment of play, and then ends with a win. */
const storyOf = (scene) => `
  HedgewarsScriptLoad("/Scripts/Animate.lua")
  HedgewarsScriptLoad("/Scripts/Direct.lua")
  function onGameInit()
    GameFlags = gfOneClanMode
    AddTeam("Red", -1, "Simple", "Island", "Default")
    hero = AddHog("Hero", 0, 100, "NoHat")
  end
  function onGameTick()
    AnimUnWait()
    if ShowAnimation() then ExecuteAfterAnimations() CheckEvents() end
  end
  local function finish() SaveCampaignVar("Progress", "1") EndGame() end
  local function begin() AddScene(function(act) ${scene} end) AddFunction({ func = finish }) end
  function onGameStart() AddEvent(function() return GameTime > 1500 end, {}, begin, {}) end`;
const VICTORY = storyOf('act.say(hero, "Hurrah!", SAY_SAY, 9000)');
const speaks = ({ story }) => story.bubbles.length > 0;

async function dropIntro(game, source) {
  await drop(game.page, { "intro.lua": source });
  await expect(game.page.getByRole("heading", { name: "intro" })).toBeVisible();
}

for (const [leaving, leave] of [
  ["a reload", ({ page }) => page.reload()],
  ["a hidden tab", ({ page }) => setHidden(page, true)],
  ["Quit", (game) => game.press("p").then(() => game.button("Quit to menu").click())],
]) {
  test(`${leaving} in a victory scene keeps the win`, async ({ game }) => {
    await game.open(REHEARSAL);
    await dropIntro(game, VICTORY);
    await game.play();
    await game.until(speaks);
    expect(await game.stored()).toBeNull();
    await leave(game);
    expect(await storedVariables(game)).toEqual([{ Progress: "1" }]);
  });
}

test("an answer outlasts a reload, and Restart asks again", async ({ game, page }) => {
  const source = storyOf(`local pets = { "Cat", "Dog" }
    SaveCampaignVar("Pet", pets[act.choice("Which?", pets)])
    act.say(hero, GetCampaignVar("Pet"), SAY_SAY, 5000)
    act.choice("Go on?", { "Yes" })`);
  const asks = ({ direction }) => direction.prompt;
  await game.open(REHEARSAL);
  await dropIntro(game, source);
  await game.play();
  await game.until(asks);
  await game.advance(1_000);
  await game.press("2");
  await game.until(speaks);

  await page.reload();
  await expect(game.button("Play")).toBeVisible();
  await dropIntro(game, source);
  await game.play();
  await game.until(speaks);
  expect(await spoken(game)).toEqual(["Dog"]);
  await game.press("p");
  await game.play("Restart");
  expect((await game.until(asks)).direction.prompt.question).toBe("Which?");
});

test("an import that would erase progress asks first, and is undone after a reload", async ({ game, page }) => {
  const later = JSON.parse(readFileSync(VERSION_1, "utf8"));
  later.campaigns[0].variables.Progress = "2";
  await game.open(REHEARSAL);
  await page.evaluate((text) => localStorage.setItem("moonstage.save", text), JSON.stringify(later));
  await game.button("Settings").click();
  await pick(game, "Import save", VERSION_1);
  await expect(page.getByRole("dialog", { name: "Replace your progress?" })).toContainText("2 of 3 won here, 1 in the");
  await game.button("Cancel").click();
  expect(await game.stored()).toEqual(later);
  await pick(game, "Import save", VERSION_1);
  await game.button("Replace progress").click();
  expect(await storedVariables(game)).toMatchObject([{ Progress: "1" }]);

  await page.reload();
  await game.button("Settings").click();
  await game.button("Undo import").click();
  expect(await game.stored()).toEqual(later);
  await expect(game.button("Undo import")).toBeHidden();
});

test("Back pauses a mission each time, and leaves the site from the menu", async ({ game, page }) => {
  const back = () => page.evaluate(() => history.back());
  await toFirstLine(game);
  for (let presses = 0; presses < 2; presses++) {
    await back();
    await expect(page.getByRole("dialog", { name: "Paused" })).toBeVisible();
    await page.waitForFunction(() => history.state);
    await game.advance(750);
    await game.button("Resume").click();
  }
  expect(await spoken(game)).toEqual(["Good evening."]);
  await game.press("p");
  await game.button("Quit to menu").click();
  await back();
  await expect(page).toHaveURL("about:blank");
});

test("a file dropped on a mission asks before it ends it", async ({ game, page }) => {
  await toFirstLine(game);
  await drop(page, { "intro.lua": VICTORY });
  await expect(page.getByRole("dialog", { name: "Leave this mission?" })).toBeVisible();
  await game.advance(3_000);
  await game.button("Cancel").click();
  await game.advance(250);
  expect(await spoken(game)).toEqual(["Good evening."]);
});

test("another script of the same name has its own save, unless the player says otherwise", async ({ game, page }) => {
  const won = page.getByText("1 of 1 won");
  await game.open(REHEARSAL);
  await dropIntro(game, VICTORY);
  await game.play();
  await game.until(speaks);
  await drop(page, { "intro.lua": `-- Edited.\n${VICTORY}` });
  await game.button("Leave and open").click();
  await expect(won).toBeVisible();

  await dropIntro(game, 'SaveCampaignVar("Mood", "cross")');
  await expect(won).toBeHidden();
  await game.button("Use that save").click();
  await expect(won).toBeVisible();
});
