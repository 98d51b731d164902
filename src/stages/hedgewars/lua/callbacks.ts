import { AMMO_TYPES, SPRITES } from "../../../core/constants/names.ts";
import type { ScriptContext } from "../../../script/context.ts";
import type { LuaValue } from "../../../vm/values.ts";
import type { WorldContext } from "./context.ts";
import type { GameGlobals } from "./globals.ts";

/** Calls one of the script's callbacks, if it has it, with the globals up to date. True if a hook overrode it. */
export type CallScript = (name: string, ...args: LuaValue[]) => boolean;

export function createCaller({ vm, scripts }: ScriptContext, globals: GameGlobals): CallScript {
  return (name, ...args) => {
    globals.refresh();
    return vm.global(name).call(...args) === scripts.engine;
  };
}

/** Tells the script what happens in the world. */
export function forwardEvents(context: WorldContext, call: CallScript): void {
  const { world, story, end } = context;
  const { events } = world;
  events.on("gearAdd", (gear) => call("onGearAdd", gear.id));
  events.on("gearDelete", (gear) => call("onGearDelete", gear.id));
  events.on("gearDamage", (gear, damage) => {
    if (call("onGearDamage", gear.id, damage)) gear.damage = Math.max(0, gear.damage - damage);
  });
  events.on("gearResurrect", (hog, effect) => call("onGearResurrect", hog.id, effect));
  events.on("gearWaterSkip", (gear) => call("onGearWaterSkip", gear.id));
  events.on("hogHide", (hog) => call("onHogHide", hog.id));
  events.on("hogRestore", (hog) => call("onHogRestore", hog.id));
  events.on("hogAttack", (type) => call("onHogAttack", AMMO_TYPES.indexOf(type)));
  events.on("usedAmmo", (type) => call("onUsedAmmo", AMMO_TYPES.indexOf(type)));
  events.on("hogSwitch", (hog) => call("onHogSwitch", hog.id));
  events.on("placement", (sprite, frame, x, y) => {
    call("onSpritePlacement", SPRITES.indexOf(sprite), x, y);
    call(sprite === "sprAmRubber" ? "onRubberPlacement" : "onGirderPlacement", frame, x, y);
  });
  events.on("newTurn", () => call("onNewTurn"));
  events.on("endTurn", () => call("onEndTurn"));
  events.on("skipTurn", () => call("onSkipTurn"));
  events.on("caseDrop", (crate) => call("onCaseDrop", crate?.id));
  events.on("suddenDeath", () => call("onSuddenDeath"));
  events.on("gameResult", (clan) => {
    if (world.hogs.length === 0) explainNoHogs(context);
    call("onGameResult", clan);
    call("onAchievementsDeclaration");
  });
  story.effectListener = {
    added: ({ id }) => call("onVisualGearAdd", id),
    gone: ({ id }) => call("onVisualGearDelete", id),
  };
  events.on("gameOver", () => end({ kind: "game" }));
}

/** With no hogs there is no game to have a result, and a player who has seen no scene is told why. */
function explainNoHogs({ world: { results }, story, scenes, scripts, script }: WorldContext): void {
  if (!results.shown.title) results.send("siGameResult", "The end");
  if (scripts.isEmpty(script)) return;
  const advice = "call AddTeam and AddHog in onGameInit, or end it with EndGame";
  story.warn("ending", `the mission ends because it has no hogs: ${advice}`, { file: script });
  if (scenes.started === 0)
    results.send("siCustomAchievement", "This script has no hogs, so there is no game to play.");
}
