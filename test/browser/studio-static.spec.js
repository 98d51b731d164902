import { readFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { moonstage } from "../support/cli.js";
import { serveStatic } from "../support/static-server.js";
import { expect, test } from "./support/studio.js";

test("a static site has the studio too, which a player never downloads", async ({ studio, page }) => {
  const site = test.info().outputPath("site");
  expect(moonstage(["build", studio.folder, "--out", site]).status).toBe(0);
  const fetched = [];
  page.on("request", (request) => /\.(js|css)$/.test(request.url()) && fetched.push(path.basename(request.url())));
  const studioCode = () =>
    fetched.filter((file) =>
      /cm-editor|moonstage drafts|Record test|dangerouslySetInnerHTML|preact-signals/.test(
        readFileSync(path.join(site, "assets", file)),
      ),
    );

  const url = await serveStatic(site);
  await page.goto(url);
  await studio.button("Play").click();
  await expect(page.getByRole("log")).toContainText("Knock, knock.");
  expect(studioCode()).toEqual([]);

  await page.goto(url);
  await page.getByRole("link", { name: "Studio" }).click();
  await studio.goTo("Pip: Knock, knock.");
  expect(studioCode()).not.toEqual([]);
  await studio.replace("Knock, knock.", "Ding dong.");
  await studio.save();
  await expect(page.getByRole("log")).toHaveText("Pip: Ding dong.");

  await page.reload();
  await expect(studio.source).toContainText("Ding dong.");
  const [download] = await Promise.all([page.waitForEvent("download"), studio.button("Export zip").click()]);
  const files = unzipSync(readFileSync(await download.path()));
  const names = ".gitignore .luarc.json .npmrc campaign.ini gate.lua package.json playwright.config.js".split(" ");
  expect(Object.keys(files).sort()).toEqual(names.map((name) => `workshop/${name}`));
  expect(strFromU8(files["workshop/gate.lua"])).toBe(studio.read("gate.lua").replace("Knock, knock.", "Ding dong."));

  await studio.button("Discard draft").click();
  await studio.button("Discard").click();
  await expect(studio.source).toContainText("Knock, knock.");
});
