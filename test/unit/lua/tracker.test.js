// Where Tracker differs from Hedgewars on purpose. test/compat holds where it is the same.
import { expect, test } from "vitest";
import { printed } from "../../support/missions.js";

const tracking = (source) =>
  printed(`
    HedgewarsScriptLoad("Scripts/Tracker.lua")
    function name(gear) print(GetHogName(gear)) end
    function onGameStart() trackGear(hero) trackGear(rival) trackTeams() ${source} end`);

test("runs on the hogs in and outside a clan", () => {
  expect(tracking("runOnHogsInClan(name, 1) runOnHogsInOtherClans(name, 1) name(getFirstHogOfClan(0))")).toEqual([
    "Rival",
    "Hero",
    "Hero",
  ]);
});

test("keeps the values of clan 0", () => {
  expect(tracking(`setClanValue(0, "wins", 1) increaseClanValue(0, "wins") print(getClanValue(0, "wins"))`)).toEqual([
    "2",
  ]);
});

test("untracks a team's last hog, and drops its values", () => {
  const source = `setGearValue(rival, 1, 1) trackDeletion(rival) runOnHogs(name) print(getGearValue(rival, 1))`;
  expect(tracking(source)).toEqual(["Hero", "nil"]);
});

test("visits each gear once while gears are deleted", () => {
  const source =
    "for id = 11, 14 do trackGear(id) end runOnGears(function(gear) if gear > 10 then print(gear) end trackDeletion(gear) trackDeletion(13) end)";
  expect(tracking(source)).toEqual(["11", "12", "14"]);
});

test("counting a value that is not a number names it", () => {
  expect(() => tracking(`increaseGearValue(hero, "score")`)).toThrow(/^a\.lua:4: cannot count "score"/);
});
