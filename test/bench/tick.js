// What Lua and the world cost in one frame at 60 a second, with its snapshot.
import { startMission } from "moonstage";
import { crowd, median, repeat } from "./support.js";

const TARGET_MS = 2;
const FRAMES = 3_600;

const EVENTS = `
  local function hasArrived(hog) return GetX(hog) > 3000 and StoppedGear(hog) end
  for _, hog in ipairs(hogs) do AddEvent(hasArrived, { hog }, error, { "nobody should arrive" }) end`;

export default async function tick() {
  const mission = startMission({ files: { "a.lua": crowd(20, EVENTS) }, script: "a.lua" });
  let frame = 0;
  const times = await repeat(FRAMES, () => {
    const began = performance.now();
    if (frame % 60 === 0) mission.input({ kind: "press", control: "highJump" });
    mission.runTo(Math.round((++frame * 1000) / 60));
    mission.snapshot();
    return performance.now() - began;
  });
  const mean = times.reduce((sum, ms) => sum + ms) / FRAMES;
  const measured = `${mean.toFixed(2)} ms (median ${median(times).toFixed(2)})`;
  const what = "Lua and world per frame, with 20 hogs and 20 events";
  return [{ what, measured, target: `under ${TARGET_MS} ms`, holds: mean < TARGET_MS }];
}
