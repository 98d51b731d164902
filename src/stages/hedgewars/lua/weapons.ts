import { AMMO_TYPES } from "../../../core/constants/names.ts";
import type { Topic } from "../../../script/declare.ts";
import { boolean, integer, optional } from "../../../script/params.ts";
import { nextWeapon } from "../control/choice.ts";
import { BUILD_RANGE } from "../weapons/building.ts";
import { ammoType, declare, type WorldContext } from "./context.ts";

/** A getter and a setter for something that lasts until the next turn. */
function turnBonus(word: string, field: "laserSight" | "vampiric", meaning: string) {
  return [
    declare({
      name: `Get${word}`,
      help: `Whether ${meaning}.`,
      params: [],
      returns: "boolean",
      run: ({ world }) => world.hogControl[field],
    }),
    declare({
      name: `Set${word}`,
      help: `Sets whether, for the rest of the turn, ${meaning}.`,
      params: [boolean("on")],
      run({ world }, on) {
        world.hogControl[field] = on;
      },
    }),
  ];
}

export const WEAPONS: Topic<WorldContext> = {
  title: "Weapons",
  functions: [
    declare({
      name: "GetCurAmmoType",
      help: "The weapon in the current hog's hands, as an `am` constant.",
      params: [],
      returns: "integer",
      run: ({ world }) => AMMO_TYPES.indexOf(world.turn.hog?.weapon ?? "amNothing"),
    }),
    declare({
      name: "SetWeapon",
      help: "Picks a weapon as the player would: the current hog takes it in its next tick, if it may.",
      params: [ammoType()],
      run: ({ controls }, type) => controls.pick(type),
    }),
    declare({
      name: "SetNextWeapon",
      help: "Picks the next weapon that the current hog may use.",
      params: [],
      run({ world, controls }) {
        if (world.turn.hog) controls.pick(nextWeapon(world.turn.hog, world));
      },
    }),
    declare({
      name: "EnableSwitchHog",
      help: "Lets the player switch hogs, at no cost in ammo.",
      params: [],
      run: ({ world }) => world.hogControl.offerSwitch(),
    }),
    declare({
      name: "SetMaxBuildDistance",
      help: "Sets how far away a girder may be built: 0 is any distance, and nil the usual one.",
      params: [optional(integer("distance"), BUILD_RANGE)],
      run({ world }, range) {
        world.hogControl.buildRange = range;
      },
    }),
    ...turnBonus("LaserSight", "laserSight", "a line shows where the hog aims"),
    ...turnBonus("Vampiric", "vampiric", "the hog gains health from the wounds that it gives"),
  ],
};
