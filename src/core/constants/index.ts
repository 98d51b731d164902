import * as flags from "./flags.ts";
import * as names from "./names.ts";

const NO_VALUE = -(2 ** 31);

/** Every named number that scripts use. */
export const CONSTANTS: Readonly<Record<string, number>> = Object.assign(
  Object.fromEntries(Object.values(names).flatMap((family) => family.map((name, value) => [name, value]))),
  ...Object.values(flags),
  {
    // Older names that scripts still use.
    gtDuck: names.GEAR_TYPES.indexOf("gtCreeper"),
    amDuck: names.AMMO_TYPES.indexOf("amCreeper"),

    AmmoTypeMax: names.AMMO_TYPES.length - 1,
    capcolDefault: 0xffffffff,
    capcolSetting: 0xccccccff,
    SAY_SAY: 1,
    SAY_THINK: 2,
    SAY_SHOUT: 3,
    TEST_SUCCESSFUL: 0,
    TEST_FAILED: 60,
    AMMO_INFINITE: 100,
    MAX_HOG_HEALTH: 2 ** 28 - 1,
    MAX_TURN_TIME: 2 ** 31 - 2,
    BIRDY_ENERGY_INFINITE: NO_VALUE,
    JETPACK_FUEL_INFINITE: NO_VALUE,
    NO_CURSOR: NO_VALUE,
  },
);
