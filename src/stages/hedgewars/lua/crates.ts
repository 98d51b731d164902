import type { AmmoType } from "../../../core/constants/names.ts";
import type { Topic } from "../../../script/declare.ts";
import { boolean, integer, optional } from "../../../script/params.ts";
import { isUtility } from "../ammo.ts";
import type { CrateContent } from "../gears/gear.ts";
import { addCrate } from "../gears/props.ts";
import { placeOrRemove } from "../placing.ts";
import type { World } from "../world.ts";
import { ammoType, declare, type WorldContext } from "./context.ts";

const PLACE = [integer("x"), integer("y")] as const;

function spawn(world: World, x: number, y: number, content: CrateContent, health = 0): number | undefined {
  const crate = addCrate(world, x, y, content, health);
  return (x === 0 && y === 0 ? placeOrRemove(crate, world) : crate)?.id;
}

function supplyCrate(word: string, what: string, kindOf: (ammo: AmmoType) => CrateContent["kind"]) {
  return declare({
    name: `Spawn${word}Crate`,
    help: `Adds ${what}. At (0, 0) it gets a random place.`,
    params: [...PLACE, ammoType(), optional(integer("amount"))],
    returns: "Gear?",
    run: ({ world }, x, y, ammo, amount) =>
      spawn(world, x, y, { kind: kindOf(ammo), ammo, amount: amount || undefined }),
  });
}

function fakeCrate(word: string, kind: CrateContent["kind"]) {
  return declare({
    name: `SpawnFake${word}Crate`,
    help: `Adds an empty ${kind} crate, which may be a trap.`,
    params: [...PLACE, boolean("explodes"), boolean("poisons")],
    returns: "Gear?",
    run: ({ world }, x, y, explodes, poisons) => spawn(world, x, y, { kind, fake: { explodes, poisons } }),
  });
}

export const CRATES: Topic<WorldContext> = {
  title: "Crates",
  functions: [
    declare({
      name: "SpawnHealthCrate",
      help: "Adds a health crate. At (0, 0) it gets a random place.",
      params: [...PLACE, optional(integer("health"))],
      returns: "Gear?",
      run: ({ world }, x, y, health) =>
        spawn(world, x, y, { kind: "health" }, health ?? world.settings.HealthCaseAmount),
    }),
    supplyCrate("Ammo", "an ammo crate", () => "ammo"),
    supplyCrate("Utility", "a utility crate", () => "utility"),
    supplyCrate("Supply", "the sort of crate that suits its content", (ammo) => (isUtility(ammo) ? "utility" : "ammo")),
    fakeCrate("Health", "health"),
    fakeCrate("Ammo", "ammo"),
    fakeCrate("Utility", "utility"),
  ],
};
