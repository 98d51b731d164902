import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { findCampaigns, readCampaign } from "../../../src/content/campaign.ts";
import { memoryFiles } from "../../../src/content/mounts.ts";

const read = (ini) =>
  readCampaign(
    memoryFiles({ "My_Tale/campaign.ini": ini, "My_Tale/a.lua": "", "My_Tale/b/B.lua": "" }),
    "My_Tale",
    DEFAULT_LIMITS,
  );

test("missions come in the order of their numbers", () => {
  const ini = `; A comment
    Description = "Short, and \\"sweet\\""
    ResetRetry=1
    [mission 2]
    SCRIPT=B\\b.lua
    [Mission 1]
    Name=One = #1; really
    Script=a.lua  ; the opening
    Description="First ; best" # checked`;
  expect(read(ini)).toEqual({
    folder: "My_Tale",
    name: "My Tale",
    description: 'Short, and "sweet"',
    missions: [
      { title: "One = #1; really", script: "My_Tale/a.lua", description: "First ; best" },
      { title: "B", script: "My_Tale/b/B.lua" },
    ],
  });
});

test("a UTF-16 file with CR line ends is read, and MissionNum leaves out later missions", () => {
  const ini = Buffer.from("\ufeff[General]\rName=Été\rMissionNum=1\r[Mission 1]\rScript=a.lua\r[Mission 2]", "utf16le");
  expect(read(ini)).toMatchObject({ name: "Été", missions: [{ title: "a" }] });
});

test.each([
  ["", "1: there is no [Mission 1]"],
  ["\n[Mission 1", '2: this heading does not end with "]"'],
  ["[Mission 1]\nScript a.lua", "2: expected Key=value"],
  ["AllOpen=1\n[Mission 1]\nScript=a.lua", '1: AllOpen must be true or false, not "1"'],
  ["[Mission 1]\nName=x", "1: [Mission 1] has no Script"],
  ["[Mission 1]\nScript=c.lua", "2: there is no script c.lua"],
  ["[Mission 1]\nScript=a.lua\nscript=a.lua", "3: script is already set on line 2"],
  ["[Mission 1]\n[Mission 1]", "2: [Mission 1] is already on line 1"],
  ["[Mision 1]\nScript=a.lua", "1: a Script belongs under a heading like [Mission 1]"],
  ["[Mission 1]\n[Mission 3]", "2: there is no [Mission 2]"],
  ["MissionNum=99999999999\n[Mission 1]", "1: there is no [Mission 2]"],
  ["MissionNum=two\n[Mission 1]", '1: MissionNum must be a number from 1 up, not "two"'],
])("%j is a fault on line %s", (ini, message) => {
  expect(() => read(ini)).toThrow(`My_Tale/campaign.ini:${message}`);
});

test("campaigns are the folders of Missions/Campaign with a campaign.ini", () => {
  const paths = ["A/Campaign.INI", "B/b.lua", "C/old/campaign.ini"].map((path) => [`Missions/Campaign/${path}`, ""]);
  expect(findCampaigns(memoryFiles(Object.fromEntries(paths)))).toEqual(["Missions/Campaign/A"]);
});

test("a mission without a description takes the one in the data folder's locale", () => {
  const files = memoryFiles({
    "Tale/campaign.ini": "[Mission 1]\nScript=a.lua",
    "Tale/a.lua": "",
    "Locale/campaigns_en.txt": 'Tale-a.name="One"\nTale-a.desc="Ours"\nOther-a.desc="Theirs"\n',
  });
  expect(readCampaign(files, "Tale", DEFAULT_LIMITS).missions[0].description).toBe("Ours");
});

test.each([
  ['"Run" said "Pip"', '"Run" said "Pip"'],
  ['"Run," said Pip ; first', '"Run," said Pip'],
  ['"Run ; now" or "never" # first', '"Run ; now" or "never"'],
  ['"Pip said "Run" twice"', 'Pip said "Run" twice'],
  ['""Run" said Pip"', '"Run" said Pip'],
  ['"\\"Run\\" said \\"Pip\\""', '"Run" said "Pip"'],
  ['\\"Run\\" said Pip', '"Run" said Pip'],
  ['"Up\\\\" ; the "best"', "Up\\"],
  ['"Run";first', "Run"],
  ['"Run" #first', "Run"],
  ["Run ;first", "Run"],
  ["Run #", "Run"],
  ['A 5" nail ; the "best"', 'A 5" nail'],
  ['"Run', '"Run'],
  ["Rock 'n' roll, AC\\DC", "Rock 'n' roll, AC\\DC"],
  ["; to do", "a"],
])("Name= %s is %s", (written, title) => {
  expect(read(`[Mission 1]\nScript=a.lua\nName= ${written}`).missions[0].title).toBe(title);
});

test.each(["[Mission 1] ; first", "[Mission 1];[draft]", "[ Mission 1 ]\t# first", "[Mission%201]"])(
  "%s is a heading",
  (heading) => expect(read(`${heading}\nScript=a.lua`).missions).toHaveLength(1),
);

test("missions that MissionNum leaves out are named in a warning", () => {
  const missions = "[Mission 1]\nScript=a.lua\n[Mission 2]\nScript=a.lua";
  expect(read(`\nMissionNum=1\n${missions}`).warning).toEqual({
    message: "MissionNum=1 leaves out [Mission 2]; delete this line to play every mission",
    place: { file: "My_Tale/campaign.ini", line: 2 },
  });
  expect(read(`MissionNum=2\n${missions}`).warning).toBeUndefined();
});
