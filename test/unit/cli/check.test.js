import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { moonstage } from "../../support/cli.js";
import { zipOf } from "../content/samples.js";

const TEMPLATE = readFileSync(new URL("../../../templates/campaign/campaign.ini", import.meta.url), "utf8");
const TWO_MISSIONS = {
  "campaign.ini": `${TEMPLATE}\n[Mission 2]\nScript=b.lua`,
  "intro.lua": "error('one', 0)",
  "b.lua": "-- To do\n--[==[\nprint('later') ]] \n]==]\n",
};
const EMPTY = "b.lua: the script is empty, so there is nothing to play";

test.each([
  [".", TWO_MISSIONS, ""],
  ["a.zip", { "a.zip": zipOf(TWO_MISSIONS) }, "a.zip/"],
])("check %s checks every mission of the template's campaign and of one added to it", (target, files, folder) => {
  const { status, stdout } = moonstage(["check", target], files);
  const faults = stdout.split("\n").filter((line) => line && !line.includes(": note: "));
  expect([status, faults]).toEqual([1, [`${folder}intro.lua:1: one`, `${folder}${EMPTY}`]]);
});

test.each([
  [
    "MissionNum=1\n[Mission 1]\nScript=a.lua\n[Mission 2]",
    0,
    "campaign.ini:1: note: MissionNum=1 leaves out [Mission 2];",
  ],
  ["[Mission 1]\nScript=b.lua", 1, "campaign.ini:2: there is no script b.lua"],
])("check tells what is wrong with the campaign %j", (ini, status, message) => {
  const result = moonstage(["check", "."], { "campaign.ini": ini, "a.lua": "-- A comment\nlocal _" });
  expect(result).toMatchObject({ status, stdout: expect.stringContaining(message) });
  expect(result.stdout).not.toContain("empty");
});

test.each([
  ["/Scripts/Gone.lua", [], " (Hedgewars' own files need --data)"],
  ["/Scripts/Gone.lua", ["--data", "data"], ""],
  ["gone.lua", [], ""],
])("a missing %s, with the flags %j, has the hint %j", (file, flags, hint) => {
  const files = { "tale/a.lua": `HedgewarsScriptLoad("${file}")`, "data/Scripts/Here.lua": "" };
  const { stdout } = moonstage(["check", "tale/a.lua", ...flags], files);
  expect(stdout).toBe(`tale/a.lua:1: cannot load ${file}: there is no such file${hint}\n`);
});
