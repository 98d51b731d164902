import type { Topic } from "../../../script/declare.ts";
import { boolean, integer, optional, string } from "../../../script/params.ts";
import { INFINITE_AMMO, USUAL_FUSE_MS } from "../ammo.ts";
import { SLOTS } from "../control/choice.ts";
import { ammoName } from "../weapons/catalog.ts";
import { ammoType, declare, hog, type WorldContext } from "./context.ts";

/** `SetAmmo` counts in single digits, and the last of them means no end. */
const ENDLESS_DIGIT = 9;

const isDigit = (value: number, most: number) => value >= 0 && value <= most;

export const AMMO: Topic<WorldContext> = {
  title: "Ammo",
  functions: [
    declare({
      name: "SetAmmo",
      help: "In `onAmmoStoreInit`, sets a weapon's starting count (9 is endless), crate odds, delay and number in a crate.",
      params: [ammoType(), integer("count"), integer("probability"), integer("delay"), optional(integer("inCrate"), 1)],
      run({ world, story, place }, type, count, probability, delay, inCrate) {
        if (!isDigit(count, ENDLESS_DIGIT) || !isDigit(probability, 8) || !isDigit(inCrate, 8) || delay < 0) {
          const ranges = "count is from 0 to 9, probability and inCrate from 0 to 8, and delay not negative";
          story.warn("argument", `SetAmmo does nothing: ${ranges}`, place());
          return;
        }
        const stock = count === ENDLESS_DIGIT ? INFINITE_AMMO : count;
        world.ammoRules.byType[type] = { count: stock, probability, delay, inCrate };
      },
    }),
    declare({
      name: "GetAmmo",
      help: "What `SetAmmo` has set for a weapon.",
      params: [ammoType()],
      returns: "integer count, integer probability, integer delay, integer inCrate",
      run({ world }, type) {
        const { count, probability, delay, inCrate } = world.ammoRules.byType[type];
        return [type === "amNothing" ? ENDLESS_DIGIT : Math.min(count, ENDLESS_DIGIT), probability, delay, inCrate];
      },
    }),
    declare({
      name: "SetAmmoDelay",
      help: "Sets the rounds before a weapon may be used.",
      params: [ammoType(), integer("delay")],
      run({ world }, type, delay) {
        world.ammoRules.byType[type].delay = delay;
      },
    }),
    declare({
      name: "SetAmmoSlot",
      help: "Moves a weapon to another slot key, from 1 to 10.",
      params: [ammoType(), integer("slot")],
      run({ world, story, place }, type, slot) {
        if (slot >= 1 && slot <= SLOTS) world.ammoRules.slots.set(type, slot - 1);
        else story.warn("argument", `SetAmmoSlot: a slot is from 1 to ${SLOTS}, not ${slot}`, place());
      },
    }),
    declare({
      name: "AddAmmo",
      help: "Sets how many of a weapon a hog has (100 is endless). With no count, adds what a crate holds.",
      params: [hog(), ammoType(), optional(integer("count"))],
      run({ world, controls }, hog, type, count) {
        if (count === undefined) hog.ammo.add(type, world.ammoRules.byType[type].inCrate);
        else hog.ammo.set(type, count < 0 ? INFINITE_AMMO : count);
        if (hog !== world.turn.hog || hog.weapon !== type || hog.ammo.count(type) > 0) return;
        hog.weapon = "amNothing";
        controls.pick("amNothing");
      },
    }),
    declare({
      name: "GetAmmoCount",
      help: "How many of a weapon a hog has (100 is endless).",
      params: [optional(hog()), ammoType()],
      returns: "integer",
      run: (_, hog, type) => hog?.ammo.count(type) ?? 0,
    }),
    declare({
      name: "GetAmmoTimer",
      help: "The fuse, in ms, that a hog has set for a weapon; nil if the weapon has none to set.",
      params: [hog(), ammoType()],
      returns: "integer?",
      run(_, { ammo }, type) {
        if (!(type in USUAL_FUSE_MS)) return undefined;
        return ammo.count(type) > 0 ? ammo.fuse(type) : 0;
      },
    }),
    declare({
      name: "GetAmmoName",
      help: "A weapon's name.",
      partial: "the names are our own, and in English",
      params: [ammoType(), optional(boolean("original"))],
      returns: "string",
      run: (_, type) => ammoName(type),
    }),
    declare({
      name: "SetAmmoTexts",
      help: "Gives a weapon another name and description.",
      partial: "the weapon menu keeps its own words",
      unsimulated: true,
      params: [
        ammoType(),
        optional(string("name")),
        optional(string("caption")),
        optional(string("description")),
        optional(boolean("showExtra")),
      ],
      run() {},
    }),
    declare({
      name: "SetAmmoDescriptionAppendix",
      help: "Adds to a weapon's description.",
      partial: "the weapon menu keeps its own words",
      unsimulated: true,
      params: [ammoType(), optional(string("text"))],
      run() {},
    }),
  ],
};
