import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { openDropped } from "../../../src/content/dropped.ts";
import { DroppedSaves } from "../../../src/tools/player/saves/dropped-saves.ts";
import { Saves } from "../../../src/tools/player/saves/index.ts";
import { STAGE } from "../../support/missions.js";
import { MemoryStorage } from "../../support/storage.js";
import { allBytes } from "../content/samples.js";

const read = (path) => readFileSync(`campaigns/${path}.lua`, "utf8");
const [ONE_LAMP, SHORT_CUT] = [read("A_Dented_Star/one_lamp"), read("A_Dented_Star/short_cut")];
const SET_UP = STAGE.replace(/\) /g, ")\n");
const small = (line, name = "Visits") => `${SET_UP}
  function onGameStart()
    SaveCampaignVar("${name}", "1")
    HogSay(hero, "${line}", SAY_SAY)
  end`;
const lone = (source) => ({ "intro.lua": source });
const folder = (source, library = "") => ({
  "Tale/campaign.ini": "[Mission 1]\nScript=a.lua",
  "Tale/a.lua": source,
  "Tale/Scripts/library.lua": library,
});

/** Drops files on a newly opened page. */
async function drop(storage, files) {
  const saves = new Saves(storage);
  const droppedSaves = new DroppedSaves(storage, saves);
  const { open, own } = await openDropped(allBytes(files), DEFAULT_LIMITS);
  const page = {
    match: droppedSaves.match(open.campaign, own),
    owner: () => ({ campaign: page.match.id, script: "" }),
    saved: () => saves.variables(page.owner()).campaign,
    save: (value) => saves.commit(page.owner(), [{ scope: "campaign", name: "Visits", value }]),
    takeOther: () => Object.assign(page, { match: droppedSaves.takeOther(page.match) }),
  };
  return page;
}

async function afterPlaying(files) {
  const storage = new MemoryStorage();
  (await drop(storage, files)).save("first");
  return storage;
}

describe.each([
  ["a script", lone],
  ["a folder", folder],
])("%s", (_, pack) => {
  test.each([
    ["two missions", ONE_LAMP, SHORT_CUT],
    ["two scenes of one series", read("Gallery/tweens"), read("Gallery/sprites")],
    ["two from one template", small("Hello."), small("Who goes there?")],
    ["a stub and a mission", 'SaveCampaignVar("Wish", "kept")', SHORT_CUT],
  ])("does not share a save with its namesake: %s", async (_, one, other) => {
    const storage = await afterPlaying(pack(one));
    const second = await drop(storage, pack(other));
    expect(second.saved()).toEqual({});
    second.save("second");
    expect((await drop(storage, pack(one))).saved()).toEqual({ Visits: "first" });
    expect((await drop(storage, pack(other))).saved()).toEqual({ Visits: "second" });
  });

  test.each([
    ["a comment and other line ends", small("Hello."), `-- It's mine.\n${small("Hello.")}`.replaceAll("\n", "\r\n")],
    ["a new line", small("Hello."), `${small("Hello.")}\nprint("More")`],
    ["other numbers", ONE_LAMP, ONE_LAMP.replace(/\d+/g, "7")],
    ["many lines reworded", ONE_LAMP, ONE_LAMP.replaceAll('act.say(pip, loc("', 'act.say(pip, loc("Er. ')],
  ])("finds its save after an edit: %s", async (_, before, after) => {
    expect((await drop(await afterPlaying(pack(before)), pack(after))).saved()).toEqual({ Visits: "first" });
  });
});

test("a script that is rewritten bit by bit keeps its save", async () => {
  const storage = await afterPlaying(lone(ONE_LAMP));
  const parts = ONE_LAMP.split('loc("');
  for (let done = 10; done < parts.length + 10; done += 10) {
    const edited = `${parts.slice(0, done).join('loc("New ')}${["", ...parts.slice(done)].join('loc("')}`;
    expect((await drop(storage, lone(edited))).saved()).toEqual({ Visits: "first" });
  }
});

test("folders are told apart by their missions, and by their libraries", async () => {
  const sameLibrary = await afterPlaying(folder(small("Hello."), ONE_LAMP));
  expect((await drop(sameLibrary, folder(small("Boo."), ONE_LAMP))).saved()).toEqual({});
  expect((await drop(sameLibrary, folder(small("Hello."), SHORT_CUT))).saved()).toEqual({});
});

test("the player can correct either guess, and that is remembered", async () => {
  const storage = await afterPlaying(lone(small("Hello.")));
  const [reworded, extended] = [lone(small("Hi.")), lone(`${small("Hello.")} print("More")`)];
  expect((await drop(storage, extended)).takeOther().saved()).toEqual({});
  expect((await drop(storage, reworded)).takeOther().saved()).toEqual({ Visits: "first" });
  expect((await drop(storage, extended)).saved()).toEqual({});
  expect((await drop(storage, reworded)).saved()).toEqual({ Visits: "first" });
});

test("an exported save is found in another browser", async () => {
  const other = new MemoryStorage();
  new Saves(other).import(new Saves(await afterPlaying(lone(ONE_LAMP))).export(), "save.json");
  expect((await drop(other, lone(ONE_LAMP))).saved()).toEqual({ Visits: "first" });
});

test.each([
  ["dropped/files:intro.lua", lone],
  ["dropped/Tale:Missions/Campaign/Tale", folder],
])("the first release's save %s goes to the first script that could have written it", async (id, pack) => {
  const campaigns = [{ id, variables: { Visits: "old" }, missions: [] }];
  const storage = new MemoryStorage({ "moonstage.save": JSON.stringify({ version: 1, settings: {}, campaigns }) });
  await drop(storage, pack(""));
  expect((await drop(storage, pack(small("Boo.", "Score")))).saved()).toEqual({});
  expect((await drop(storage, pack(small("Hello.")))).saved()).toEqual({ Visits: "old" });
  expect((await drop(storage, pack(small("Who goes there?")))).saved()).toEqual({});
  expect((await drop(storage, pack(small("Hello.")))).saved()).toEqual({ Visits: "old" });
});

test.each(["{", '{"version":1,"value":7}', '{"version":9}'])("a damaged note %s costs no save", async (text) => {
  const storage = await afterPlaying(lone(ONE_LAMP));
  storage.stored["moonstage.dropped"] = text;
  expect((await drop(storage, lone(ONE_LAMP))).saved()).toEqual({ Visits: "first" });
});
