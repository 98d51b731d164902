import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { Session } from "../../../src/session/session.ts";
import { plainStage } from "../../../src/stages/plain/index.ts";
import { LOAD, toEnd } from "../../support/direct.js";
import { FILES, stageSteps } from "../../support/scenes.js";

const actors = [
  { global: "hero", name: "Hero", x: 1000, y: 1430, facing: "right", speed: 1000 },
  { global: "rival", name: "Rival", x: 1400, y: 1430, facing: "right", speed: 1000 },
];

function play(steps) {
  const files = memoryFiles({ "a.lua": `${LOAD} TurnTimeLeft = MAX_TURN_TIME AddAnim({${steps}})`, ...FILES });
  return toEnd(new Session({ files, script: "a.lua", unattended: true }, plainStage({ actors })).start());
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
  expect(stage.actors[1]).toMatchObject({ x: 1060, y: 1400 });
});
