// The fixture that authors import, tried on the campaign that `moonstage init` makes.
import { expect, test } from "moonstage/testing";

const INTRO = "templates/campaign/intro.lua";
const FLAWED = "test/fixtures/flawed.lua";

test("runs to a line, skips, and reads the result", async ({ mission }) => {
  await mission.load(INTRO);
  await mission.untilLine("Hello, Moss!");
  await expect(mission).not.toHaveSaid("You are late");
  await mission.skip();

  await expect(mission).toHaveSaid(/late\.$/, { by: "Moss" });
  await expect(mission).not.toHaveSaid("late", { by: "Pip" });
  await expect(mission).toHaveGearAt("Pip", { x: 1960 });
  await expect(mission).not.toHaveGearAt("Moss", { x: 1960 });
  await expect(mission).toSkipAsWatched();
  expect(await mission.lua("{AnimInProgress(), {theme = Theme}}")).toEqual([false, { theme: "Moonlit" }]);
});

test("presses real keys", async ({ mission }) => {
  await mission.load(INTRO);
  await mission.untilLine("Hello, Moss!");
  await mission.press("Escape");
  expect((await mission.snapshot()).inScene).toBe(false);

  await mission.advance(1_000);
  await mission.press("ArrowRight", 1_450);
  await expect(mission).toHaveGearAt("Moss", { x: 2090 }, { within: 4 });
});

test("takes the same screenshot however the tick was reached", async ({ mission }) => {
  await mission.load(INTRO);
  await mission.runTo(3_000);
  const earlier = await mission.screenshot();
  await mission.runTo(5_000);
  const stepped = await mission.screenshot();
  await mission.load(INTRO);
  await mission.runTo(5_000);

  expect((await mission.screenshot()).equals(stepped)).toBe(true);
  expect(earlier.equals(stepped)).toBe(false);
});

test("a failure tells what was said, and where Lua was", async ({ mission }) => {
  await mission.load(FLAWED, { variables: { campaign: { Guest: "Wren" } } });
  await mission.untilSceneEnd();

  await expect(expect(mission).toHaveSaid("Goodbye")).rejects.toThrow(/say "Goodbye"\n +\d+ ms {2}\[Welcome, Wren\]/);
  await expect(expect(mission).toSkipAsWatched()).rejects.toThrow(/Welcomed is unset, but "yes" when watched/);
  await expect(mission.lua("onAttack()")).rejects.toThrow(
    /flawed\.lua:\d+: boom\nLua traceback:\n +\S*flawed\.lua:\d+/,
  );
  await expect(mission.untilLine("Goodbye")).rejects.toThrow('Waited for the line "Goodbye"');
  await expect(mission.load("nowhere.lua")).rejects.toThrow(/^nowhere\.lua: /);
});
