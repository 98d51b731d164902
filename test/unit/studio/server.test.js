import { createHash } from "node:crypto";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test, vi } from "vitest";
import { openTarget } from "../../../src/tools/cli/node-files.ts";
import { startServer } from "../../../src/tools/cli/server.ts";
import { contentFiles } from "../../../src/tools/cli/site.ts";
import { studioRoutes } from "../../../src/tools/cli/studio-routes.ts";
import { folderWith } from "../content/samples.js";

const FILES = {
  "outside.lua": "outside",
  "Tale/campaign.ini": "[Mission 1]\nScript=a.lua",
  "Tale/a.lua": "old",
  "Tale/test/mine.spec.js": "mine",
  "Tale/.git/config.txt": "hidden",
};
const NEW_FILE = { "if-none-match": "*" };
const replacing = (text) => ({ "if-match": `"${createHash("sha256").update(text).digest("hex")}"` });

async function studio(options = {}) {
  const folder = folderWith(FILES);
  const target = openTarget(path.join(folder, "Tale"), {});
  const server = await startServer(contentFiles({ target }), 0, studioRoutes(target, options));
  onTestFinished(server.close);
  /** Unlike `fetch`, this sends the path and the headers as they are. */
  const send = (request, body) =>
    new Promise((resolve, reject) => http.request(server.url, request, resolve).on("error", reject).end(body));
  const put = async (file, body, headers) =>
    (await send({ method: "PUT", path: `/studio/files/${file}`, headers }, body)).resume().statusCode;
  const at = (file) => path.join(folder, file);
  const everything = () =>
    Object.fromEntries(
      fs
        .readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => path.join(entry.parentPath, entry.name))
        .map((file) => [path.relative(folder, file), fs.readFileSync(file, "utf8")]),
    );
  return { url: server.url, send, put, at, everything };
}

test("it listens on loopback, and saves a file or makes one in a new folder", async () => {
  const { url, put, everything } = await studio();
  expect(new URL(url).hostname).toBe("127.0.0.1");
  expect(await put("a.lua", "new", replacing("old"))).toBe(204);
  expect(await put(`Scripts/${encodeURIComponent("é #.lua")}`, "made", NEW_FILE)).toBe(204);
  expect(everything()).toEqual({ ...FILES, "Tale/a.lua": "new", "Tale/Scripts/é #.lua": "made" });
});

test("a file that is not as the page last saw it is left alone", async () => {
  const { put, everything } = await studio();
  expect(await put("a.lua", "new", replacing("older"))).toBe(412);
  expect(await put("a.lua", "new", NEW_FILE)).toBe(412);
  expect(await put("gone.lua", "new", replacing("old"))).toBe(412);
  expect(await put("a.lua", "new", {})).toBe(428);
  expect(await put("test/mine.spec.js", "new", replacing("mine"))).toBe(412);
  expect(everything()).toEqual(FILES);
});

test("a reader of the old file still sees all of it, and the new one keeps its mode", async () => {
  const { put, at } = await studio();
  fs.chmodSync(at("Tale/a.lua"), 0o640);
  const reader = fs.openSync(at("Tale/a.lua"));
  onTestFinished(() => fs.closeSync(reader));
  await put("a.lua", "a longer text", replacing("old"));
  expect([fs.readFileSync(reader, "utf8"), fs.readFileSync(at("Tale/a.lua"), "utf8")]).toEqual([
    "old",
    "a longer text",
  ]);
  expect(fs.statSync(at("Tale/a.lua")).mode & 0o777).toBe(0o640);
});

test("a write that fails leaves the old file, and nothing beside it", async () => {
  const { put, everything } = await studio();
  const rename = vi.spyOn(fs, "renameSync").mockImplementation(() => {
    throw Object.assign(new Error("ENOSPC: no space left on device, rename"), { code: "ENOSPC" });
  });
  onTestFinished(() => rename.mockRestore());
  expect(await put("a.lua", "new", replacing("old"))).toBe(400);
  expect(everything()).toEqual(FILES);
});

test("nothing is written outside the folder, among its hidden files, or as a program", async () => {
  const { put, at, everything } = await studio();
  const before = everything();
  fs.symlinkSync(at("outside.lua"), at("Tale/link.lua"));
  fs.symlinkSync(at("Tale/.git"), at("Tale/door"));
  const refused = ["..%2fnew.lua", "..%5cnew.lua", encodeURIComponent(at("new.lua")), ".git/new.txt", "door/new.txt"];
  for (const file of [...refused, "node_modules/a.lua", "playwright.config.js", "page.html", "a%00.lua", ""]) {
    expect(await put(file, "new", NEW_FILE), file).toBe(400);
  }
  expect(await put("link.lua", "new", replacing("outside"))).toBe(400);
  expect(everything()).toEqual(before);
});

test("another origin or host can neither write nor watch", async () => {
  const { put, send, everything } = await studio();
  for (const headers of [{ origin: "https://site.example" }, { origin: "null" }, { host: "site.example" }]) {
    expect(await put("a.lua", "new", { ...replacing("old"), ...headers })).toBe(403);
    expect((await send({ path: "/studio/changes", headers })).resume().statusCode).toBe(403);
  }
  expect(everything()).toEqual(FILES);
});

test("a file past the limit is refused whole", async () => {
  const { put, everything } = await studio({ limits: { scriptBytes: 100 } });
  expect(await put("a.lua", "x".repeat(101), replacing("old"))).toBe(400);
  expect(everything()).toEqual(FILES);
});

test("the page hears of each change on disk", async () => {
  const { send, at } = await studio();
  const lines = createInterface(await send({ path: "/studio/changes" }))[Symbol.asyncIterator]();
  const next = async () => {
    const { value } = await lines.next();
    return value ? Object.fromEntries(JSON.parse(value.replace("data: ", ""))) : next();
  };
  const first = await next();
  expect(Object.keys(first)).toEqual(["a.lua", "campaign.ini", "test/mine.spec.js"]);

  fs.writeFileSync(at("Tale/a.lua"), "changed");
  fs.writeFileSync(at("Tale/b.lua"), "");
  const second = await next();
  expect(Object.keys(second).filter((file) => second[file] !== first[file])).toEqual(["a.lua", "b.lua"]);
});

test("a request that is meant for another folder is refused", async () => {
  const [one, other] = [await studio(), await studio()];
  const idOf = async ({ send }) =>
    (await send({ path: "/content/catalog.json" })).resume().headers["x-moonstage-studio"];
  const meantForOne = { ...replacing("old"), "x-moonstage-studio": await idOf(one) };
  expect([await other.put("a.lua", "new", meantForOne), await one.put("a.lua", "new", meantForOne)]).toEqual([
    409, 204,
  ]);
  expect(other.everything()).toEqual(FILES);
});

test("it deletes only a file of the folder that is as the page last saw it, and of a link only the link", async () => {
  const { send, at, everything } = await studio();
  const remove = async (file, headers) =>
    (await send({ method: "DELETE", path: `/studio/files/${file}`, headers })).resume().statusCode;
  fs.symlinkSync(at("Tale/a.lua"), at("Tale/link.lua"));
  expect(await remove("a.lua", replacing("older"))).toBe(412);
  expect(await remove("a.lua", NEW_FILE)).toBe(412);
  expect(await remove("..%2foutside.lua", replacing("outside"))).toBe(400);
  expect(await remove(".git/config.txt", replacing("hidden"))).toBe(400);
  expect(await remove("link.lua", replacing("old"))).toBe(204);
  expect(everything()).toEqual(FILES);
  expect(await remove("a.lua", replacing("old"))).toBe(204);
  expect(fs.existsSync(at("Tale/a.lua"))).toBe(false);
});

test("the studio's own route reads tests, and nothing else", async () => {
  const { send } = await studio();
  const read = async (file) => (await send({ path: `/studio/files/${file}` })).resume().statusCode;
  expect(await Promise.all(["test/mine.spec.js", "..%2foutside.lua", ".git/config.txt"].map(read))).toEqual([
    200, 404, 404,
  ]);
});
