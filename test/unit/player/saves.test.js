import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Saves } from "../../../src/tools/player/saves/index.ts";
import { MemoryStorage } from "../../support/storage.js";

const KEY = "moonstage.save";
const VERSION_1 = readFileSync(new URL("../../fixtures/saves/version-1.json", import.meta.url), "utf8");
const first = { campaign: "ours", script: "first.lua" };
const second = { campaign: "ours", script: "second.lua" };
const set = (name, value, scope = "campaign") => ({ scope, name, value });

function openTab(storage) {
  const troubles = [];
  return Object.assign(new Saves(storage, (trouble) => troubles.push(trouble)), { troubles });
}

test("a version 1 save is read, and exported as it was", () => {
  const saves = openTab(new MemoryStorage({ [KEY]: VERSION_1 }));
  const [{ id, missions }] = JSON.parse(VERSION_1).campaigns;
  expect(saves.variables({ campaign: id, script: missions[0].script })).toEqual({
    campaign: { Progress: "1", Gift: "lantern" },
    mission: { Best: "42" },
  });
  expect(JSON.parse(saves.export())).toEqual(JSON.parse(VERSION_1));
  expect(saves.troubles).toEqual([]);
});

test("campaign variables are shared by its missions and by no other campaign", () => {
  const storage = new MemoryStorage();
  openTab(storage).commit(first, [set("Gift", "lantern"), set("Best", "9", "mission")]);
  const saves = openTab(storage);
  expect(saves.variables(first)).toEqual({ campaign: { Gift: "lantern" }, mission: { Best: "9" } });
  expect(saves.variables(second)).toEqual({ campaign: { Gift: "lantern" }, mission: {} });
  expect(saves.variables({ ...first, campaign: "theirs" })).toEqual({ campaign: {}, mission: {} });
});

test.each(["__proto__", "constructor", ""])("%j is a name like any other", (name) => {
  const storage = new MemoryStorage();
  const owner = { campaign: name, script: name };
  openTab(storage).commit(owner, [set(name, "kept"), set(name, "too", "mission")]);
  openTab(storage).commit(owner, [set("Other", "1")]);
  const { campaign, mission } = openTab(storage).variables(owner);
  expect(Object.entries(campaign)).toEqual([
    [name, "kept"],
    ["Other", "1"],
  ]);
  expect(Object.entries(mission)).toEqual([[name, "too"]]);
});

describe("two tabs", () => {
  test("keep each other's variables and settings", () => {
    const storage = new MemoryStorage();
    const [one, other] = [openTab(storage), openTab(storage)];
    one.commit(first, [set("A", "1")]);
    other.commit(second, [set("B", "2")]);
    one.changeSettings({ muted: true });
    other.changeSettings({ textScale: 2 });
    expect(openTab(storage).variables(first).campaign).toEqual({ A: "1", B: "2" });
    expect(openTab(storage).settings).toMatchObject({ muted: true, textScale: 2 });
  });

  test("do not undo each other's Progress, though a script may lower its own", () => {
    const storage = new MemoryStorage();
    const [behind, ahead] = [openTab(storage), openTab(storage)];
    ahead.commit(second, [set("Progress", "3")]);
    behind.commit(first, [set("Progress", "1")], {});
    expect(behind.variables(first).campaign.Progress).toBe("3");
    ahead.commit(first, [set("Progress", "0")], { Progress: "3" });
    expect(ahead.variables(first).campaign.Progress).toBe("0");
  });
});

describe.each([
  ["cut short", VERSION_1.slice(0, 80), "it is damaged (not JSON)"],
  ["of the wrong shape", VERSION_1.replace('"42"', "42"), "it is damaged (at campaigns.0.missions.0.variables)"],
  ["null", "null", "it is damaged (at the top level)"],
  ["newer", '{"version":2}', "it is from a newer Moonstage (version 2; this one reads 1)"],
])("a save that is %s", (_, text, reason) => {
  test("is reported once and kept, and new progress lasts beside it", () => {
    const storage = new MemoryStorage({ [KEY]: text });
    const saves = openTab(storage);
    saves.commit(first, [set("A", "1")]);
    expect(saves.troubles).toEqual([{ kind: "unreadable", reason, text }]);
    expect(storage.stored[KEY]).toBe(text);
    expect(openTab(storage).variables(first).campaign).toEqual({ A: "1" });
  });

  test("is not imported, and changes nothing", () => {
    const storage = new MemoryStorage({ [KEY]: VERSION_1 });
    expect(() => openTab(storage).import(text, "mine.json")).toThrow(`mine.json: ${reason}`);
    expect(storage.stored).toEqual({ [KEY]: VERSION_1 });
  });
});

test("a save that a newer page writes while this one is open is not overwritten", () => {
  const storage = new MemoryStorage();
  const saves = openTab(storage);
  storage.stored[KEY] = '{"version":7}';
  saves.commit(first, [set("A", "1")]);
  expect(storage.stored[KEY]).toBe('{"version":7}');
});

test.each(["full", "blocked"])("%s storage is reported once, and what was missed is written later", (trouble) => {
  const storage = Object.assign(new MemoryStorage(), { [trouble]: true });
  const saves = openTab(storage);
  saves.commit(first, [set("A", "1")]);
  saves.commit(first, [set("B", "2")]);
  expect(saves.troubles).toEqual([{ kind: "unwritable" }]);
  expect(saves.variables(first).campaign).toEqual({ A: "1", B: "2" });

  storage[trouble] = false;
  saves.commit(first, [set("C", "3")]);
  expect(openTab(storage).variables(first).campaign).toEqual({ A: "1", B: "2", C: "3" });
});

test("an import replaces the campaigns in the file, and keeps the others", () => {
  const saves = openTab(new MemoryStorage());
  const imported = { campaign: JSON.parse(VERSION_1).campaigns[0].id, script: "" };
  saves.commit(first, [set("A", "1")]);
  saves.commit(imported, [set("Progress", "2"), set("Old", "1")]);
  saves.import(VERSION_1, "mine.json");
  expect(saves.variables(first).campaign).toEqual({ A: "1" });
  expect(saves.variables(imported).campaign).toEqual({ Progress: "1", Gift: "lantern" });
  expect(saves.settings.language).toBe("de");
});

test("forgetting a campaign leaves the others", () => {
  const saves = openTab(new MemoryStorage());
  saves.commit(first, [set("A", "1")]);
  saves.commit({ campaign: "theirs", script: "" }, [set("B", "2")]);
  saves.forget("ours");
  expect([saves.has("ours"), saves.has("theirs")]).toEqual([false, true]);
});

describe("an import", () => {
  const fileOf = (variables, mission = {}) => {
    const campaigns = [{ id: "ours", variables, missions: [{ script: first.script, variables: mission }] }];
    return { version: 1, settings: { muted: true }, campaigns };
  };
  const bring = (saves, ...held) => saves.import(JSON.stringify(fileOf(...held)), "mine.json");

  function played(storage = new MemoryStorage()) {
    const saves = openTab(storage);
    saves.commit(first, [set("Progress", "2"), set("Wish", "kept"), set("Best", "9", "mission")]);
    return saves;
  }

  test.each([
    ["the same", { Progress: "2", Wish: "kept" }, { Best: "9" }, []],
    ["a later save", { Progress: "3", Wish: "kept", Won: "true" }, { Best: "9" }, []],
    ["an earlier save", { Progress: "1", Wish: "kept" }, { Best: "9" }, ["ours"]],
    ["another answer", { Progress: "3", Wish: "spent" }, { Best: "9" }, ["ours"]],
    ["one that lacks a mission's variable", { Progress: "2", Wish: "kept" }, {}, ["ours"]],
  ])("of %s is known beforehand to erase something or not", (_, variables, mission, erased) => {
    expect(played().erasedBy(fileOf(variables, mission))).toEqual(erased);
  });

  test("is undone after a reload, though it was made twice, and other campaigns keep their progress", () => {
    const storage = new MemoryStorage();
    const saves = played(storage);
    const before = JSON.parse(saves.export());
    bring(saves, { Progress: "1" });
    bring(saves, { Progress: "1" });
    saves.commit({ campaign: "theirs", script: "" }, [set("B", "2")]);

    const later = openTab(storage);
    expect(later.erasedByUndo).toEqual([]);
    later.undoImport();
    expect([later.settings, later.campaign("ours")]).toEqual([before.settings, before.campaigns[0]]);
    expect([later.has("theirs"), later.erasedByUndo]).toEqual([true, undefined]);
  });

  test("of a new campaign is undone with storage full, and play since then is known to be at stake", () => {
    const saves = openTab(Object.assign(new MemoryStorage(), { full: true }));
    bring(saves, { Progress: "1" });
    saves.commit(first, [set("Progress", "2")]);
    expect(saves.erasedByUndo).toEqual(["ours"]);
    saves.undoImport();
    expect(saves.has("ours")).toBe(false);
  });

  test("and Start over both drop the answers of an unfinished mission", () => {
    for (const replace of [(saves) => bring(saves, {}), (saves) => saves.forget("ours")]) {
      const saves = played();
      saves.answers.set(first, { question: 2 });
      expect(saves.answers.get(first)).toEqual({ question: 2 });
      replace(saves);
      expect(saves.answers.get(first)).toEqual({});
    }
  });
});
