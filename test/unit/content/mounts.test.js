import { expect, test } from "vitest";
import { layered, memoryFiles, mountedAt, only, subfolder } from "../../../src/content/mounts.ts";
import { folderOf, joinPath, normalizePath } from "../../../src/content/paths.ts";
import { textOf } from "./samples.js";

test("a path has one form, and never leaves the root", () => {
  expect(normalizePath("/a//b\\.\\c/")).toBe("a/b/c");
  expect(joinPath("a", "../../..", "b")).toBe("b");
  expect([folderOf("a/b/c.lua"), folderOf("c.lua")]).toEqual(["a/b", ""]);
});

test.each(["Maps/Île Noire/map.png", "/maps/île noire/MAP.PNG", "Maps\\I\u0302le Noire\\map.png"])(
  "%s is found",
  (path) => {
    expect(memoryFiles({ "Maps/Île Noire/map.png": "" }).find(path)).toBe("Maps/Île Noire/map.png");
  },
);

test("names that differ only in case must be spelled exactly", () => {
  const files = memoryFiles({ "a.lua": "lower", "A.lua": "upper" });
  expect(textOf(files.read("A.lua"))).toBe("upper");
  expect(() => files.read("a.LUA")).toThrow("a.LUA: could mean A.lua or a.lua");
});

test("an upper layer hides a lower one, in any letter case", () => {
  const files = layered(memoryFiles({ "s/a": "top" }), memoryFiles({ "S/A": "under", "S/b": "b", sb: "" }));
  expect(textOf(files.read("S/A"))).toBe("top");
  expect(files.list("s")).toEqual(["S/b", "s/a"]);
});

test("mounted files answer only in their folder", () => {
  const files = mountedAt("A/B", memoryFiles({ "c/d": "d", e: "" }));
  expect([files.find("a/b/C/D"), files.find("c/d"), files.find("A/Bc/d")]).toEqual(["A/B/c/d", undefined, undefined]);
  expect([files.list("a"), files.list("a/b/c"), files.list("x")]).toEqual([["A/B/c/d", "A/B/e"], ["A/B/c/d"], []]);
});

test("a subfolder and a filter keep the rest out of reach", () => {
  const all = memoryFiles({ "in/a": "a", secret: "" });
  expect(subfolder(all, "in").list("")).toEqual(["a"]);
  expect(subfolder(all, "in").read("../secret")).toBeUndefined();
  expect(only(all, (path) => path !== "secret").read("SECRET")).toBeUndefined();
});
