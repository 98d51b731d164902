/* The two promises: what worked in a release still works, and what it stored still opens. */
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { surfaceOf } from "../released/surface.js";
import { serveStatic } from "../support/static-server.js";
import { Studio } from "../support/studio.js";

const ROOT = path.resolve(import.meta.dirname, "../..");
const RELEASED = path.join(ROOT, "test/released");

for (const { name } of readdirSync(RELEASED, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  const read = (file) => JSON.parse(readFileSync(path.join(RELEASED, name, file), "utf8"));

  test(`${name}'s exports, flags, Lua globals and fields are there, and its input log replays`, async () => {
    const now = await surfaceOf(ROOT, read("played.json"));
    const gone = Object.entries(read("surface.json")).flatMap(([part, names]) =>
      names.filter((old) => !now[part].includes(old)),
    );
    expect(gone).toEqual([]);
  });

  test(`${name}'s catalog, save and draft open`, async ({ page }) => {
    const site = test.info().outputPath("site");
    cpSync(path.join(ROOT, "dist/page"), site, { recursive: true });
    rmSync(path.join(site, "content"), { recursive: true, force: true });
    cpSync(path.join(RELEASED, name, "content"), path.join(site, "content"), { recursive: true });
    const url = await serveStatic(site);
    await page.addInitScript((stored) => Object.assign(localStorage, stored), read("storage.json"));

    await page.goto(url);
    await page.getByRole("button", { name: "Play", exact: true }).click();
    await expect(page.getByRole("log")).toContainText("Knock, knock.");
    expect(await page.evaluate(() => moonstage.snapshot.variables.campaign)).toEqual({ Gate: "open" });

    await page.goto(`${url}?studio`);
    await expect(new Studio(page).source).toContainText("Klopf, klopf: «süß».");
  });
}
