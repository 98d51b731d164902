import { expect, test } from "vitest";
import { withMission, withScriptRenamed } from "../../../src/tools/studio/workspace/campaign-edits.ts";

const INI = "; mine\nMissionNum=1\n[Mission 1] ; first\nName=One\nscript = One.lua\n; [Mission 2]\n";

test("a new mission takes the next number, raises MissionNum, and leaves the rest", () => {
  expect(withMission(INI, "a;b.lua")).toBe(`${INI.replace("Num=1", "Num=2")}\n[Mission 2]\nScript="a;b.lua"\n`);
  expect(withMission("", "a.lua")).toBe("[Mission 1]\nScript=a.lua\n");
});

test("a renamed script is followed whatever its letter case, and no other", () => {
  expect(withScriptRenamed(INI, "one.lua", "act/$&.lua")).toContain("Name=One\nScript=act/$&.lua\n;");
  expect(withScriptRenamed(INI, "two.lua", "b.lua")).toBe(INI);
});
