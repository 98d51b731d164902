import { asTable } from "../../../vm/values.ts";
import type { LuaVm } from "../../../vm/vm.ts";

/**
 * The name that the calling script has for the player. Hedgewars takes the player's names from its menu, which we lack.
 * Missions in the style of A Space Adventure keep their hero in a table `hero`, with a translated `name`.
 */
export function heroName(vm: LuaVm): string | undefined {
  const name = asTable(vm.upvalue("hero") ?? vm.globals.get("hero"))?.get("name");
  return typeof name === "string" && name !== "" ? name : undefined;
}
