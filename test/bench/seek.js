// Random seeks in a played run of ten minutes, beside replaying that run.
import { startMission } from "moonstage";
import { openScript } from "moonstage/node";
import { FIRST_BLOOD, playLessons } from "../compat/first-blood.js";
import { CAMPAIGN, goalOf, MISSIONS, playOn } from "../support/walkthrough.js";
import { liveMemory, median, repeat } from "./support.js";

const RUN_MS = 600_000;
const SEEKS = 20;
const LEAST_RATIO = 20;
const MOST_MB = 256;
const CONTROLS = { ArrowLeft: "left", ArrowRight: "right", ArrowUp: "up", ArrowDown: "down" };
const BUTTONS = { Enter: "longJump", Backspace: "highJump", Space: "attack" };

function hold(mission, control, ms) {
  mission.input({ kind: "press", control });
  mission.advance(ms);
  mission.input({ kind: "release", control });
}

/** Our second mission, played up to its last goal. */
const SHORT_CUT = openScript(`${CAMPAIGN}/${MISSIONS[1]}`);
async function playShortCut() {
  const mission = startMission(SHORT_CUT);
  const player = {
    snapshot: () => mission.snapshot(),
    advance: (ms) => mission.advance(ms),
    hold: (key, ms) => hold(mission, { ...CONTROLS, ...BUTTONS }[key], ms),
    choose: (option) => mission.input({ kind: "choose", option }),
  };
  await playOn(player, { until: (snapshot) => goalOf(snapshot) === "Climb out" });
  return mission;
}

/** Walks to and fro and jumps, until the run is long enough. */
function dawdle(mission) {
  while (mission.tick < RUN_MS) {
    if (mission.snapshot().ending) throw new Error(`the mission ended at ${mission.tick} ms`);
    for (const control of ["left", "right", "highJump"]) hold(mission, control, 300);
    mission.advance(1_500);
  }
  return mission;
}

function timed(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

function liveBytes() {
  const { heapUsed, arrayBuffers } = liveMemory();
  return heapUsed + arrayBuffers;
}

async function measure(name, script, play) {
  const before = liveBytes();
  const mission = dawdle(await play());
  const megabytes = (liveBytes() - before) / 2 ** 20;
  // `lua` stops a mission from taking checkpoints, so the replay is not slowed by what the seeks gain from.
  const replay = () => {
    const again = startMission({ ...script, inputs: mission.inputs });
    again.lua("0");
    return timed(() => again.runTo(RUN_MS));
  };
  const replayMs = median(await repeat(3, replay));
  const seeks = await repeat(SEEKS, () => timed(() => mission.seek(Math.floor(Math.random() * RUN_MS))));
  const ratio = replayMs / median(seeks);
  const times = `${median(seeks).toFixed(1)} ms, slowest ${Math.max(...seeks).toFixed(0)}, replay ${replayMs.toFixed(0)}`;
  return [
    {
      what: `a seek in ${name}`,
      measured: `${ratio.toFixed(0)}x as fast as a replay (${times})`,
      target: `at least ${LEAST_RATIO}x`,
      holds: ratio >= LEAST_RATIO,
    },
    {
      what: `${name} with its checkpoints`,
      measured: `${megabytes.toFixed(0)} MB`,
      target: `under ${MOST_MB} MB`,
      holds: megabytes < MOST_MB,
    },
  ];
}

export default async function seek() {
  return [
    ...(await measure("our second mission", SHORT_CUT, playShortCut)),
    ...(await measure("first_blood", FIRST_BLOOD, playLessons)),
  ];
}
