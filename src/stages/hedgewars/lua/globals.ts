import { CONSTANTS } from "../../../core/constants/index.ts";
import type { LuaGlobal } from "../../../vm/values.ts";
import type { LuaVm } from "../../../vm/vm.ts";
import { setGameFlags } from "../game-flags.ts";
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
    else if (usable && name === "GameFlags" && Number.isFinite(Number(given))) setGameFlags(world, Number(given) >>> 0);
    else if (usable && Number.isFinite(Number(given))) settings[name] = Math.trunc(Number(given));
    else if (given !== undefined) {
      story.warn("argument", `${name} should be a ${isText ? "string" : "number"}`, { file: script });
    }
  }
}

export function writeTeamGlobals({ vm, world }: WorldContext): void {
  vm.globals.set("TeamsCount", world.teams.length);
  vm.globals.set("ClansCount", world.clans.length);
}

export function writeLandGlobals({ vm, world: { land } }: WorldContext): void {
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

/** The globals that change as the game goes on. */
export class GameGlobals {
  private readonly hog: Tracked;
  private readonly timeLeft: Tracked;
  private readonly readyTimeLeft: Tracked;
  private readonly rounds: Tracked;
  private readonly waterLine: Tracked;

  constructor(
    vm: LuaVm,
    private readonly world: World,
  ) {
    const track = (name: string) => ({ global: vm.global(name), written: undefined });
    this.hog = track("CurrentHedgehog");
    this.timeLeft = track("TurnTimeLeft");
    this.readyTimeLeft = track("ReadyTimeLeft");
    this.rounds = track("TotalRounds");
    this.waterLine = track("WaterLine");
  }

  /** Writes only those whose value in the world has changed. */
  refresh(): void {
    const { turn, waterLine } = this.world;
    write(this.hog, turn.hog?.live ? turn.hog.id : undefined);
    write(this.timeLeft, turn.timeLeft);
    write(this.readyTimeLeft, turn.readyTimeLeft);
    write(this.rounds, turn.round);
    write(this.waterLine, waterLine);
  }
}

interface Tracked {
  readonly global: LuaGlobal;
  written?: number;
}

function write(tracked: Tracked, value: number | undefined): void {
  if (value === tracked.written) return;
  tracked.written = value;
  tracked.global.set(value);
}
