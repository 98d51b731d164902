import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { openDropped } from "../../../src/content/dropped.ts";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { allBytes, textOf, zipOf } from "./samples.js";

const TALE = { "campaign.ini": "[Mission 1]\nScript=a.lua", "a.lua": "a" };
const inside = (folder) => Object.fromEntries(Object.entries(TALE).map(([path, text]) => [`${folder}/${path}`, text]));
const drop = (files) => openDropped(allBytes(files), DEFAULT_LIMITS, memoryFiles({ "Scripts/Lib.lua": "lib" }));

test.each([
  ["a folder", inside("Tale")],
  ["a zip", { "Tale.zip": zipOf(TALE) }],
  ["a renamed zip with a wrapping folder", { "download (1).ZIP": zipOf(inside("Tale")) }],
  ["a zip with a README beside its folder", { "a.zip": zipOf({ "README.txt": "", ...inside("Tale") }) }],
  ["a folder in another, beside other files", { "Get/._Tale": "", "Get/cover.png": "", ...inside("Get/Tale") }],
  ["a Hedgewars pack", { "pack.hwp": zipOf(inside("Missions/Campaign/Tale")) }],
])("%s opens as a campaign over the data folder", async (_, files) => {
  const { campaigns, open } = await drop(files);
  expect(campaigns).toEqual([open.campaign]);
  expect(open.campaign).toMatchObject({ name: "Tale", missions: [{ script: "Missions/Campaign/Tale/a.lua" }] });
  expect(textOf(open.campaign.files.read("Scripts/Lib.lua"))).toBe("lib");
});

test("each lone script is a campaign with saves of its own", async () => {
  const [first, second] = await Promise.all([drop({ "a.lua": "", "a.hwp": "" }), drop({ "b.lua": "" })]);
  expect(first.open).toMatchObject({ script: "a.lua", campaign: { missions: [{ title: "a", script: "a.lua" }] } });
  expect(first.open.campaign.id).not.toBe(second.open.campaign.id);
});

test.each([
  [{}, "there are no files"],
  [{ "x/photo.png": "" }, "x: there is no campaign.ini in it, and no script"],
  [{ "x/a.lua": "", "x/b.lua": "" }, "2 scripts, so it is unclear which to play"],
  [{ ...inside("x/A"), ...inside("x/B") }, "x: it holds several campaigns (A, B)"],
  [{ "x/campaign.ini": "oops" }, "campaign.ini:1: expected Key=value"],
])("%j is a fault", async (files, message) => {
  await expect(drop(files)).rejects.toThrow(message);
});
