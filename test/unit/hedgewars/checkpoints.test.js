import { describe, expect, test } from "vitest";
import { STATE } from "../../../src/core/constants/flags.ts";
import { TACTICS } from "../../../src/stages/hedgewars/ai/tactics.ts";
import { WEAPON_TYPES } from "../../../src/stages/hedgewars/weapons/catalog.ts";
import { checkpointOf, expectSameAfterRestoring, ticksAhead } from "../../support/checkpoints.js";
import { duel } from "../../support/play.js";

const REPORT = "function onUsedAmmo(ammo) print(GetAmmoName(ammo), TurnTimeLeft) end";
const printsOf = (seen) => seen.at(-1).events.filter(({ kind }) => kind === "print");
const isMelee = (weapon) => /Punch|Bat/.test(weapon);

describe("the computer player, restored", () => {
  test("in mid-thought, picks the same shot on the same tick", () => {
    const player = duel({ kit: ["amBazooka", "amGrenade"], level: 3, rivalX: 1700, lua: REPORT });
    const { mission } = player;
    const isThinking = () => mission.stage.turn.hog.state & STATE.gstHHThinking;
    player.until(isThinking, 1).wait(40);
    expect(isThinking()).toBeTruthy();
    const ticks = [...ticksAhead(mission, 60, 3), mission.tick + 10_000];
    expect(printsOf(expectSameAfterRestoring(mission, ticks))).toHaveLength(1);
  });

  test.each(Object.keys(TACTICS))("at any point of a turn with %s, plays on the same", (weapon) => {
    // A hog that is out of reach makes it walk first.
    const { mission } = duel({ kit: [weapon], level: 2, rivalX: isMelee(weapon) ? 1060 : 1300, lua: REPORT });
    expect(printsOf(expectSameAfterRestoring(mission, ticksAhead(mission, 9_000, 19)))).toHaveLength(1);
  });
});

test.each(WEAPON_TYPES)("a player's turn with %s plays the same after a restore", (weapon) => {
  const options = { kit: [weapon], rivalX: isMelee(weapon) ? 1020 : 1200, lua: REPORT };
  const script = duel(options);
  const since = script.mission.tick;
  script.pick(weapon);
  if (weapon === "amParachute") script.hold("highJump").wait(200);
  if (/Girder|Teleport/.test(weapon)) script.point(1100, 1350);
  else script.hold("attack", 500);
  if (weapon === "amShotgun") script.wait(2_500).hold("attack");

  const { mission } = duel({ ...options, inputs: script.mission.inputs });
  expect(mission.tick).toBe(since);
  const ticks = [0, 3, 150, 300, 600, 1_200, 3_200, 7_000].map((ms) => since + ms);
  expect(printsOf(expectSameAfterRestoring(mission, ticks))).toHaveLength(1);
});

test("what a script has set on gears and effects goes back", () => {
  const { mission } = duel({ lua: "function onGameStart() ring = AddVisualGear(0, 0, vgtCircle, 5) end" });
  const set = (value) =>
    mission.evaluate(`{ SetFlightTime(hero, ${value}), SetVisualGearValues(ring, nil, nil, nil, nil, ${value}) }`);
  const get = () => mission.evaluate("{ GetFlightTime(hero), (select(5, GetVisualGearValues(ring))) }");
  const unset = checkpointOf(mission);
  set(7);
  const seven = checkpointOf(mission);
  set(9);
  unset.restore();
  expect(get()).toEqual([0, 0]);
  seven.restore();
  expect(get()).toEqual([7, 7]);
});

test("a global that changes back to its value before a restore is written again", () => {
  const lua = "function onGameTick() if GameTime == 4000 then SetWaterLine(2000) end end";
  const { mission } = duel({ lua });
  mission.runTo(4_000);
  const before = checkpointOf(mission);
  mission.runTo(4_010);
  before.restore();
  // No tick passes with the old line, so only a restored record of what was written can tell that it has changed.
  mission.stage.setWaterLine(2000);
  mission.runTo(4_001);
  expect(mission.evaluate("WaterLine")).toBe(2000);
});
