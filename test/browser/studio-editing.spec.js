import { expect, test } from "./support/studio.js";

test.beforeEach(({ studio }) => studio.open());

test("saving replays to the same step, and a broken script keeps the last good picture", async ({ studio, page }) => {
  const said = page.getByRole("log").locator("p");
  await studio.goTo("Moss: Who is there?");
  const tick = await studio.tick();

  await studio.replace('knock.", SAY_SAY, 1000)', 'knock.", SAY_SAY, 1000)\n  act.say(pip, "Hello?", SAY_SAY, 1500)');
  await studio.replace("Who is there?", "Who goes there?");
  await studio.save();
  await expect(said).toHaveText(["Pip: Knock, knock.", "Pip: Hello?", "Moss: Who goes there?"]);
  expect(await studio.tick()).toBe(tick + 1500);
  await expect(studio.running).toHaveText([/act.walk/, /Who goes there/]);
  expect(studio.read("gate.lua")).toContain("Who goes there?");

  const faultBox = page.getByRole("region", { name: "Preview" }).getByRole("alert");
  const faultyLine = page.locator(".cm-line:has(.cm-lintRange-error)");
  let last = 'act.say(pip, "Hello?"';
  for (const [broken, reason] of [
    ['act.say(pip "Hello?" "', /gate.lua:9: unfinished string/],
    ['act.sey(pip, "Hello?"', /gate.lua:9: .*did you mean "?say/],
  ]) {
    await studio.replace(last, broken);
    await studio.save();
    await expect(faultBox).toContainText(reason);
    await expect(faultyLine).toContainText(broken);
    expect(await studio.tick()).toBe(tick + 1500);
    await expect(said).toHaveCount(3);
    last = broken;
  }

  await studio.replace(last, 'act.say(pip, "Anyone?"');
  await studio.save();
  await expect(said).toHaveText([/Knock/, "Pip: Anyone?", /Who goes there/]);
  await expect(faultBox).toBeHidden();
  await expect(studio.problems).toContainText("None found");
});

test("the editor completes and explains, and marks what check finds", async ({ studio, page }) => {
  const offered = page.getByRole("listbox", { name: "Completions" }).getByRole("option").first();
  await studio.replace("act.switchHog(pip)", "act.switchHog(pip)\n  ");
  await page.keyboard.type("act.came");
  await expect(offered).toContainText("camera(ms");
  await expect(page.locator(".help-card")).toContainText("Moves the camera");
  await page.keyboard.type("ra(900, {zoo");
  await expect(offered).toHaveText("zoom");
  await expect(page.locator(".hint-bar mark")).toHaveText("[options]");
  await page.keyboard.type("m = 2}) SetGearPos");
  await expect(offered).toContainText("SetGearPos");

  await studio.replace("2}) SetGearPos", "2})");
  await studio.replace('HogSay(moss, "Come', 'HogSay(mosss, "Come');
  await studio.save();
  await expect(studio.problems).toContainText("gate.lua:24: mosss is not defined; did you mean moss?");
  await expect(page.locator(".cm-lintRange-error").first()).toContainText("HogSay");

  await page.locator(".cm-line").getByText("SaveCampaignVar").hover();
  await expect(page.locator(".help-card")).toContainText("SaveCampaignVar(name, value)");
});

test("a change made in another editor is taken up, and never overwritten unasked", async ({ studio, page }) => {
  await studio.goTo("Pip: Knock, knock.");
  studio.changeOnDisk("gate.lua", "Knock, knock.", "Ding dong.");
  await expect(page.getByRole("log")).toHaveText("Pip: Ding dong.");
  await expect(studio.source).toContainText("Ding dong.");

  await studio.replace("Ding dong.", "Mine.");
  studio.changeOnDisk("gate.lua", "Ding dong.", "Theirs.");
  await expect(page.getByText("This file has changed outside the studio.")).toBeVisible();
  await studio.save();
  await studio.button("Cancel").click();
  await expect(studio.source).toContainText("Mine.");
  expect(studio.read("gate.lua")).toContain("Theirs.");

  await studio.save();
  await studio.button("Load theirs").click();
  await expect(studio.source).toContainText("Theirs.");
  await studio.source.press("ControlOrMeta+z");
  await expect(studio.source).toContainText("Mine.");

  studio.changeOnDisk("gate.lua", "Theirs.", "Theirs again.");
  await studio.save();
  await studio.button("Overwrite").click();
  await expect(page.getByRole("log")).toHaveText("Pip: Mine.");
  expect(studio.read("gate.lua")).toContain("Mine.");
});
