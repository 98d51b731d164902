import { expect, test } from "vitest";
import { moonstage } from "../../support/cli.js";
import { STAGE, sceneOf } from "../../support/missions.js";
import { zipOf } from "../content/samples.js";

const run = (source, flags = [], files = {}) =>
  moonstage(["run", "my scene.lua", ...flags], { "my scene.lua": STAGE + source, ...files });

test("prints bare lines, warns on standard error, and stops at --until", () => {
  const source = `function onGameTick20() print("é", GameTime) GetX("x") end`;
  const { status, stdout, stderr } = run(source, ["--until", "30"]);
  expect([status, stdout.trim().split("\n").at(-1)]).toEqual([0, "é\t20"]);
  expect(stderr).toMatch(/^my scene\.lua:1: warning: GetX: argument 1 .*\n$/);
});

test("--seed decides the random numbers", () => {
  const draw = (seed) => run("print(GetRandom(1e6), math.random(1e6)) EndGame()", ["--seed", seed]).stdout;
  expect(draw("1")).toBe(draw("1"));
  expect(draw("1")).not.toBe(draw("2"));
});

test("--json prints the events and the last snapshot, and --skip-at skips", () => {
  const source = sceneOf(`{func = AnimSay, args = {hero, "Hi", SAY_SAY, 60000}}`, "AddSkipFunction(scene, EndGame)");
  const { events, snapshot } = JSON.parse(run(source, ["--json", "--skip-at", "9000"]).stdout);
  expect(events).toContainEqual(expect.objectContaining({ kind: "line", speaker: "Hero", text: "Hi" }));
  expect(snapshot).toMatchObject({ tick: 12_000, ending: { kind: "game" } });
});

test.each([
  ["a mission", { "Missions/Scenario/raid.lua": "print('played')", "Maps/Isle/map.lua": "" }],
  [
    "a campaign",
    {
      "Missions/Campaign/Tale/campaign.ini": "[Mission 1]\nScript=z.lua",
      "Missions/Campaign/Tale/z.lua": "print('played')",
    },
  ],
])("a pack that holds %s runs", (_, files) => {
  const result = moonstage(["run", "addon.hwp", "--until", "1"], { "addon.hwp": zipOf(files) });
  expect(result).toMatchObject({ status: 0, stdout: "played\n" });
});

const MAP = `function onGameInit() Map = "Isle" end`;

test.each([
  ["a syntax error", "\nx = = 1", {}, /^my scene\.lua:2: unexpected symbol/],
  ["a missing map", MAP, {}, /^my scene\.lua.*Isle/],
  ["a broken PNG", MAP, { "Maps/Isle/map.png": "not a picture" }, /map\.png: .*PNG/],
  ["a broken pack", "", { "my scene.hwp": "not a zip" }, /^my scene\.hwp: .*zip/],
  ["a failed test", "EndLuaTest(TEST_FAILED)", {}, /the test failed/],
  ["an endless loop", "\nwhile true do end", {}, /^my scene\.lua:2: .*loop for ever/],
])("%s is one message and exit 1", (_, source, files, message) => {
  const { status, stderr } = run(source, [], files);
  expect(stderr).toMatch(message);
  expect([status, stderr.trim().split("\n").length]).toEqual([1, 1]);
});

test("what was printed before an error is kept", () => {
  expect(run(`print("before") error("boom")`).stdout).toBe("before\n");
});

test("a missing script is exit 1, and wrong usage exit 2", () => {
  expect(moonstage(["run", "nope.lua"])).toMatchObject({ status: 1, stderr: expect.stringMatching(/^nope\.lua: /) });
  expect(run("", ["--until", "soon"]).status).toBe(2);
  expect(run("", ["--limit", "patience=1"]).status).toBe(2);
});

test("--limit changes a limit", () => {
  expect(run(`local s = ("x"):rep(20)`, ["--limit", "stringBytes=10"]).stderr).toMatch(/stringBytes = 10/);
});
