import { expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { openCalls } from "../../../src/tools/studio/editor/call-at.ts";
import { standardNames } from "../../../src/tools/studio/editor/lua.ts";
import { fieldsOf, vocabularyOf } from "../../../src/tools/studio/editor/vocabulary.ts";
import { lineMap } from "../../../src/tools/studio/line-map.ts";
import { start } from "../../support/missions.js";

const LIBRARIES = ["Tracker", "Locale", "Direct"].map((name) => `HedgewarsScriptLoad("/Scripts/${name}.lua")`);

test("every function of the engine and the libraries has help", () => {
  const functions = start(LIBRARIES.join(" "))
    .context.vm.globals.entries()
    .filter(([name, value]) => value?.kind === "function" && !standardNames().includes(name))
    .map(([name]) => name);
  const words = vocabularyOf(memoryFiles({}), "a.lua", "");
  expect(functions.length).toBeGreaterThan(200);
  expect(functions.filter((name) => !words.get(name)?.help)).toEqual([]);
});

test("a script's own verbs have help too, from the files that it loads", () => {
  const verbs = 'HedgewarsScriptLoad("/a.lua")\n--- Bows low.\n---@param hog Gear\nfunction AnimBow(hog) end';
  const words = vocabularyOf(memoryFiles({ "verbs.lua": verbs }), "a.lua", 'HedgewarsScriptLoad("/verbs.lua")');
  expect(words.get("act.bow")).toMatchObject({ help: "Bows low.", params: [{ name: "hog", type: "Gear" }] });
  expect(words.get("act.say").params).toEqual(words.get("AnimSay").params);
});

test("options are read from a class and its parents, or from a table's type", () => {
  const names = (type) => fieldsOf(type).map(({ name }) => name);
  expect(names("FadeOptions")).toEqual(expect.arrayContaining(["color", "wipe", "wait"]));
  expect(names('{side: ("left"|"right")?, at: {x: number, y: number}, [1]: string}')).toEqual(["side", "at"]);
  expect(names("Gear|string")).toEqual([]);
});

test.each([
  ['HogSay(hog, "a, (b"', { name: "HogSay", argument: 1, atKey: false }],
  ["{func = AnimSay, args = {hog, -- one, two\n f(1, 2), ", { name: "AnimSay", argument: 2, atKey: false }],
  ["act.camera(900, {zoom = 2, ", { name: "act.camera", argument: 1, atKey: true }],
  ["act.camera(900, {zoom = ", { name: "act.camera", argument: 1, atKey: false }],
  ["act.camera(900, {to = {", { name: "act.camera", argument: 1, atKey: false }],
  ["GetX(hog)", undefined],
])("the call that is open after %s", (text, call) => {
  expect(openCalls(text)[0]).toEqual(call);
});

test("a line is followed through an edit", () => {
  const follow = lineMap("a\nend\nb\nold\nend\nc", "new\na\nend\n  b\nchanged\nend\nmore\nc");
  expect([1, 2, 3, 4, 5, 6].map(follow)).toEqual([2, 3, 4, 5, 6, 8]);
});
