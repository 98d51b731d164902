import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { loadCatalog } from "../../../src/content/catalog.ts";
import { whenFetched } from "../../../src/content/file-system.ts";
import { Loader } from "../../../src/content/loader.ts";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { buildSite } from "../../../src/tools/cli/build.ts";
import { folderFiles, openTarget } from "../../../src/tools/cli/node-files.ts";
import { startServer } from "../../../src/tools/cli/server.ts";
import { folderWith, textOf } from "../content/samples.js";

const TALE = { "Tale/campaign.ini": "[Mission 1]\nScript=a.lua", "Tale/a.lua": "a", "Tale/.env": "" };
const SITE = ["content/catalog.json", "content/opened/Tale/a.lua", "content/opened/Tale/campaign.ini", "index.html"];

function project(files) {
  const folder = folderWith({ ...TALE, ...files });
  const at = (file) => path.join(folder, file);
  const build = (out) => {
    buildSite(openTarget(at("Tale")), memoryFiles({ "index.html": "page" }), { out: at(out) });
    return folderFiles(at(out)).list("");
  };
  return { at, build };
}

test("a built site plays under a sub-path", async () => {
  const { at, build } = project();
  expect(build("www/games/tale")).toEqual(SITE);
  const server = await startServer(folderFiles(at("www")));
  onTestFinished(server.close);
  const { open } = await loadCatalog(`${server.url}games/tale/index.html?x#y`, new Loader(), DEFAULT_LIMITS);
  expect(textOf(await whenFetched(() => open.campaign.files.read(open.campaign.missions[0].script)))).toBe("a");
});

test("building again removes what the last build wrote, and nothing else", () => {
  const { at, build } = project({ "Tale/old/b.lua": "" });
  build("site");
  fs.rmSync(at("Tale/old"), { recursive: true });
  fs.writeFileSync(at("site/CNAME"), "");
  expect(build("site")).toEqual(["CNAME", ...SITE]);
  expect(fs.existsSync(at("site/content/opened/Tale/old"))).toBe(false);
});

test("a site inside the campaign is not built into the next", () => {
  const { build } = project();
  build("Tale/site");
  expect(build("Tale/site")).toEqual(SITE);
});

test("an unrelated folder is left as it is", () => {
  const { at, build } = project({ "docs/index.html": "mine" });
  expect(() => build("docs")).toThrow("docs: this folder is not empty");
  expect(() => build("docs/index.html")).toThrow("index.html: not a directory");
  expect(fs.readFileSync(at("docs/index.html"), "utf8")).toBe("mine");
});

test("a record that names files outside the site removes none of them", () => {
  const record = JSON.stringify({ version: 1, files: ["../keep", "link/keep"] });
  const { at, build } = project({ keep: "", "site/.moonstage-site.json": record });
  fs.symlinkSync("..", at("site/link"));
  build("site");
  expect(fs.existsSync(at("keep"))).toBe(true);
});

test("a broken campaign is named by its path on disk, and nothing is written", () => {
  const { at, build } = project({ "Tale/campaign.ini": "[Mission 1]\nScript=b.lua" });
  expect(() => build("site")).toThrow(`${at("Tale/campaign.ini")}:2: there is no script b.lua`);
  expect(fs.existsSync(at("site"))).toBe(false);
});

test("a site has what missions read, and nothing else of the author's folder", () => {
  const unused = ["package.json", "package-lock.json", "notes.md", "a.lua~", "key.pem", "art/sky.psd", "npm-debug.log"];
  const tests = ["test/a.spec.js", "test/saves.json", "test-results/a/failed.png", "playwright-report/data/1.txt"];
  const used = ["LICENSE", "Locale/de.lua", "art/sky.svg", "lines.inc", "test/helper.lua", "words.dat"];
  const { build } = project({
    ...Object.fromEntries([...unused, ...tests, ...used].map((file) => [`Tale/${file}`, ""])),
    "Tale/a.lua": 'HedgewarsScriptLoad("/Missions/Campaign/Tale/Lines.inc") HedgewarsScriptLoad("/test/helper.lua")',
    "Tale/test/helper.lua": "HedgewarsScriptLoad('/words.dat')",
  });
  expect(build("site")).toEqual([...SITE, ...used.map((file) => `content/opened/Tale/${file}`)].sort());
});

test("a lone script's site has its pictures, and not package.json", () => {
  const folder = folderWith({ "a.lua": "", "sky.svg": "", "package.json": "" });
  const out = path.join(folder, "site");
  const { leftOut } = buildSite(openTarget(path.join(folder, "a.lua")), memoryFiles({}), { out });
  expect(folderFiles(path.join(out, "content/opened", path.basename(folder))).list("")).toEqual(["a.lua", "sky.svg"]);
  expect(leftOut).toEqual(["package.json"]);
});
