// `node test/released/record.js CHECKOUT NAME` has a built release write test/released/NAME, which every later one must open.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { serveStatic } from "../support/static-server.js";
import { Studio } from "../support/studio.js";
import { built, surfaceOf } from "./surface.js";

const [root, name] = process.argv.slice(2);
const campaign = path.resolve(import.meta.dirname, "../fixtures/workshop");
const out = path.join(import.meta.dirname, name);
const write = (file, data) => writeFileSync(path.join(out, file), `${JSON.stringify(data, null, 1)}\n`);

const site = mkdtempSync(path.join(tmpdir(), "moonstage-"));
execFileSync(process.execPath, [built(root).command, "build", campaign, "--out", site]);
cpSync(path.join(site, "content"), path.join(out, "content"), { recursive: true });

const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
const url = await serveStatic(site);
await page.goto(url);
await page.getByRole("button", { name: "Play", exact: true }).click();
await page.getByRole("button", { name: "Skip" }).click();
await page.getByRole("button", { name: "Yes" }).click();
await page.keyboard.down("ArrowRight");
await page.waitForFunction(() => localStorage.getItem("moonstage.save")?.includes("open"));
await page.goto(`${url}?studio`);
const studio = new Studio(page);
await studio.replace("Knock, knock.", "Klopf, klopf: «süß».");
await studio.save();
await page.getByRole("button", { name: "Discard draft" }).waitFor();
write("storage.json", await page.evaluate(() => ({ ...localStorage })));
await browser.close();
rmSync(site, { recursive: true });

const files = { "gate.lua": readFileSync(path.join(campaign, "gate.lua"), "utf8") };
const mission = (await built(root).load(".")).startMission({ files, script: "gate.lua" });
for (const input of [{ kind: "skip" }, { kind: "choose", option: 1 }, { kind: "press", control: "right" }]) {
  mission.input(input);
  mission.advance(2_000);
}
const played = { files, script: "gate.lua", inputs: mission.inputs, until: mission.tick };
write("played.json", played);
write("surface.json", await surfaceOf(root, played));
