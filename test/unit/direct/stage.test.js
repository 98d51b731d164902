import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { MESSAGE } from "../../../src/core/constants/flags.ts";
import { install } from "../../../src/script/declare.ts";
import { STAGE_TOPICS } from "../../../src/script/functions/index.ts";
import { createTicker } from "../../../src/script/ticker.ts";
import { Runtime } from "../../../src/session/session.ts";
import { LOAD, toEnd } from "../../support/direct.js";
import { FILES, stageSteps } from "../../support/scenes.js";

function actor(id, name, x) {
  return {
    ...{ id, name, x, y: 1430, dx: 0, dy: 0, message: 0, state: 0, facingLeft: false },
    moveTo(toX, toY) {
      Object.assign(this, { x: toX, y: toY });
    },
    setVelocity() {},
    face(left) {
      this.facingLeft = left;
    },
  };
}

/** Two actors that can only walk: no land, turns, teams or health. */
function bareVenue(services) {
  const actors = [actor(1, "Hero", 1000), actor(2, "Rival", 1400)];
  const stage = {
    inputMask: 0xffffffff,
    actor: (id) => actors[id - 1],
    actors: () => actors,
    giveControl() {},
    snapshot: () => actors.map(({ x, y }) => ({ x, y })),
  };
  const callTick = createTicker(services);
  install(STAGE_TOPICS, { ...services, stage });
  function step() {
    callTick();
    for (const each of actors)
      each.x += Math.sign(each.message & MESSAGE.gmRight) - Math.sign(each.message & MESSAGE.gmLeft);
  }
  return { stage, step, start() {}, input() {} };
}

function play(steps) {
  const script = `${LOAD} hero, rival, TurnTimeLeft = 1, 2, MAX_TURN_TIME function onGameTick() AnimUnWait() ShowAnimation() end AddAnim({${steps}})`;
  const files = memoryFiles({ "a.lua": script, ...FILES });
  return toEnd(new Runtime({ files, script: "a.lua", unattended: true }, bareVenue).start());
}

test("every verb plays on a stage that has only actors", () => {
  const warnings = (steps) =>
    play(steps)
      .takeEvents()
      .filter(({ kind, topic }) => kind === "warning" && topic !== "format");
  fc.assert(
    fc.property(stageSteps, (steps) => void expect(warnings(steps)).toEqual([])),
    { seed: 2026, numRuns: 40 },
  );
});

test("with no land, a cue sheet's actor may go any way", () => {
  const { stage } = play(`{func = AnimCueSheet, args = {rival, "sheet.txt"}}`).snapshot();
  expect(stage[1]).toEqual({ x: 1060, y: 1400 });
});
