import { once } from "node:events";
import { cpSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { encode } from "fast-png";
import { startServer } from "../support/cli.js";
import { Studio } from "../support/studio.js";
import { fixture } from "./support/game.js";
import { drop } from "./support/rehearsal.js";
import { expect, test } from "./support/studio.js";

const PICTURE = Buffer.from(encode({ width: 2, height: 2, data: new Uint8Array(16).fill(200) }));
const listed = (page) => page.getByRole("navigation", { name: "Files" }).locator(".file");
const at = (studio, file) => path.join(studio.folder, file);

async function answer(studio, name, verb) {
  await studio.page.getByRole("dialog").getByRole("textbox", { name: "Name" }).fill(name);
  await studio.page.getByRole("dialog").getByRole("button", { name: verb }).click();
}

test.beforeEach(({ studio }) => studio.open());

test("files are added by drop and by button, shown, renamed and deleted", async ({ studio, page }) => {
  await drop(page, { "moon.png": PICTURE, "page.html": "no" }, ".studio");
  await expect(page.getByRole("alert")).toContainText("page.html: the studio writes only texts, pictures and sounds");
  const chooser = page.waitForEvent("filechooser");
  await studio.button("Add pictures, sounds or scripts").click();
  await (await chooser).setFiles(fixture("tone.ogg"));
  await expect(listed(page)).toHaveText(["campaign.ini", "gate.lua", "moon.png", "tone.ogg"]);
  expect(readFileSync(at(studio, "moon.png"))).toEqual(PICTURE);

  await drop(page, { "gate.lua": "-- another" }, ".studio");
  await studio.button("Cancel").click();
  expect(studio.read("gate.lua")).toContain("Knock, knock.");

  await studio.button("moon.png").click();
  await expect(page.getByRole("img", { name: "moon.png" })).toHaveJSProperty("naturalWidth", 2);
  await page.getByRole("dialog").getByRole("button", { name: "Rename" }).click();
  await answer(studio, "tone.ogg", "Rename");
  await expect(page.getByRole("dialog")).toContainText("there is already a file of that name");
  await answer(studio, "art/sun", "Rename");
  await studio.button("tone.ogg").click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await page.getByRole("dialog", { name: "Delete tone.ogg?" }).getByRole("button", { name: "Delete" }).click();
  await expect(listed(page)).toHaveText(["campaign.ini", "gate.lua", "sun.png"]);
  await expect
    .poll(() => ["art/sun.png", "moon.png", "tone.ogg"].map((file) => existsSync(at(studio, file))))
    .toEqual([true, false, false]);
});

test("a new script is listed as a mission, and a renamed one stays listed with its edits", async ({ studio, page }) => {
  const missions = page.getByRole("combobox", { name: "Mission" }).locator("optgroup").first().locator("option");
  await studio.button("New file").click();
  await answer(studio, "second", "Create");
  await expect(missions).toHaveText(["At the gate", "second"]);

  await studio.button("gate.lua").click();
  await studio.replace("Knock, knock.", "Not saved yet.");
  await studio.button("Rename").click();
  await answer(studio, "door", "Rename");
  await expect(listed(page)).toHaveText(["campaign.ini", "door.lua", "second.lua"]);
  await expect(studio.source).toContainText("Not saved yet.");
  await studio.save();
  await studio.goTo("Pip: Not saved yet.");
  expect(studio.read("campaign.ini")).toMatch(/Script=door\.lua.*Script=second\.lua/s);
  await expect(studio.problems).toContainText("None found");
});

test("edits follow a file that is renamed outside, and stay in reach if it is deleted", async ({ studio, page }) => {
  writeFileSync(at(studio, "notes.txt"), "plan");
  await studio.button("notes.txt").click();
  await studio.replace("plan", "better plan");
  await studio.button("gate.lua").click();
  renameSync(at(studio, "notes.txt"), at(studio, "plan.txt"));
  await expect(listed(page)).toHaveText(["campaign.ini", "gate.lua", "plan.txt"]);

  rmSync(at(studio, "plan.txt"));
  await page.locator(".file.gone").click();
  await expect(studio.source).toHaveText("better plan");
  await studio.button("Bring it back").click();
  await expect(page.getByText("Saved on disk")).toBeVisible();
  expect(studio.read("plan.txt")).toBe("better plan");
});

test("a deleted file that was only viewed is no conflict, and does not come back", async ({ studio, page }) => {
  writeFileSync(at(studio, "notes.txt"), "plan");
  await studio.button("notes.txt").click();
  await expect(studio.source).toHaveText("plan");
  rmSync(at(studio, "notes.txt"));
  await expect(page.getByRole("alert")).toContainText("This file is gone.");
  await studio.button("gate.lua").click();
  await studio.replace("Knock, knock.", "Ding dong.");
  await studio.save();
  await studio.goTo("Pip: Ding dong.");
  await expect(listed(page)).toHaveText(["campaign.ini", "gate.lua"]);
});

test("a tab never saves into another folder on its port, and goes on when its own is back", async ({
  studio,
  page,
}) => {
  const other = test.info().outputPath("other/workshop");
  cpSync(studio.folder, other, { recursive: true });
  async function serve(folder) {
    const { port } = new URL(await studio.server.url);
    await once(studio.server.child.kill() && studio.server.child, "exit");
    studio.server = startServer(["studio"], folder, port);
    await studio.server.url;
  }
  await studio.replace("Knock, knock.", "Mine.");
  await serve(other);
  await studio.save();
  await expect(page.getByText("Not saved: gate.lua: this address now serves something else")).toBeVisible();
  await expect(page.getByText(/Nothing can be saved for now: this address/)).toBeVisible();
  expect(new Studio(page, other).read("gate.lua")).not.toContain("Mine.");

  await serve(studio.folder);
  await studio.save();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect.poll(() => studio.read("gate.lua")).toContain("Mine.");
});

test("saving works with seven tabs open", async ({ studio, page, context }) => {
  for (let tab = 0; tab < 6; tab++) {
    const another = await context.newPage();
    await another.setViewportSize({ width: 400, height: 300 });
    await another.goto(await studio.server.url);
    await expect(another.getByText("Saved on disk")).toBeAttached();
  }
  await page.bringToFront();
  await studio.replace("Knock, knock.", "Ding dong.");
  await studio.save();
  await expect.poll(() => studio.read("gate.lua")).toContain("Ding dong.");
});

test("a reload keeps the place, the inputs and the variables", async ({ studio, page }) => {
  const mood = (await studio.inspect("Variables")).getByRole("textbox", { name: "Mood at the start" });
  await mood.fill("cross");
  await mood.press("Enter");
  await studio.goTo("Moss: Go away.");
  await studio.goTo("Tell him?");
  await page.getByRole("group", { name: "Tell him?" }).getByRole("button", { name: "No" }).click();
  await expect(page.getByRole("log")).toContainText("Pip: Nobody.");
  await studio.goTo("Pip: Nobody.");
  const tick = await studio.tick();

  await page.reload();
  await expect(page.getByRole("log").locator("p")).toContainText(["Go away.", "Nobody."]);
  expect(await studio.tick()).toBe(tick);
});

test("a test is recorded from the edits, once saved, and is then listed", async ({ studio, page }) => {
  await studio.goTo("Moss: Who is there?");
  await studio.replace("Knock, knock.", "Ding dong.");
  await studio.button("Record test").click();
  await studio.button("Save and record").click();
  await studio.button("Save test").click();
  await studio.button("Done").click();
  await page.reload();
  await studio.button("gate-plays-as-recorded.spec.js").click();
  await expect(studio.source).toContainText('toHaveSaid("Ding dong."');
});

test("a misspelt name gets its hint with the playhead past the step that it breaks", async ({ studio, page }) => {
  await studio.goTo("Pip: It is Pip.");
  await studio.replace('if GetCampaignVar("Mood")', 'if GetCampainVar("Mood")');
  await studio.save();
  await expect(studio.problems).toContainText("did you mean GetCampaignVar?");
  await expect(page.getByRole("region", { name: "Preview" }).getByRole("alert")).toContainText("did you mean");
});
