import { expect, test } from "vitest";
import { CampaignMenu } from "../../../src/tools/player/campaign-menu.ts";
import { Saves } from "../../../src/tools/player/saves/index.ts";

function billWith(variables, featured) {
  const stored = new Map();
  const saves = new Saves({ getItem: (key) => stored.get(key) ?? null, setItem: (key, text) => stored.set(key, text) });
  const changes = Object.entries(variables).map(([name, value]) => ({ scope: "campaign", name, value }));
  saves.commit({ campaign: "c", script: "" }, changes);
  const missions = ["1", "2", "3", "4"].map((script) => ({ title: script, script }));
  return new CampaignMenu({ id: "c", missions }, saves, featured);
}

const BRANCHING = { UnlockedMissions: "3", Mission1: "4", Mission2: "2", Mission3: "1", Mission2Won: "true" };

test.each([
  [{}, "open locked locked locked", "1"],
  [{ Progress: "2" }, "won won open locked", "3"],
  [{ Progress: "4", Won: "true" }, "won won won won", "1"],
  [{ Progress: "soon" }, "open locked locked locked", "1"],
  [{ Progress: "-3" }, "open locked locked locked", "1"],
  [BRANCHING, "open won locked open", "4"],
  [{ UnlockedMissions: "999999999999", Mission1: "3" }, "locked locked open locked", "3"],
])("with %j the missions are %s, and Play starts %s", (variables, standings, upNext) => {
  const bill = billWith(variables);
  expect(bill.missions.map(({ standing }) => standing).join(" ")).toBe(standings);
  expect(bill.upNext.script).toBe(upNext);
});

test.each([
  [{}, "1", undefined],
  [{ Progress: "1" }, "1", "2"],
  [{ Progress: "3" }, "1", "2"],
  [{ Progress: "2" }, "3", undefined],
  [{ Progress: "4" }, "4", undefined],
  [BRANCHING, "1", "4"],
])("with %j, mission %s leads to %s", (variables, played, next) => {
  expect(billWith(variables).nextAfter(played)?.script).toBe(next);
});

test("the script that the page was opened on plays, locked or unlisted", () => {
  expect(billWith({}, "3").upNext.script).toBe("3");
  expect(billWith({}, "extra_scene.lua").upNext).toEqual({ title: "extra scene", script: "extra_scene.lua" });
});
