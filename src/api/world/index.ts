import { World } from "../../world/world.ts";
import type { Services, Venue } from "../context.ts";
import { install, type Topic } from "../declare.ts";
import { STAGE_TOPICS } from "../stage/index.ts";
import { createTicker } from "../ticker.ts";
import { AMMO } from "./ammo.ts";
import { createCaller, forwardEvents } from "./callbacks.ts";
import type { WorldContext } from "./context.ts";
import { CRATES } from "./crates.ts";
import { GEARS } from "./gears.ts";
import { offerSettings, trackGlobals } from "./globals.ts";
import { HOGS } from "./hogs.ts";
import { LAND } from "./land.ts";
import { RESULTS } from "./results.ts";
import { startGame } from "./start.ts";
import { TEAMS } from "./teams.ts";
import { TURNS } from "./turns.ts";

/** The functions that need our world. */
export const WORLD_TOPICS: readonly Topic<WorldContext>[] = [GEARS, HOGS, TEAMS, TURNS, LAND, AMMO, CRATES, RESULTS];

/** Joins our world to Lua. */
export function createWorldVenue(services: Services): Venue<World> {
  const world = new World(services.story, services.limits);
  const context: WorldContext = { ...services, stage: world, world, drawing: [] };
  const refreshGlobals = trackGlobals(context);
  const call = createCaller(context, refreshGlobals);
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
    input() {},
  };
}
