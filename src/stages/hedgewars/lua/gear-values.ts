import { CONSTANTS } from "../../../core/constants/index.ts";
import { clamp } from "../../../core/timeline/math.ts";
import type { Topic } from "../../../script/declare.ts";
import { integer, number, optional } from "../../../script/params.ts";
import type { Gear } from "../gears/gear.ts";
import { exactSpeed } from "../speed.ts";
import { declare, gear, type WorldContext } from "./context.ts";

/** Lua counts elasticity, friction and density in ten-thousandths. */
const SHARE_SCALE = 10_000;

/** A moving gear tests its whole outline in each tick, so a huge one would stall the run. */
const LARGEST_RADIUS = 1_000;

/** What a gear's `unused` values are until a script sets them. */
const UNUSED = {
  wdTimer: 0,
  karma: 0,
  dirAngle: 0,
  impactSound: 0,
  impactSounds: 0,
  tint: 0xffffffff,
  flightTime: 0,
  targetX: CONSTANTS.NO_CURSOR,
  targetY: 0,
};

/** How Lua reads and writes one of a gear's numbers. */
interface Value {
  get(gear: Gear): number | undefined;
  set(gear: Gear, value: number): void;
}

const field = (name: "angle" | "glances" | "damage" | "boom" | "timer" | "tag" | "pos" | "collisionMask"): Value => ({
  get: (gear) => gear[name],
  set(gear, value) {
    gear[name] = value;
  },
});

const share = (name: "elasticity" | "friction" | "density"): Value => ({
  get: (gear) => Math.trunc(exactSpeed(gear[name]) * SHARE_SCALE),
  set(gear, value) {
    gear[name] = value / SHARE_SCALE;
  },
});

const unused = (name: keyof typeof UNUSED): Value => ({
  get: (gear) => gear.unused?.[name] ?? UNUSED[name],
  set(gear, value) {
    gear.unused = { ...gear.unused, [name]: value };
  },
});

/** A value that changes what a gear touches, so that one at rest must test for ground again. */
const dislodging = ({ get, set }: Value): Value => ({
  get,
  set(gear, value) {
    gear.world.gears.dislodge(gear);
    set(gear, value);
  },
});

const RADIUS: Value = {
  get: (gear) => gear.radius,
  set(gear, radius) {
    gear.radius = clamp(radius, 0, LARGEST_RADIUS);
  },
};

/** A crate's power is the amount that it holds. */
const POWER: Value = {
  get: (gear) => gear.crate?.amount ?? gear.power,
  set(gear, value) {
    if (gear.crate) gear.crate.amount = value || undefined;
    else gear.power = value;
  },
};

/** In the order of `GetGearValues`. */
const VALUES = Object.entries({
  angle: field("angle"),
  power: POWER,
  wdTimer: unused("wdTimer"),
  radius: dislodging(RADIUS),
  density: share("density"),
  karma: unused("karma"),
  dirAngle: unused("dirAngle"),
  advBounce: field("glances"),
  impactSound: unused("impactSound"),
  impactSounds: unused("impactSounds"),
  tint: unused("tint"),
  damage: dislodging(field("damage")),
  boom: field("boom"),
});

function getterAndSetter(word: string, value: Value, meaning: string, partial?: string) {
  return [
    declare({
      name: `Get${word}`,
      help: `A gear's ${meaning}.`,
      partial,
      params: [gear()],
      returns: "integer?",
      run: (_, gear) => value.get(gear),
    }),
    declare({
      name: `Set${word}`,
      help: `Sets a gear's ${meaning}.`,
      partial,
      params: [gear(), integer("value")],
      run: (_, gear, given) => value.set(gear, given),
    }),
  ];
}

export const GEAR_VALUES: Topic<WorldContext> = {
  title: "Values of a gear",
  functions: [
    ...getterAndSetter("Timer", field("timer"), "timer, such as a mine's fuse, in ms"),
    ...getterAndSetter("Tag", field("tag"), "tag: a number whose meaning depends on its type"),
    ...getterAndSetter("GearPos", field("pos"), "`pos`: for a crate, 1 for ammo, 2 for health and 4 for a utility"),
    ...getterAndSetter("GearElasticity", share("elasticity"), "share of speed left after a bounce, in ten-thousandths"),
    ...getterAndSetter("GearFriction", share("friction"), "share of speed left after a rub, in ten-thousandths"),
    ...getterAndSetter(
      "GearCollisionMask",
      dislodging(field("collisionMask")),
      "`lf` flags of what it bumps into",
      "it tells only land from gears, and not one sort of either from another",
    ),
    declare({
      name: "GetFlightTime",
      help: "What `SetFlightTime` has set.",
      partial: "the engine never counts it up",
      params: [gear()],
      returns: "integer?",
      run: (_, gear) => unused("flightTime").get(gear),
    }),
    declare({
      name: "SetFlightTime",
      help: "Sets a gear's time in flight, in ms.",
      partial: "nothing here depends on it",
      unsimulated: true,
      params: [gear(), integer("time")],
      run: (_, gear, time) => unused("flightTime").set(gear, time),
    }),
    declare({
      name: "GetGearTarget",
      help: "The place that a gear homes in on. With none, `x` is `NO_CURSOR`.",
      params: [gear()],
      returns: "integer? x, integer? y",
      run: (_, gear) => [unused("targetX").get(gear), unused("targetY").get(gear)],
    }),
    declare({
      name: "SetGearTarget",
      help: "Sets the place that a gear homes in on.",
      partial: "no gear here homes in",
      unsimulated: true,
      params: [gear(), integer("x"), integer("y")],
      run(_, gear, targetX, targetY) {
        gear.unused = { ...gear.unused, targetX, targetY };
      },
    }),
    declare({
      name: "GetGearRadius",
      help: "A gear's radius.",
      params: [gear()],
      returns: "integer?",
      run: (_, gear) => gear.radius,
    }),
    declare({
      name: "GetGearValues",
      help: "More of a gear's values, in the order in which `SetGearValues` takes them.",
      partial: "the impact sounds, and what an air mine keeps here, start at 0",
      params: [gear()],
      returns: VALUES.map(([name]) => `number? ${name}`).join(", "),
      run: (_, gear) => VALUES.map(([, value]) => value.get(gear)),
    }),
    declare({
      name: "SetGearValues",
      help: "Changes a gear. A nil leaves that value as it is.",
      partial: "`wdTimer`, `karma`, `dirAngle`, `tint` and the impact sounds are kept but have no effect",
      params: [gear(), ...VALUES.map(([name]) => optional(name === "dirAngle" ? number(name) : integer(name)))],
      run(_, gear, ...given) {
        for (const [index, [, value]] of VALUES.entries()) {
          const wanted = given[index];
          if (wanted !== undefined) value.set(gear, wanted);
        }
      },
    }),
  ],
};
