import type { ScriptContext, StageBinding, StageKind } from "../../../script/context.ts";
import { install, type Topic } from "../../../script/declare.ts";
import { STAGE_TOPICS } from "../../../script/functions/index.ts";
import { createTicker } from "../../../script/ticker.ts";
import { World } from "../world.ts";
import { AMMO } from "./ammo.ts";
import { createCaller, forwardEvents } from "./callbacks.ts";
import type { WorldContext } from "./context.ts";
import { Controls } from "./controls.ts";
import { CRATES } from "./crates.ts";
import { GEAR_VALUES } from "./gear-values.ts";
import { GEARS } from "./gears.ts";
import { GameGlobals, offerSettings } from "./globals.ts";
import { HOGS } from "./hogs.ts";
import { LAND } from "./land.ts";
import { RESULTS } from "./results.ts";
import { startGame } from "./start.ts";
import { TEAMS } from "./teams.ts";
import { TURNS } from "./turns.ts";
import { VARIABLES } from "./variables.ts";
import { WEAPONS } from "./weapons.ts";

/** The functions that need our world. */
const WORLD_TOPICS: readonly Topic<WorldContext>[] = [
  GEARS,
  GEAR_VALUES,
  HOGS,
  TEAMS,
  TURNS,
  LAND,
  AMMO,
  WEAPONS,
  CRATES,
  RESULTS,
];

/** Land, water, hogs and weapons. */
export const HEDGEWARS: StageKind<World> = { name: "hedgewars", topics: WORLD_TOPICS, variables: VARIABLES, bind };

const MUSIC = { sound: "moonlit", since: 0, volume: 1, pitch: 1, loop: true, fadeInMs: 2_000 };

function bind(base: ScriptContext): StageBinding<World> {
  base.story.state.tracks.music = { ...MUSIC };
  const world = new World(base.story, base.limits);
  const globals = new GameGlobals(base.vm, world);
  const call = createCaller(base, globals);
  const controls = new Controls(world, call);
  const context: WorldContext = { ...base, stage: world, world, controls, globals, drawing: [] };
  const callTick = createTicker(base);
  install(STAGE_TOPICS, context);
  install(WORLD_TOPICS, context);
  forwardEvents(context, call);
  offerSettings(context);
  globals.refresh();
  return {
    stage: world,
    state: context,
    start: () => startGame(context, call),
    step() {
      globals.refresh();
      callTick();
      world.step();
    },
    input: (input) => controls.play(input),
  };
}
