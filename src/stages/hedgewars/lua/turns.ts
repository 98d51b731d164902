import { clamp } from "../../../core/timeline/math.ts";
import type { Topic } from "../../../script/declare.ts";
import { boolean, integer, optional } from "../../../script/params.ts";
import { setGameFlags } from "../game-flags.ts";
import { NORMAL_GRAVITY } from "../speed.ts";
import { declare, gatheringFlags, type WorldContext } from "./context.ts";

export const TURNS: Topic<WorldContext> = {
  title: "Turns and rules",
  functions: [
    declare({
      name: "EndTurn",
      help: "Ends the turn.",
      params: [optional(boolean("noTaunts"))],
      run({ world }) {
        world.turn.timeLeft = 0;
      },
    }),
    declare({
      name: "SkipTurn",
      help: "Skips the turn, as the player may.",
      params: [],
      run: ({ world }) => world.turn.skip(),
    }),
    declare({
      name: "Retreat",
      help: "Leaves the current hog this many ms to get away, with no more attacks.",
      params: [integer("time"), optional(boolean("respectGetAwayTime"), true)],
      run: ({ world }, time, scaled) =>
        world.turn.retreat(Math.max(0, scaled ? Math.floor((time * world.settings.GetAwayTime) / 100) : time)),
    }),
    declare({
      name: "SetTurnTimeLeft",
      help: "Sets the ms left in the turn.",
      params: [integer("time")],
      run({ world }, time) {
        world.turn.timeLeft = Math.max(0, time);
      },
    }),
    declare({
      name: "SetReadyTimeLeft",
      help: "Sets the ms left before the turn's clock starts.",
      params: [integer("time")],
      run({ world }, time) {
        world.turn.readyTimeLeft = Math.max(0, time);
      },
    }),
    declare({
      name: "GetTurnTimePaused",
      help: "Whether the script has stopped the turn's clock.",
      params: [],
      returns: "boolean",
      run: ({ world }) => world.turn.clockStopped,
    }),
    declare({
      name: "SetTurnTimePaused",
      help: "Stops the clock of this and later turns, or with false starts it again.",
      params: [boolean("paused")],
      run({ world }, paused) {
        world.turn.clockStopped = paused;
      },
    }),
    declare({
      name: "GetGravity",
      help: "Gravity, in percent of the usual.",
      params: [],
      returns: "integer",
      run: ({ world }) => Math.round((world.gravity / NORMAL_GRAVITY) * 100),
    }),
    declare({
      name: "SetGravity",
      help: "Sets gravity, in percent of the usual.",
      params: [integer("percent")],
      run: ({ world }, percent) => world.setGravity(percent),
    }),
    declare({
      name: "SetWaterLine",
      help: "Moves the water's surface to that y.",
      params: [integer("y")],
      run: ({ world }, y) => world.setWaterLine(y),
    }),
    declare({
      name: "GetWind",
      help: "The wind, from -100 (blowing left) to 100.",
      params: [],
      returns: "number",
      run: ({ world }) => world.wind,
    }),
    declare({
      name: "SetWind",
      help: "Sets the wind, from -100 (blowing left) to 100.",
      params: [integer("wind")],
      run({ world }, wind) {
        world.wind = clamp(wind, -100, 100);
      },
    }),
    flagSetter("EnableGameFlags", "Turns on the `gf` flags given.", (flags, given) => flags | given),
    flagSetter("DisableGameFlags", "Turns off the `gf` flags given.", (flags, given) => flags & ~given),
    declare({
      name: "ClearGameFlags",
      help: "Turns off every game flag.",
      params: [],
      run: (context) => changeFlags(context, () => 0),
    }),
    declare({
      name: "GetGameFlag",
      help: "Whether a `gf` flag is on.",
      params: [integer("flag")],
      returns: "boolean",
      run: (context, flag) => (currentFlags(context) & flag) !== 0,
    }),
  ],
};

function flagSetter(name: string, help: string, combine: (flags: number, given: number) => number) {
  return gatheringFlags(
    declare({
      name,
      help,
      params: [integer("...")],
      run: (context, given) => changeFlags(context, (flags) => combine(flags, given)),
    }),
  );
}

/** `onGameInit` may mix these functions with assignments to the global. */
function currentFlags({ vm }: WorldContext): number {
  return Number(vm.globals.get("GameFlags")) >>> 0;
}

function changeFlags(context: WorldContext, change: (flags: number) => number): void {
  const flags = change(currentFlags(context)) >>> 0;
  setGameFlags(context.world, flags);
  context.vm.globals.set("GameFlags", flags);
}
