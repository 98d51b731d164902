import path from "node:path";
import { expect, test } from "vitest";
import { createSession } from "../../../src/stages/index.ts";
import { openTarget } from "../../../src/tools/cli/node-files.ts";
import { contentFiles } from "../../../src/tools/cli/site.ts";
import { folderWith, textOf, zipOf } from "../content/samples.js";

const INI = "[Mission 1]\nScript=a.lua\n[Mission 2]\nScript=b.lua";

function printedBy(target, options) {
  const session = createSession(openTarget(target, options)).start();
  return session.takeEvents().flatMap((event) => (event.kind === "print" ? event.text : []));
}

test("the packs of a data folder lie over its files, the later name on top, in a run and on a site", () => {
  const says = (words) => `print("${words}")`;
  const data = folderWith({
    "Scripts/one.lua": says("loose one"),
    "Scripts/three.lua": says("loose three"),
    "a.hwp": zipOf({ "Scripts/one.lua": says("a one"), "Scripts/two.lua": says("a two") }),
    "b.HWP": zipOf({ "Data/Scripts/two.lua": says("b two") }),
    "Missions/deep.hwp": zipOf({ "Scripts/three.lua": says("deep three") }),
  });
  const source = `for _, name in ipairs({"one", "two", "three"}) do HedgewarsScriptLoad("/Scripts/"..name..".lua") end`;
  const script = path.join(folderWith({ "m.lua": source }), "m.lua");
  expect(printedBy(script, { data })).toEqual(["a one", "b two", "loose three"]);
  expect(textOf(contentFiles({ data }).read("content/data/Scripts/two.lua"))).toBe(says("b two"));
});

test("a broken pack in the data folder is named", () => {
  const data = folderWith({ "bad.hwp": "not a zip", "m.lua": "" });
  expect(() => openTarget(path.join(data, "m.lua"), { data })).toThrow(/bad\.hwp: .*zip/);
});

test("a pack opens on its mission, and not on its map's script", () => {
  const folder = folderWith({ "addon.hwp": zipOf({ "Missions/Scenario/raid.lua": "", "Maps/Isle/map.lua": "" }) });
  expect(openTarget(path.join(folder, "addon.hwp")).script).toBe("Missions/Scenario/raid.lua");
});

test("of several scripts in a pack, one is named as if the pack were a folder", () => {
  const folder = folderWith({
    "two.hwp": zipOf({ "Missions/a.lua": "print(1)", "Missions/b.lua": "print(2)" }),
    "Tale.zip": zipOf({ "campaign.ini": INI, "a.lua": "", "b.lua": "" }),
  });
  const pack = path.join(folder, "two.hwp");
  expect(() => openTarget(pack)).toThrow(`name one, such as ${pack}/Missions/a.lua`);
  expect(printedBy(`${pack}/Missions/b.lua`)).toEqual(["2"]);
  expect(() => openTarget(`${pack}/c.lua`)).toThrow("two.hwp/c.lua: the zip has no such file");
  expect(openTarget(path.join(folder, "Tale.zip/b.lua"))).toMatchObject({
    campaign: "Missions/Campaign/Tale",
    script: "Missions/Campaign/Tale/b.lua",
  });
});
