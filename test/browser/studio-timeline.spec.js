import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { launchOptions } from "../support/chromium.js";
import { whileInstalled } from "./support/install.js";
import { expect, test } from "./support/studio.js";

const ROOT = path.resolve(import.meta.dirname, "../..");
const pipsX = async (studio) =>
  Number(await studio.page.getByRole("row", { name: /^Pip/ }).getByRole("cell").nth(2).textContent());

test.beforeEach(({ studio }) => studio.open());

test("the playhead drags both ways, and moves by frame and by step", async ({ studio, page }) => {
  const { mouse, keyboard } = page;
  await mouse.move(...(await studio.pointOf(500)));
  await mouse.down();
  await mouse.move(...(await studio.pointOf(2_800)), { steps: 4 });
  await expect(studio.running).toHaveText([/Who is there/]);
  await expect.poll(() => pipsX(studio)).toBe(1040);
  await mouse.move(...(await studio.pointOf(500)), { steps: 4 });
  await mouse.up();
  const tick = await studio.tick();
  expect(Math.abs(tick - 500)).toBeLessThan(20);
  await expect(studio.running).toHaveText([/Knock, knock/]);
  await expect.poll(() => pipsX(studio)).toBe(1000);

  await keyboard.press("Home");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) await keyboard.press(key);
  expect(await studio.tick()).toBe(50);
  await studio.button("Next step").click();
  await expect(studio.running).toHaveText([/act.walk/, /Who is there/]);
  await studio.button("Next step").click();
  await expect(studio.running).toHaveText([/act.choice/]);
  await studio.button("Previous step").click();
  await expect(studio.running).toHaveText([/act.walk/, /Who is there/]);

  await page.locator(".step-mark").first().click();
  await expect(studio.running).toHaveText([/Knock, knock/]);
  await page.getByLabel("Speed").selectOption("8×");
  await studio.button("Play").click();
  await expect(page.getByRole("log")).toContainText("It is Pip.");
  await studio.button("Pause").click();
  expect(await studio.tick()).toBe(await studio.tick());
});

test("the inspector shows the run, and a variable or an answer picks another branch", async ({ studio, page }) => {
  await expect((await studio.inspect("Tracker")).getByRole("cell")).toHaveText(["Moss", "keys", "3"]);
  await expect((await studio.inspect("Events")).getByRole("cell")).toHaveText([/gate.lua:19/, /gate.lua:21/, "once"]);

  await studio.goTo("Tell him? → Yes");
  await page.getByRole("group", { name: "Tell him?" }).getByRole("button", { name: "No" }).click();
  await expect(page.getByRole("log")).toContainText("Pip: Nobody.");
  await studio.goTo("Pip: Nobody.");

  const mood = (await studio.inspect("Variables")).getByLabel("Mood at the start");
  await mood.fill("cross");
  await mood.press("Enter");
  await expect(page.getByRole("log")).toContainText(/Go away.*Nobody/);

  await studio.button("Forget 1 input").click();
  await expect(page.getByRole("log")).toContainText(/Go away.*It is Pip/);

  await studio.replace("1060", " ");
  await studio.stage.click();
  const point = await page.getByLabel("World coordinates").textContent();
  const [x, y] = point.split(", ").map(Number);
  expect(Math.hypot(x - 1095, y - 1435), point).toBeLessThan(100);
  await studio.button("Insert").click();
  await expect(studio.source).toContainText(`GetX(pip) >  ${point} end`);
});

test("what the author plays is recorded as a test, which passes until the story changes", async ({ studio, page }) => {
  await studio.goTo("Tell him?");
  await page.getByRole("group", { name: "Tell him?" }).getByRole("button", { name: "No" }).click();
  await expect(page.getByRole("log")).toContainText("Nobody.");
  await expect(page.getByRole("button", { name: /^Skip/ })).toBeHidden();
  await page.getByLabel("Speed").selectOption("4×");
  await studio.stage.focus();
  await page.keyboard.down("ArrowRight");
  await expect(page.getByRole("log")).toContainText("Come in, then.");
  await page.keyboard.up("ArrowRight");

  await studio.button("Record test").click();
  await page.getByLabel("Name", { exact: true }).last().fill("Pip gets in");
  await studio.button("Save test").click();
  await expect(page.getByRole("dialog")).toContainText("Saved as test/pip-gets-in.spec.js");
  expect(studio.read("test/pip-gets-in.spec.js")).toMatch(/option: 2.*control: "right".*Come in.*Gate: "open"/s);
  await page.goto("about:blank");

  writeFileSync(path.join(studio.folder, "package.json"), '{ "type": "module" }');
  cpSync(path.join(ROOT, "templates/campaign/playwright.config.js"), path.join(studio.folder, "playwright.config.js"));
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, CHROMIUM_PATH: launchOptions.executablePath };
  const command = [path.join(ROOT, "node_modules/@playwright/test/cli.js"), "test", "--timeout", "0"];
  const runTests = () =>
    whileInstalled(
      studio.folder,
      () => spawnSync(process.execPath, command, { cwd: studio.folder, env, encoding: "utf8" }).stdout,
    );
  expect(runTests()).toContain("1 passed");
  studio.changeOnDisk("gate.lua", '"open"', '"ajar"');
  expect(runTests()).toMatch(/ajar.*1 failed/s);
});
