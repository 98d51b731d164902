import { CONSTANTS } from "../../../core/constants/index.ts";
import type { LuaValue } from "../../../vm/values.ts";
import { digestOf } from "../land/build.ts";
import type { Settings } from "../settings.ts";
import type { World } from "../world.ts";
import type { WorldContext } from "./context.ts";

/** Shows the script the settings, for `onGameInit` to change. */
export function offerSettings({ vm, world }: WorldContext): void {
  const screen = { ScreenWidth: 1_024, ScreenHeight: 768, CursorX: CONSTANTS.NO_CURSOR, CursorY: CONSTANTS.NO_CURSOR };
  for (const [name, value] of Object.entries({ ...world.settings, ...screen, INTERFACE: "desktop" }))
    vm.globals.set(name, value);
}

/** Takes the settings back. One of the wrong type keeps its default. */
export function readSettings({ vm, world, story, script }: WorldContext): void {
  const settings: Record<keyof Settings, string | number> = world.settings;
  for (const name of Object.keys(settings) as (keyof Settings)[]) {
    const given = vm.globals.get(name);
    const isText = typeof settings[name] === "string";
    const usable = typeof given === "number" || typeof given === "string";
    if (usable && isText) settings[name] = String(given);
    else if (usable && Number.isFinite(Number(given))) settings[name] = Math.trunc(Number(given));
    else if (given !== undefined) {
      story.warn("argument", `${name} should be a ${isText ? "string" : "number"}`, { file: script });
    }
  }
}

export function showLand({ vm, world: { land } }: WorldContext): void {
  const bounds = {
    LAND_WIDTH: land.width,
    LAND_HEIGHT: land.height,
    LeftX: land.left,
    RightX: land.right,
    TopY: land.top,
    LandDigest: String(digestOf(land)),
  };
  for (const [name, value] of Object.entries(bounds)) vm.globals.set(name, value);
}

/** Gives the function that brings the changing globals up to date. It writes only those that have changed. */
export function trackGlobals({ vm, world }: WorldContext): () => void {
  const track = (name: string) => {
    const global = vm.global(name);
    let shown: LuaValue;
    return (value: LuaValue) => {
      if (value === shown) return;
      shown = value;
      global.set(value);
    };
  };
  const hog = track("CurrentHedgehog");
  const timeLeft = track("TurnTimeLeft");
  const readyTimeLeft = track("ReadyTimeLeft");
  const rounds = track("TotalRounds");
  const waterLine = track("WaterLine");
  const { turn } = world;
  return () => {
    hog(currentHog(world));
    timeLeft(turn.timeLeft);
    readyTimeLeft(turn.readyTimeLeft);
    rounds(turn.round);
    waterLine(world.waterLine);
  };
}

function currentHog({ turn: { hog } }: World): number | undefined {
  return hog?.live ? hog.id : undefined;
}
