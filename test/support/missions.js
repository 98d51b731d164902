import { memoryFiles } from "../../src/content/mounts.ts";
import { createSession } from "../../src/stages/index.ts";

/** Two one-hog teams on a flat floor, and Animate's usual tick. It is one line, so a script keeps its line numbers. */
export const STAGE = `
  HedgewarsScriptLoad("/Scripts/Animate.lua")
  function onGameInit()
    MapGen, MinesNum, Explosives, CaseFreq, TurnTime = mgDrawn, 0, 0, 0, 600000
    AddPoint(100, 1500, 10) AddPoint(3900, 1500) FlushPoints()
    AddTeam("Red", -1, "Simple", "Island", "Default")
    hero = AddHog("Hero", 0, 100, "NoHat")
    SetGearPosition(hero, 1000, 1430)
    AddTeam("Blue", -2, "Simple", "Island", "Default")
    rival = AddHog("Rival", 0, 100, "NoHat")
    SetGearPosition(rival, 1400, 1430)
    AnimInit()
  end
  function onGameTick()
    AnimUnWait()
    if ShowAnimation() then ExecuteAfterAnimations() CheckEvents() end
  end `.replace(/\s+/g, " ");

/** The options that run `source` as a.lua, on the flat stage. */
export function onStage(source, { files, ...options } = {}) {
  return { files: memoryFiles({ "a.lua": STAGE + source, ...files }), script: "a.lua", ...options };
}

export const start = (source, options) => createSession(onStage(source, options)).start();

/** Runs a script, and returns the events of one kind. */
export function eventsOf(kind, source, { until = 1, ...options } = {}) {
  const mission = start(source, options);
  mission.runTo(until);
  return mission.takeEvents().filter((event) => event.kind === kind);
}

export const printed = (source, options) => eventsOf("print", source, options).map(({ text }) => text);

/** A script that queues these steps as a scene on the first turn. */
export const sceneOf = (steps, after = "") =>
  `function onNewTurn() if scene then return end scene = {${steps}} AddAnim(scene) ${after} end`;

/** Runs until the first scene has begun. */
export function toScene(mission) {
  while (!mission.inScene) mission.runTo(mission.tick + 1);
  return mission;
}
