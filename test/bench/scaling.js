// Time and memory at 1,000 and at 10,000. What an empty mission costs is left out of both, as it would flatter the ratio.
import { startMission } from "moonstage";
import { crowd, liveMemory, median, repeat } from "./support.js";

const [FEW, MANY] = [1_000, 10_000];
const MOST_RATIO = 12;
/** A run at 1,000 is so short that one pause of the machine can move its ratio by half. */
const RUNS = 31;
/** Memory is measured over several missions at once, so that the noise of the heap is small beside it. */
const COPIES = 5;

/** Lua that makes `count` of them and uses each, and the ticks that follow. */
const LOADS = {
  steps: (count) => [
    `local steps = {}
     for index = 1, ${count} do steps[index] = { func = AnimTurn, args = { hogs[1], "Left" } } end
     AddAnim(steps)`,
    count,
  ],
  gears: (count) => [
    `for index = 0, ${count} - 1 do AddGear(200 + index % 200 * 18, 1700 - math.floor(index / 200) * 30, gtTarget, 0, 0, 0, 0) end`,
    1_000,
  ],
  events: (count) => [`for index = 1, ${count} do AddEvent(function() return false end, {}, print, {}) end`, 50],
  "Tracker values": (count) => [
    `for gear = 1, ${count} do trackGear(gear) setGearValue(gear, "mood", 0) end
     runOnGears(function(gear) increaseGearValue(gear, "mood") assert(getGearValue(gear, "mood") == 1) end)`,
    1,
  ],
};

/** A mission at rest, whose next `lua("work()")` makes the load. */
function prepare(lua) {
  const mission = startMission({ files: { "a.lua": crowd(2, `function work() ${lua} end`) }, script: "a.lua" });
  mission.runTo(2_000);
  return mission;
}

function measure([lua, ticks]) {
  const missions = Array.from({ length: COPIES }, () => prepare(lua));
  const before = liveMemory().heapUsed;
  const began = performance.now();
  for (const mission of missions) {
    mission.lua("work()");
    mission.runTo(mission.tick + ticks);
  }
  const ms = performance.now() - began;
  return { ms: ms / missions.length, bytes: (liveMemory().heapUsed - before) / missions.length };
}

export default async function scaling() {
  const rows = [];
  for (const [name, load] of Object.entries(LOADS)) {
    const pairs = await repeat(RUNS, () => [measure(load(FEW)), measure(load(MANY))]);
    const [time, memory] = ["ms", "bytes"].map((key) => median(pairs.map(([few, many]) => many[key] / few[key])));
    rows.push({
      what: `ten times the ${name}`,
      measured: `${time.toFixed(1)}x the time, ${memory.toFixed(1)}x the memory`,
      target: `at most ${MOST_RATIO}x`,
      holds: time <= MOST_RATIO && memory <= MOST_RATIO,
    });
  }
  return rows;
}
