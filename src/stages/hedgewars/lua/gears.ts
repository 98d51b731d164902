import { Fault } from "../../../base/fault.ts";
import { GEAR_TYPES } from "../../../core/constants/names.ts";
import type { Topic } from "../../../script/declare.ts";
import { SPEED_SCALE } from "../../../script/functions/actors.ts";
import { boolean, constant, integer, optional } from "../../../script/params.ts";
import { placeOrRemove } from "../placing.ts";
import { declare, gear, type WorldContext } from "./context.ts";

export const GEARS: Topic<WorldContext> = {
  title: "Gears",
  functions: [
    declare({
      name: "AddGear",
      help: "Adds a gear. A timer of 0 gives the type's usual one.",
      params: [
        integer("x"),
        integer("y"),
        constant("gearType", GEAR_TYPES),
        optional(integer("state"), 0),
        optional(integer("dx"), 0),
        optional(integer("dy"), 0),
        optional(integer("timer"), 0),
      ],
      returns: "Gear",
      partial: "a type that is not simulated only falls, and warns once",
      run({ world, story }, x, y, type, state, dx, dy, timer) {
        if (type === "gtHedgehog") throw new Fault("AddGear cannot add a hog: use AddHog");
        if (!world.kinds[type]) story.warn("unsimulated", `the gear ${type} is not simulated: it only falls`);
        const usualTimer = type === "gtMine" ? world.mineFuse() : (world.kindOf(type).timer ?? 0);
        const values = { state, dx: dx / SPEED_SCALE, dy: dy / SPEED_SCALE, timer: timer || usualTimer };
        const crate = type === "gtCase" ? ({ kind: "ammo" } as const) : undefined;
        return world.gears.add(type, x, y, { ...values, crate }).id;
      },
    }),
    declare({
      name: "DeleteGear",
      help: "Deletes a gear, on the next tick.",
      params: [gear()],
      run: ({ world }, gear) => world.gears.removeSoon(gear),
    }),
    declare({
      name: "GetGearType",
      help: "A gear's type, as a `gt` constant.",
      params: [gear()],
      returns: "integer?",
      run: (_, gear) => GEAR_TYPES.indexOf(gear.type),
    }),
    declare({
      name: "GetHealth",
      help: "A gear's health. A hog's wounds come off it only after the turn.",
      params: [gear()],
      returns: "integer?",
      run: (_, gear) => gear.health,
    }),
    declare({
      name: "SetHealth",
      help: "Sets a gear's health. A hog with none dies between turns, and a mine with none is a dud.",
      params: [gear(), integer("health")],
      run({ world }, gear, health) {
        gear.health = Math.max(0, health);
        world.gears.wake(gear);
      },
    }),
    declare({
      name: "CopyPV",
      help: "Gives one gear the place and the speed of another.",
      params: [gear("from"), gear("to")],
      run(_, from, to) {
        to.moveTo(from.x, from.y);
        to.setVelocity(from.dx, from.dy);
        to.face(from.facingLeft);
      },
    }),
    declare({
      name: "SetGearAIHints",
      help: "Tells computer teams how to regard a gear, with an `aih` constant.",
      params: [gear(), integer("hint")],
      run(_, gear, hint) {
        gear.aiHint = hint;
      },
    }),
    declare({
      name: "FindPlace",
      help: "Stands a gear at a random free place between two columns. With no place, it is deleted and this gives nil.",
      params: [gear(), boolean("fall"), integer("left"), integer("right"), optional(boolean("tryHarder"))],
      returns: "Gear?",
      run: ({ world }, gear, _fall, left, right) => placeOrRemove(gear, world, left, right)?.id,
    }),
  ],
};
