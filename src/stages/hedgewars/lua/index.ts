import type { ScriptContext, StageBinding, StageKind } from "../../../script/context.ts";
import { install, type Topic } from "../../../script/declare.ts";
import { STAGE_TOPICS } from "../../../script/functions/index.ts";
import { createTicker } from "../../../script/ticker.ts";
import { World } from "../world.ts";
import { AMMO } from "./ammo.ts";
import { type CallScript, createCaller, forwardEvents } from "./callbacks.ts";
import type { WorldContext } from "./context.ts";
import { Controls } from "./controls.ts";
import { CRATES } from "./crates.ts";
import { GEAR_VALUES } from "./gear-values.ts";
import { GEARS } from "./gears.ts";
import { offerSettings, trackGlobals } from "./globals.ts";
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

function bind(services: ScriptContext): StageBinding<World> {
  services.story.state.tracks.music = { ...MUSIC };
  const world = new World(services.story, services.limits);
  const controls = new Controls(world, (name, ...args) => call(name, ...args));
  const context: WorldContext = { ...services, stage: world, world, controls, drawing: [] };
  const refreshGlobals = trackGlobals(context);
  const call: CallScript = createCaller(context, refreshGlobals);
  const callTick = createTicker(services);
  install(STAGE_TOPICS, context);
  install(WORLD_TOPICS, context);
  forwardEvents(context, call);
  offerSettings(context);
  refreshGlobals();
  return {
    stage: world,
    start: () => startGame(context, call),
    step() {
      refreshGlobals();
      callTick();
      world.step();
    },
    input: (input) => controls.play(input),
  };
}
