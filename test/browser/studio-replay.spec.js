import { expect, test } from "./support/studio.js";

/** A long scene, which half way through loads a file whose name no prefetch can know. */
const script = (take) => `HedgewarsScriptLoad("/Scripts/Animate.lua")
HedgewarsScriptLoad("/Scripts/Direct.lua")
local pip
function onGameInit()
  MapGen, GameFlags, MinesNum, Explosives, TurnTime = mgDrawn, gfOneClanMode, 0, 0, MAX_TURN_TIME
  AddPoint(100, 1500, 10) AddPoint(3900, 1500) FlushPoints()
  AddTeam("Friends", -1, "Simple", "Island", "Default")
  pip = AddHog("Pip", 0, 100, "NoHat")
  SetGearPosition(pip, 1000, 1435)
  AnimInit(true)
end
function onGameStart()
  AddScene(function(act)
    act.wait(30000)
    HedgewarsScriptLoad("/Scripts/" .. "part${take}" .. ".lua")
    act.wait(30000)
    act.say(pip, "Take ${take}.", SAY_SAY, 9000)
  end)
end
function onGameTick() AnimUnWait() ShowAnimation() end
`;

test.beforeEach(async ({ studio }) => {
  for (const take of [1, 2, 3]) studio.write(`Scripts/part${take}.lua`, "");
  studio.write("gate.lua", script(1));
  await studio.open();
});

test("a long replay shows its progress, and the next edit cancels it", async ({ studio, page }) => {
  const progress = page.getByRole("progressbar", { name: "Replaying" });
  await studio.goTo("Pip: Take 1.");
  const tick = await studio.tick();

  // Holding back the file stops the replay half way, however fast the machine is.
  const held = new Promise((resolve) => page.route("**/part2.lua", resolve));
  studio.write("gate.lua", script(2));
  const request = await held;
  await expect(progress).toBeVisible();
  expect(await progress.evaluate(({ position }) => position)).toBeCloseTo(0.5, 1);
  await expect(page.getByRole("log")).toHaveText("Pip: Take 1.");

  await studio.replace("Take 2.", "Take 3.");
  await studio.replace("part2", "part3");
  await studio.save();
  await expect(page.getByRole("log")).toHaveText("Pip: Take 3.");
  await expect(progress).toBeHidden();

  await request.continue();
  await (await request.request().response()).finished();
  await expect(studio.problems).toContainText("None found");
  expect(await studio.tick()).toBe(tick);
  await expect(page.getByRole("log")).toHaveText("Pip: Take 3.");
});
