import { INFINITE_AMMO } from "../../world/ammo.ts";
import type { Topic } from "../declare.ts";
import { integer, optional } from "../params.ts";
import { ammoType, declare, hog, type WorldContext } from "./context.ts";

/** `SetAmmo` counts in single digits, and the last of them means no end. */
const ENDLESS_DIGIT = 9;

export const AMMO: Topic<WorldContext> = {
  title: "Ammo",
  functions: [
    declare({
      name: "SetAmmo",
      help: "In `onAmmoStoreInit`, sets a weapon's starting count (9 is endless), crate odds, delay and number in a crate.",
      params: [ammoType(), integer("count"), integer("probability"), integer("delay"), optional(integer("inCrate"), 1)],
      run({ world }, type, count, probability, delay, inCrate) {
        world.armoury.rules[type] = {
          count: count >= ENDLESS_DIGIT ? INFINITE_AMMO : count,
          probability,
          delay,
          inCrate,
        };
      },
    }),
    declare({
      name: "SetAmmoDelay",
      help: "Sets the rounds before a weapon may be used.",
      params: [ammoType(), integer("delay")],
      run({ world }, type, delay) {
        world.armoury.rules[type].delay = delay;
      },
    }),
    declare({
      name: "AddAmmo",
      help: "Sets how many of a weapon a hog has (100 is endless). With no count, adds what a crate holds.",
      params: [hog(), ammoType(), optional(integer("count"))],
      run({ world }, { ammo }, type, count) {
        const had = ammo.get(type) ?? 0;
        const topped =
          had === INFINITE_AMMO ? had : Math.min(had + world.armoury.rules[type].inCrate, INFINITE_AMMO - 1);
        ammo.set(type, Math.min(Math.max(count ?? topped, 0), INFINITE_AMMO));
      },
    }),
    declare({
      name: "GetAmmoCount",
      help: "How many of a weapon a hog has (100 is endless).",
      params: [optional(hog()), ammoType()],
      returns: "integer",
      run: (_, hog, type) => hog?.ammo.get(type) ?? 0,
    }),
    declare({
      name: "GetAmmoName",
      help: "A weapon's name, made from its constant's.",
      params: [ammoType()],
      returns: "string",
      run: (_, type) => type.slice(2).replace(/(?<=[a-z])(?=[A-Z])/g, " "),
    }),
    declare({
      name: "SetWeapon",
      help: "Puts a weapon in the current hog's hands, if it has one.",
      params: [ammoType()],
      run({ world: { turn } }, type) {
        if (turn.hog && (type === "amNothing" || turn.hog.ammo.get(type))) turn.hog.weapon = type;
      },
    }),
  ],
};
