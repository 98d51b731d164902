import type { ScriptContext, StageBinding } from "../../script/context.ts";
import { type Declaration, install } from "../../script/declare.ts";
import { STAGE_TOPICS } from "../../script/functions/index.ts";
import { createTicker } from "../../script/ticker.ts";
import type { HostContext } from "./functions.ts";
import { HostStage, type Role } from "./stage.ts";

/** What the host has named for Lua. */
export interface Company {
  roles: ReadonlyMap<string, Role>;
  functions: ReadonlyMap<string, Declaration<HostContext>>;
}

/** Joins the host's scene to Lua. It ends the run when the script has nothing left to do. */
export function createHostVenue(services: ScriptContext, { roles, functions }: Company): StageBinding<HostStage> {
  const { vm, scenes, end } = services;
  const stage = new HostStage();
  const context = { ...services, stage };
  const current = vm.global("CurrentHedgehog");
  const callTick = createTicker(services);
  install([...STAGE_TOPICS, { title: "The host's own", functions: [...functions.values()] }], context);
  for (const [name, role] of roles) vm.globals.set(name, stage.add(name, role).id);

  let ticksItself = false;
  return {
    stage,
    start() {
      vm.global("onGameInit").call();
      for (const { id } of stage.actors()) vm.global("onGearAdd").call(id);
      vm.global("onGameStart").call();
      ticksItself = vm.globals.get("onGameTick") !== undefined;
      if (!ticksItself) vm.globals.set("onGameTick", services.scripts.host.get("tick"));
    },
    step() {
      current.set(stage.current?.id);
      callTick();
      stage.step();
      // A script with a tick of its own may be waiting for the moment to start its first scene.
      if (scenes.idle && (scenes.started > 0 || !ticksItself)) end({ kind: "game" });
    },
    input() {},
  };
}
