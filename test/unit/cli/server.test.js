import http from "node:http";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { loadCatalog } from "../../../src/content/catalog.ts";
import { whenFetched } from "../../../src/content/file-system.ts";
import { Loader } from "../../../src/content/loader.ts";
import { layered, memoryFiles } from "../../../src/content/mounts.ts";
import { openTarget } from "../../../src/tools/cli/node-files.ts";
import { sendText, startServer } from "../../../src/tools/cli/server.ts";
import { contentFiles } from "../../../src/tools/cli/site.ts";
import { folderWith, textOf } from "../content/samples.js";

const INI = "[Mission 1]\nScript=a.lua";
const FILES = {
  "secret.txt": "",
  "lone/a.lua": "lone",
  "lone/taxes.pdf": "",
  "Tale é#/campaign.ini": INI,
  "Tale é#/a.lua": "opened",
  "Tale é#/page.html": "",
  "Tale é#/.env": "",
  "ours/Tale é#/campaign.ini": INI,
  "ours/Tale é#/a.lua": "ours",
  "Data/Scripts/lib.lua": "lib",
  "Data/Missions/Campaign/Old/campaign.ini": INI,
  "Data/Missions/Campaign/Old/a.lua": "old",
  "Data/Missions/Campaign/Broken/campaign.ini": "oops",
};

async function serve(opened, routes) {
  const folder = folderWith(FILES);
  const data = path.join(folder, "Data");
  const target = opened && openTarget(path.join(folder, opened), { data });
  const content = contentFiles({ target, data, campaigns: path.join(folder, "ours"), limits: { liveGears: 7 } });
  const server = await startServer(layered(content, memoryFiles({ "index.html": "page" })), 0, routes);
  onTestFinished(server.close);
  return server.url;
}

/** Unlike `fetch`, this sends the path and the headers as they are. */
const statusOf = (url, options) =>
  new Promise((resolve, reject) => {
    http.get(url, options, (response) => resolve(response.resume().statusCode)).on("error", reject);
  });
const campaignsAt = (url) => loadCatalog(url, new Loader(), DEFAULT_LIMITS);
const read = async (files, file) => textOf(await whenFetched(() => files.read(file)));

test("the page finds each campaign, with its own files and saves", async () => {
  const { campaigns, faults, limits } = await campaignsAt(await serve("Tale é#"));
  const scripts = await Promise.all(campaigns.map(({ files, missions }) => read(files, missions[0].script)));
  expect(scripts).toEqual(["opened", "ours", "old"]);
  expect(new Set(campaigns.map(({ id }) => id)).size).toBe(3);
  expect(await read(campaigns[0].files, "/scripts/LIB.lua")).toBe("lib");
  expect(faults.map(({ place }) => place)).toEqual([{ file: "Missions/Campaign/Broken/campaign.ini", line: 1 }]);
  expect(limits).toEqual({ ...DEFAULT_LIMITS, liveGears: 7 });
});

test.each([
  [undefined, undefined, "ours"],
  ["Tale é#", undefined, "opened"],
  ["lone/a.lua", "a.lua", "lone"],
  ["Data/Missions/Campaign/Old/a.lua", "Missions/Campaign/Old/a.lua", "old"],
])("the target %s is what opens", async (target, script, text) => {
  const { open } = await campaignsAt(await serve(target));
  expect([open.script, await read(open.campaign.files, open.campaign.missions[0].script)]).toEqual([script, text]);
});

test("only what is mounted is served", async () => {
  const [url, loneUrl] = [await serve("Tale é#"), await serve("lone/a.lua")];
  const tale = `/content/opened/${encodeURIComponent("Tale é#")}`;
  const refused = ["../secret.txt", "..%2fsecret.txt", "..%5c..%5c..%5c..%5csecret.txt", ".env", "page.html", "%00"];
  for (const file of refused) expect(await statusOf(url, { path: `${tale}/${file}` }), file).toBe(404);
  expect(await statusOf(url, { path: `${tale}/a.lua` })).toBe(200);
  expect(await statusOf(url, { path: "/%ff" })).toBe(400);
  expect(await statusOf(loneUrl, { path: "/content/opened/lone/taxes.pdf" })).toBe(404);
});

test("a foreign Host or Origin reaches no file and no route", async () => {
  const route = (_, response, { pathname }) => pathname === "/extra" && !sendText(response, 201, "");
  const url = await serve(undefined, [route]);
  const extra = (headers) => statusOf(`${url}extra`, { headers });
  expect([await statusOf(url, {}), await extra({ origin: new URL(url).origin })]).toEqual([200, 201]);
  const foreign = [{ host: "localhost.site.example" }, { origin: "https://site.example" }, { origin: "null" }];
  expect(await Promise.all(foreign.map(extra))).toEqual([403, 403, 403]);
});

test("a port in use is a clear fault", async () => {
  const { port } = new URL(await serve());
  await expect(startServer(memoryFiles({}), Number(port))).rejects.toThrow(`port ${port} is in use`);
});

test("a catalog of another version is a clear fault", async () => {
  const server = await startServer(memoryFiles({ "content/catalog.json": '{"version":2}' }));
  onTestFinished(server.close);
  await expect(campaignsAt(server.url)).rejects.toThrow("content/catalog.json: this page reads only version 1");
});
