import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import http from "node:http";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { moonstage } from "../support/cli.js";
import { expect, test } from "./support/studio.js";

const SUB_PATH = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain file server, which knows nothing of Moonstage. */
async function host(site) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(site, new URL(url, "http://site").pathname.replace(SUB_PATH, "") || "index.html");
    if (!url.startsWith(SUB_PATH) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "text/plain" }).end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
}

test("a static site has the studio too, which a player never downloads", async ({ studio, page }) => {
  const site = test.info().outputPath("site");
  expect(moonstage(["build", studio.folder, "--out", site]).status).toBe(0);
  const fetched = [];
  page.on("request", (request) => /\.(js|css)$/.test(request.url()) && fetched.push(path.basename(request.url())));
  const studioCode = () =>
    fetched.filter((file) =>
      /cm-editor|moonstage drafts|Record test/.test(readFileSync(path.join(site, "assets", file))),
    );

  const url = await host(site);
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
  expect(Object.keys(files)).toEqual(["workshop/campaign.ini", "workshop/gate.lua"]);
  expect(strFromU8(files["workshop/gate.lua"])).toBe(studio.read("gate.lua").replace("Knock, knock.", "Ding dong."));

  await studio.button("Discard draft").click();
  await studio.button("Discard").click();
  await expect(studio.source).toContainText("Knock, knock.");
});
