import { describe, expect, test } from "vitest";
import { startMission } from "../../../src/index.ts";
import { Checkpoints } from "../../../src/session/checkpoints.ts";
import { STAGE } from "../../support/missions.js";

const CLOCK = "function onGameTick20() if GameTime % 1000 == 0 then seconds = GameTime / 1000 print(seconds) end end";
const missionOf = (source, options) =>
  startMission({ files: { "a.lua": STAGE + source }, script: "a.lua", ...options });
const printed = (mission) => mission.takeEvents().flatMap(({ kind, text }) => (kind === "print" ? Number(text) : []));
const heroX = (mission) => Math.round(mission.snapshot().stage.gears[0].x);

/** Walks right from 8 s to 9 s, and waits until 20 s. */
function walked() {
  const inputs = [
    { kind: "press", control: "right", tick: 8_000 },
    { kind: "release", control: "right", tick: 9_000 },
  ];
  const mission = missionOf(CLOCK, { inputs });
  mission.runTo(20_000);
  return mission;
}

describe("mission.seek", () => {
  test("goes both ways, and replays the inputs", () => {
    const mission = walked();
    const end = mission.snapshot();
    mission.seek(7_500);
    expect([mission.tick, heroX(mission), mission.lua("seconds"), mission.inputs.length]).toEqual([7_500, 1000, 7, 2]);
    mission.seek(20_000);
    expect(mission.snapshot()).toEqual(end);
    expect(heroX(mission)).toBeGreaterThan(1020);
  });

  test.each([7_500, 8_000])("to %i, and then an input, replaces the log from there", (tick) => {
    const mission = walked();
    mission.seek(tick);
    mission.input({ kind: "press", control: "left" });
    mission.input({ kind: "press", control: "up" });
    expect(mission.inputs.map(({ control }) => control)).toEqual(["left", "up"]);
    mission.seek(20_000);
    const straight = missionOf(CLOCK, { inputs: mission.inputs });
    straight.runTo(20_000);
    expect(mission.snapshot()).toEqual(straight.snapshot());
    expect(heroX(mission)).toBeLessThan(1000);
  });

  test("gives the events of the time that is passed again, and of no other", () => {
    const mission = walked();
    mission.takeEvents();
    mission.seek(16_500);
    expect(printed(mission)).toEqual([]);
    mission.seek(3_500);
    mission.seek(18_500);
    expect(printed(mission)).toEqual(Array.from({ length: 15 }, (_, at) => at + 4));
  });

  test("undoes what lua() has changed, wherever it goes", () => {
    const mission = missionOf("");
    mission.lua("rawset(_G, 'cheat', true) and 1");
    mission.runTo(12_000);
    expect(mission.lua("cheat")).toBe(true);
    mission.seek(13_000);
    expect(mission.lua("cheat")).toBeUndefined();
  });

  test("goes back before a fault or the end", () => {
    const failing = missionOf("function onGameTick20() if GameTime == 6000 then error('boom') end end");
    expect(() => failing.runTo(9_000)).toThrow("boom");
    expect(() => failing.runTo(9_000)).toThrow("boom");
    failing.seek(5_999);
    expect(failing.tick).toBe(5_999);
    expect(() => failing.seek(9_000)).toThrow("boom");

    const ending = missionOf("function onGameTick20() if GameTime == 6000 then EndLuaTest(TEST_SUCCESSFUL) end end");
    ending.seek(9_000);
    expect([ending.tick, ending.snapshot().ending?.kind]).toEqual([6_000, "test"]);
    ending.seek(6_000);
    expect(ending.snapshot().ending).toBeUndefined();
  });

  test.each([-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, "9"])(
    "refuses the tick %j, and stays where it is",
    (tick) => {
      const mission = missionOf("");
      mission.runTo(100);
      expect(() => mission.seek(tick)).toThrow(/seek takes a whole number of ms from 0/);
      expect(mission.tick).toBe(100);
    },
  );
});

test("checkpoints are thinned evenly to their budget, and the first always stays", () => {
  const checkpoints = new Checkpoints(100);
  for (let tick = 0; tick <= 600_000; tick += 1_000) {
    if (checkpoints.isDue(tick)) checkpoints.add(tick, { bytes: tick === 0 ? 1_000 : 10 });
  }
  const kept = new Set(Array.from({ length: 601 }, (_, second) => checkpoints.latest(second * 1_000) / 1_000));
  expect([...kept]).toEqual([0, 80, 160, 240, 320, 400, 480, 560]);
});
