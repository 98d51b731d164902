import { AMMO_TYPES } from "../../../core/constants/names.ts";
import type { StageContext } from "../../../script/context.ts";
import { type Declaration, declarer } from "../../../script/declare.ts";
import { ABSENT, constant, handle, type Param, WRONG } from "../../../script/params.ts";
import type { Gear } from "../gears/gear.ts";
import { Hog } from "../hogs/hog.ts";
import type { DrawnPoint } from "../land/build.ts";
import type { Clan, Team } from "../teams.ts";
import type { World } from "../world.ts";
import type { Controls } from "./controls.ts";
import type { GameGlobals } from "./globals.ts";

export interface WorldContext extends StageContext {
  readonly world: World;
  readonly controls: Controls;
  readonly globals: GameGlobals;
  /** The points of a drawn map, so far. */
  readonly drawing: DrawnPoint[];
}

export const declare = declarer<WorldContext>();

/** Lets a function whose last parameter is a set of flags take them as any number of arguments. */
export function gatheringFlags(declaration: Declaration<WorldContext>): Declaration<WorldContext> {
  const last = declaration.params.length - 1;
  return {
    ...declaration,
    bind(context) {
      const call = declaration.bind(context);
      return (args) => {
        const flags = args.slice(last).reduce<number>((all, flag) => all | Number(flag), 0);
        return call([...Array.from({ length: last }, (_, index) => args[index]), flags]);
      };
    },
  };
}

export function gear(name = "gear"): Param<Gear, WorldContext> {
  return handle(name, "Gear", (id, { world }) => world.gears.get(id));
}

export function hog(name = "hog"): Param<Hog, WorldContext> {
  return handle(name, "Gear", (id, { world }) => {
    const found = world.gears.get(id);
    return found instanceof Hog ? found : undefined;
  });
}

/** A hog that is alive, whether or not it is hidden. */
export function hogOrHidden(name = "hog"): Param<Hog, WorldContext> {
  return handle(name, "Gear", (id, { world }) =>
    world.hogs.find((each) => each.id === id && (each.live || each.hidden)),
  );
}

export function team(name = "teamName"): Param<Team, WorldContext> {
  const read: Param<Team, WorldContext>["read"] = (value, { world }) => {
    if (typeof value !== "string" && typeof value !== "number") return WRONG;
    return world.teams.find((each) => each.name === String(value)) ?? ABSENT;
  };
  return { name, type: "string", fallback: ABSENT, read };
}

export function clan(name = "clan"): Param<Clan, WorldContext> {
  return handle(name, "integer", (index, { world }) => world.clans[index]);
}

export const ammoType = (name = "ammoType") => constant(name, AMMO_TYPES);
