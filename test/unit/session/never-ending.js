// Scenes that never end, which only a limit stops. The tests run these under `capped`.
import { checkMission } from "../../../src/tools/check/index.ts";
import { onStage, sceneOf, start, toScene } from "../../support/missions.js";

const SCENE = sceneOf("\n{func = function() return false end}");

export function skip(limits) {
  const session = toScene(start(SCENE, { limits }));
  session.advance(10);
  session.input({ kind: "skip" });
  session.advance(1);
  return { fastForwarding: session.fastForwarding, lastEvent: session.takeEvents().at(-1) };
}

export const check = (limits) => checkMission(onStage(SCENE, { limits }));
