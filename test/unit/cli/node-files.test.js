import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderFiles, openTarget } from "../../../src/tools/cli/node-files.ts";
import { folderWith, textOf, zipOf } from "../content/samples.js";

const INI = "[Mission 1]\nScript=a.lua";

test("a folder forgives letter case and backslashes, and follows changes on disk", () => {
  const folder = folderWith({ "Maps/Été/Map.PNG": "old" });
  const files = folderFiles(folder);
  expect(files.find("\\maps\\été\\map.png")).toBe("Maps/Été/Map.PNG");
  expect([files.find("Maps"), files.find("Maps/Été/Map.PNG/x"), files.find("a\0b")]).toEqual(Array(3).fill(undefined));
  expect(files.read("maps/été/map.png")).toBe(files.read("Maps/Été/Map.PNG"));
  fs.writeFileSync(path.join(folder, "Maps/Été/Map.PNG"), "newer");
  expect(textOf(files.read("maps/été/map.png"))).toBe("newer");
});

test("a folder that stays the same is not read again for each look-up, and a change is still seen", () => {
  const folder = folderWith({ "a.lua": "" });
  const files = folderFiles(folder);
  vi.useFakeTimers({ toFake: ["performance"] });
  const reads = vi.spyOn(fs, "readdirSync");
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
  for (let count = 0; count < 50; count++) {
    expect([files.find("A.lua"), files.find("b.lua")]).toEqual(["a.lua", undefined]);
    vi.advanceTimersByTime(5_000);
  }
  expect(reads.mock.calls.length).toBeLessThanOrEqual(3);
  fs.renameSync(path.join(folder, "a.lua"), path.join(folder, "B.lua"));
  // The disk's own clock has not been put forward.
  fs.utimesSync(folder, 1, 1);
  expect([files.find("A.lua"), files.find("b.lua")]).toEqual([undefined, "B.lua"]);
});

test("nothing outside the folder or hidden in it can be reached", () => {
  const outer = folderWith({ secret: "", "in-too/b": "", "in/a": "a", "in/.env": "", "in/node_modules/m": "" });
  const links = { file: "../secret", up: "..", next: "../in-too", env: ".env", loop: "loop", self: ".", fine: "a" };
  for (const [name, to] of Object.entries(links)) fs.symlinkSync(to, path.join(outer, "in", name));
  const files = folderFiles(path.join(outer, "in"));
  const attempts = ["../secret", path.join(outer, "secret"), "file", "up/secret", "next/b", ".env", "env", "loop"];
  expect(attempts.filter((attempt) => files.read(attempt))).toEqual([]);
  expect(files.list("")).toEqual(["a", "fine"]);
});

test("a script in the data folder keeps its place", () => {
  const data = folderWith({ "Missions/Campaign/X/campaign.ini": INI, "Missions/Campaign/X/a.lua": "" });
  const typed = path.relative(".", path.join(data, "Missions/Campaign/X/a.lua"));
  const target = openTarget(typed, { data: path.relative(".", data) });
  expect(target).toMatchObject({ script: "Missions/Campaign/X/a.lua", campaign: "Missions/Campaign/X", root: data });
  expect(target.displayPath(target.script)).toBe(typed);
});

test("a script elsewhere brings its campaign, at the root and at home, over the data folder", () => {
  const data = folderWith({ "Maps/m": "theirs", "Scripts/lib.lua": "" });
  const folder = folderWith({ "Tale/campaign.ini": INI, "Tale/acts/a.lua": "", "Tale/Maps/m": "ours" });
  const typed = path.relative(".", path.join(folder, "Tale/acts/a.lua"));
  const { files, script, campaign, displayPath } = openTarget(typed, { data });
  expect([script, campaign]).toEqual(["Missions/Campaign/Tale/acts/a.lua", "Missions/Campaign/Tale"]);
  expect(textOf(files.read("Maps/m"))).toBe("ours");
  expect([script, "acts/a.lua", "Scripts/lib.lua", "Scripts/Animate.lua"].map(displayPath)).toEqual([
    typed,
    typed,
    path.join(data, "Scripts/lib.lua"),
    "Scripts/Animate.lua",
  ]);
});

test("a lone script and a zip open too", () => {
  const folder = folderWith({ "é a.lua": "", "x.zip": zipOf({ "Tale/campaign.ini": INI, "Tale/a.lua": "zipped" }) });
  expect(openTarget(path.join(folder, "é a.lua"))).toMatchObject({ script: "é a.lua", campaign: undefined });
  const { files, campaign } = openTarget(path.join(folder, "x.zip"));
  expect(textOf(files.read(`${campaign}/a.lua`))).toBe("zipped");
});

test.each([
  ["gone.lua", undefined, "gone.lua: no such file or directory"],
  [".", undefined, "this folder has no campaign.ini"],
  [".b.lua", undefined, ".b.lua: a file whose name starts with a dot"],
  ["a.lua", "gone", "gone: no such file or directory"],
  ["a.lua", "a.lua", "a.lua: this is not a folder"],
])("opening %s with the data folder %s is a fault", (target, data, message) => {
  const folder = folderWith({ "a.lua": "", ".b.lua": "" });
  expect(() => openTarget(path.join(folder, target), { data: data && path.join(folder, data) })).toThrow(message);
});
