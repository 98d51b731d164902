// Gives every engine function numbers that no mission should. The tests run these under `capped`.
import { Fault } from "../../../src/base/fault.ts";
import { Random } from "../../../src/base/random.ts";
import { STAGE_TOPICS } from "../../../src/script/functions/index.ts";
import { HEDGEWARS } from "../../../src/stages/hedgewars/lua/index.ts";
import { start } from "../../support/missions.js";

const EXTREMES = ["1e9", "-1e9", "2^53", "1e308", "-1e308", "0/0"];
const SETUP = `function onGameStart()
  SetGearPosition(hero, 1000, 1438) SetGearPosition(rival, 1030, 1438) SwitchHog(hero) SetTurnTimeLeft(9000)
  mine, grenade = AddGear(1060, 1440, gtMine), AddGear(1100, 1440, gtGrenade, 0, 0, 0, 15)
  circle = AddVisualGear(0, 0, vgtCircle, 0, true)
end`;
const GEARS = ["hero", "rival", "mine", "grenade"];
const USUAL_BY_NAME = { x: 1000, y: 1440, sprite: "sprAmGirder", gearType: "gtGrenade", teamName: '"Red"' };
const USUAL_BY_TYPE = { VisualGear: "circle", string: '"a"', boolean: "false" };

const isNumber = ({ type }) => /^(integer|number|any)/.test(type);
const FUNCTIONS = [...STAGE_TOPICS, ...HEDGEWARS.topics]
  .flatMap((topic) => topic.functions)
  .filter(({ name, params }) => params.some(isNumber) && name !== "EndLuaTest");

function callOf({ name, params }, gear, extremeFor) {
  const usual = ({ name, type }) => (type === "Gear" ? gear : (USUAL_BY_NAME[name] ?? USUAL_BY_TYPE[type] ?? 2));
  return `${name}(${params.map((param) => (isNumber(param) && extremeFor(param)) || usual(param))})`;
}

/** Makes the calls from the start, with some ticks after each. Gives any error that is no message for the author. */
function errorsOf(session, calls) {
  try {
    session.seek(0);
    for (const call of calls) {
      session.evaluate(call);
      session.runTo(session.tick + 20);
    }
    session.snapshot();
    return [];
  } catch (error) {
    return error instanceof Fault ? [] : [`${calls.join(" ")}: ${error}`];
  }
}

/** Each extreme in each argument, and in all of them at once. */
export function eachAlone() {
  const session = start(SETUP);
  const calls = FUNCTIONS.flatMap((declared) =>
    EXTREMES.flatMap((extreme) =>
      [undefined, ...declared.params.filter(isNumber)].flatMap((only) =>
        GEARS.map((gear) => callOf(declared, gear, (param) => (!only || param === only) && extreme)),
      ),
    ),
  );
  const distinct = [...new Set(calls)];
  return { calls: distinct.length, errors: distinct.flatMap((call) => errorsOf(session, [call])) };
}

/** Runs of calls, each on what those before it have left. */
export function inRuns(runs) {
  const session = start(SETUP);
  const random = new Random("extremes");
  const pick = (list) => list[random.below(list.length)];
  const call = () => callOf(pick(FUNCTIONS), pick(GEARS), () => random.below(2) && pick(EXTREMES));
  return Array.from({ length: runs }, () => errorsOf(session, Array.from({ length: 40 }, call))).flat();
}

/** The health of both hogs once a call's wounds are counted. */
export function healthAfter(call) {
  const session = start(`function onGameStart() ${call} end`);
  session.runTo(2_010);
  return session.stage.hogs.map((hog) => hog.health);
}
