import { describe, expect, test } from "vitest";
import { checkMission } from "../../../src/tools/check/index.ts";
import { moonstage } from "../../support/cli.js";
import { onStage, STAGE, sceneOf } from "../../support/missions.js";

async function check(source, options) {
  const findings = await checkMission(onStage(source, { limits: { fastForwardMs: 30_000 }, ...options }));
  return findings.map(({ place, severity, message }) => `${place.line} ${severity}: ${message}`);
}

const WAIT = "{func = AnimWait, args = {hero, 500}}";
const skippedBy = (step, body = "") => sceneOf([WAIT, step, WAIT], `AddSkipFunction(scene,\nfunction() ${body} end)`);
const doing = (body) => `{func = function() ${body} end}`;

test("a sound mission gives no finding", async () => {
  const walk = `{func = AnimMove, args = {hero, "Right", 1060, 0}}`;
  expect(await check(skippedBy(walk, "AnimSetGearPosition(hero, 1065, 1435)"))).toEqual([]);
});

describe("a skip function", () => {
  test.each([
    ["a place", "AnimSetGearPosition(hero, 600, 1400)", /Hero is at \(1000, \d+\), but at \(600, \d+\) when watched/],
    ["health", "SetHealth(rival, 40)", /the health of Rival is 100, but 40 when watched/],
    ["hiding", "HideHog(rival)", /Rival is on stage, but hidden when watched/],
    ["a death", "DeleteGear(rival)", /Rival is on stage, but dead when watched/],
    ["land", "Explode(2000, 1450, 30)", /there is no crater, but a crater at \(2000, 1450\) when watched/],
    ["a crate", "SpawnHealthCrate(700, 1400)", /there is no crate, but a crate at \(700, /],
    ["ammo", "AddAmmo(hero, amGrenade, 3)", /the amGrenade of Hero is 0, but 3 when watched/],
    ["a variable", "SaveCampaignVar('Met', 'yes')", /the campaign variable Met is unset, but "yes" when watched/],
  ])("that forgets %s is reported with both values", async (_, body, message) => {
    const findings = await check(skippedBy(doing(body)));
    expect(findings).toEqual([expect.stringMatching(message)]);
    expect(findings[0]).toMatch(/^2 fault: skipping scene 1 after 1 ms: /);
  });

  test("that does a thing twice is caught at a later moment", async () => {
    const hurt = "SetHealth(hero, GetHealth(hero) - 10)";
    expect(await check(skippedBy(doing(hurt), hurt))).toEqual([
      expect.stringMatching(/after \d{3} ms: .* is 80, but 90/),
    ]);
  });

  test("may leave a crate that has yet to drop, or one at another random place", async () => {
    const crates = "SpawnHealthCrate(700, 1200) SpawnHealthCrate(0, 0)";
    const steps = [WAIT, doing(`if not made then ${crates} end made = true`), "{func = AnimWait, args = {hero, 5000}}"];
    const skip = (more) => sceneOf(steps, `AddSkipFunction(scene, function() if not made then ${more} end end)`);
    expect(
      await check(skip("DeleteGear(SpawnHealthCrate(0, 0)) SpawnHealthCrate(700, 1200) SpawnHealthCrate(0, 0)")),
    ).toEqual([]);
    expect(await check(skip(`${crates} SpawnHealthCrate(0, 0)`))).toEqual([
      expect.stringMatching(/but no crate when watched/),
    ]);
  });

  test("that fails is reported", async () => {
    expect(await check(skippedBy(WAIT, "error('boom')"))).toEqual(["2 fault: skipping scene 1 after 1 ms: boom"]);
  });
});

test.each([
  ["function later()\nreturn herro end", "2 fault: herro is not defined; did you mean hero?"],
  [
    "function later()\ntrackTeams() end",
    '2 fault: trackTeams is not defined: it comes with HedgewarsScriptLoad("/Scripts/Tracker.lua")',
  ],
  [sceneOf("\n{func = AnimSey, args = {}}"), "2 fault: AnimSey is not defined; did you mean AnimSay?"],
  ["unused = {\n{fn = AnimSay, args = {}}}", "2 fault: this step has no function: give it func = ..."],
  [
    "unused = {\n{func = AnimTurn, args = {hero, 'left'}}}",
    `2 fault: AnimTurn: argument 2 (direction) should be "Left"|"Right"|"Up"|"Down", not 'left'`,
  ],
  [
    "function onGameStart() local x = {}\nSetHealth(hero, x) end",
    "2 fault: SetHealth: argument 2 (health) should be an integer, not a table",
  ],
  [
    sceneOf("\n{func = AnimMove, args = {hero, 'Left', 1010, 0}}"),
    expect.stringMatching(/^2 fault: AnimMove ended at .* gone past/),
  ],
  [
    "function onGameStart()\nPlaySound(sndCustom1) end",
    expect.stringMatching(/^2 fault: sndCustom1 plays Sounds\/custom1.ogg/),
  ],
  ["\nx = = 1", "2 fault: unexpected symbol near '='"],
  [
    sceneOf(
      "\n{func = AnimSay, args = {hero, 'A long line to read', 1, 200}}, {func = AnimSay, args = {rival, 'Hm', 1, 900}}",
    ),
    "2 note: this line has 200 ms, too brief to read: give it about 1200",
  ],
])("%j", async (source, finding) => expect(await check(source)).toEqual([finding]));

test("scenes that nothing runs are reported", async () => {
  const files = { "a.lua": `${STAGE.replace("AnimUnWait()", "")}\n${sceneOf(WAIT)}` };
  expect(await check("", { files })).toEqual([
    "2 fault: this scene is queued, but onGameTick never calls AnimUnWait to run it",
  ]);
});

test("a missing translation is reported, though no run reaches it", async () => {
  const source = `HedgewarsScriptLoad("Scripts/Locale.lua") function later() loc("Yes")\nloc("No") end`;
  const files = { "Locale/de.lua": `locale = {Yes = "Ja"}` };
  expect(await check(source, { files })).toEqual([`2 fault: Locale/de.lua has no translation of "No"`]);
});

test("the command prints file:line: message, and only faults fail it", () => {
  const brief = sceneOf(
    "{func = AnimSay, args = {hero, 'Far too brief', 1, 9}}, {func = AnimSay, args = {hero, 'Hm', 1, 900}}",
  );
  const files = { "act/one.lua": `${STAGE}\nfunction later() return herro end`, "two.lua": STAGE + brief };
  expect(moonstage(["check", "act/one.lua"], files)).toMatchObject({
    status: 1,
    stdout: "act/one.lua:2: herro is not defined; did you mean hero?\n",
  });
  expect(moonstage(["check", "two.lua"], files)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^two\.lua:1: note: /),
  });
  expect(JSON.parse(moonstage(["check", "act/one.lua", "gone.lua", "--json"], files).stdout)).toMatchObject([
    { file: "act/one.lua", line: 2, severity: "fault" },
    { file: "gone.lua", severity: "fault" },
  ]);
});
