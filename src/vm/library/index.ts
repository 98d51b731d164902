import { lauxlib, lualib, type Native } from "../fengari.ts";
import { bytesOf } from "../text.ts";
import type { LuaTable } from "../values.ts";
import type { LuaVm, VmOptions } from "../vm.ts";
import { baseFunctions } from "./base.ts";
import { format } from "./format.ts";
import { mathFunctions } from "./math.ts";
import { TABLE_FUNCTIONS, unpack } from "./table.ts";

const ONLY_IN_53_OR_UNSAFE = {
  _G: ["dofile", "loadfile", "rawlen"],
  coroutine: ["isyieldable"],
  string: ["dump", "pack", "packsize", "unpack"],
};

/** Opens Lua 5.1's standard libraries, less all that could reach outside the mission. */
export function openLibraries(vm: LuaVm, print: VmOptions["print"]): void {
  for (const name of ["base", "coroutine", "string"] as const) {
    lauxlib.luaL_requiref(vm.thread, bytesOf(name === "base" ? "_G" : name), lualib[`luaopen_${name}`], 1);
    vm.thread.top--;
  }
  vm.globals.set("table", vm.createTable());
  vm.globals.set("math", vm.createTable(Object.entries({ pi: Math.PI, huge: Number.POSITIVE_INFINITY })));
  vm.globals.set("_VERSION", "Lua 5.1");

  const library = (name: string) => vm.globals.get(name) as LuaTable;
  for (const [name, keys] of Object.entries(ONLY_IN_53_OR_UNSAFE)) {
    for (const key of keys) library(name).set(key, undefined);
  }
  const ours: Record<string, Record<string, Native>> = {
    _G: { ...baseFunctions(vm, print), unpack },
    math: mathFunctions(vm),
    string: { format },
    table: TABLE_FUNCTIONS,
  };
  for (const [name, functions] of Object.entries(ours)) {
    for (const [key, native] of Object.entries(functions)) library(name).set(key, vm.wrapNative(native));
  }
  library("string").set("gfind", library("string").get("gmatch"));
}
