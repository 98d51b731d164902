import { expect, test } from "vitest";
import { checkMission } from "../../../src/tools/check/index.ts";
import { onStage, printed, sceneOf, start } from "../../support/missions.js";
import { pngOf } from "../content/png-samples.js";
import { zipOf } from "../content/samples.js";

const ISLE = { "Maps/Isle/map.png": pngOf({ pixels: [[[0, 0, 0, 255]]] }) };

test("a map's script runs after onGameInit, with its pack, and its callbacks replace the mission's", () => {
  const source = `function onGameInit() Map = "isle" print("init") end function onGameStart() print("own start") end`;
  const files = {
    ...ISLE,
    "Maps/Isle/map.lua": `HedgewarsScriptLoad("/Scripts/packed.lua") function onGameInit() print("map init") end`,
    "Maps/Isle/map.hwp": zipOf({ "Scripts/packed.lua": `print("map") function onGameStart() print("map start") end` }),
  };
  expect(printed(source, { files })).toEqual(["init", "map", "map start"]);
});

test("a map's script that is itself the mission runs once", () => {
  const files = { ...ISLE, "Maps/Isle/map.lua": `print("top") function onGameInit() Map = "Isle" end` };
  expect(printed("", { files, script: "Maps/Isle/map.lua" })).toEqual(["top"]);
});

test("a hog with no health dies before the first turn", () => {
  const source = `local init = onGameInit
    function onGameInit() init() spare = AddHog("Spare", 0, 0, "NoHat") SetGearPosition(spare, 2000, 1430) end
    function onNewTurn() print(GetHealth(spare)) end`;
  expect(printed(source, { until: 8_000 })).toEqual(["nil"]);
});

test("if that decides the game, there is no turn", () => {
  const source = `function onGameStart() SetHealth(rival, 0) end
    function onNewTurn() print("turn") end function onGameResult(clan) print("won by", clan) end`;
  expect(printed(source, { until: 8_000 })).toEqual(["won by\t0"]);
});

test("a drowned hog comes back where the script puts it, and is lost if no land is dry", () => {
  const drowning = `function onNewTurn() SetEffect(rival, heResurrectable, 1) SetHealth(rival, 9) DROWN end
    function onGearResurrect(gear) SetGearPosition(gear, 2000, 1430) end`;
  const rivalAfter = (drown) => {
    const session = start(drowning.replace("DROWN", drown));
    session.runTo(8_000);
    return session.snapshot().stage.gears.find(({ hog }) => hog?.name === "Rival");
  };
  expect(rivalAfter("SetGearPosition(rival, 20, 2000)")).toMatchObject({ x: 2000, health: 100, drowning: false });
  expect(rivalAfter("SetWaterLine(1400)")).toBeUndefined();
});

test("the mission ends 3 s after the first EndGame, with what is said and saved in that time, also after a seek", () => {
  const source = `function onGameTick()
    if GameTime == 100 or GameTime == 1500 then EndGame() end
    if GameTime == 3000 then HogSay(hero, "Farewell", SAY_SAY) SaveCampaignVar("Last", "words") end
  end function onNewTurn() error("a turn began") end`;
  const session = start(source, { seekable: true });
  for (const from of [0, 50, 2_000]) {
    session.seek(from);
    expect(session.ending).toBeUndefined();
    session.runTo(10_000);
    expect(session.snapshot()).toMatchObject({
      tick: 3_100,
      ending: { kind: "game" },
      story: { bubbles: [{ text: "Farewell" }] },
      variables: { campaign: { Last: "words" } },
    });
  }
});

test("check finds a skip function that forgets EndGame", async () => {
  const source = sceneOf("{func = AnimWait, args = {hero, 500}}, {func = EndGame}", "AddSkipFunction(scene, print)");
  const findings = await checkMission(onStage(source));
  expect(findings).toMatchObject([
    { message: expect.stringContaining("the mission is going on, but over when watched") },
  ]);
});

test("each of two queued scenes ends its letterbox, which stays on the screen all the same", () => {
  const source = `local set, last = SetCinematicMode
    function SetCinematicMode(on) if on ~= last then print(on) end last = on set(on) end
    function onGameStart() for _ = 1, 2 do AddAnim({{func = AnimWait, args = {hero, 100}}}) end end`;
  const session = start(source);
  session.runTo(150);
  expect(session.snapshot().story.cinematic).toEqual({ on: true, since: 0 });
  expect(printed(source, { until: 300 })).toEqual(["true", "false", "true", "false"]);
});

test.each([
  [`local hero = {name = "Hog Solo"}`, "Hog Solo\tHog Solo\tHog 2"],
  [`hero = {name = "Pip"}`, "Pip\tPip\tHog 2"],
  ["local hero = {}", "Player\tHog 1\tHog 2"],
])("after %s, the player's team and hogs are named %j", (declaration, names) => {
  const source = `${declaration} function onGameInit()
    local team = AddMissionTeam(-1)
    hero.gear = AddMissionHog(100)
    print(team, GetHogName(hero.gear), GetHogName(AddMissionHog(100)))
  end`;
  expect(printed(source)).toEqual([names]);
});
