import { World } from "../../world/world.ts";
import type { Services, Venue } from "../context.ts";
import { install } from "../declare.ts";
import { STAGE_TOPICS } from "../stage/index.ts";
import { createTicker } from "../ticker.ts";

/** Joins our world to Lua. */
export function createWorldVenue(services: Services): Venue<World> {
  const world = new World();
  const callTick = createTicker(services);
  install(STAGE_TOPICS, { ...services, stage: world });
  return {
    stage: world,
    start() {
      for (const name of ["onGameInit", "onAmmoStoreInit", "onGameStart"]) services.vm.global(name).call();
    },
    step() {
      callTick();
      world.step();
    },
    input() {},
  };
}
