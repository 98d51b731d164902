import { lauxlib, lualib } from "../fengari.ts";
import { bytesOf } from "../text.ts";
import type { JsFunction, LuaTable, LuaValue } from "../values.ts";
import type { LuaVm, VmOptions } from "../vm.ts";
import { baseFunctions } from "./base.ts";
import { format } from "./format.ts";
import { maxn, unpack } from "./lists.ts";
import { mathFunctions } from "./math.ts";

const ONLY_IN_53_OR_UNSAFE = {
  _G: ["dofile", "loadfile", "rawlen"],
  coroutine: ["isyieldable"],
  math: ["maxinteger", "mininteger", "tointeger", "type", "ult"],
  string: ["dump", "pack", "packsize", "unpack"],
  table: ["move", "pack", "unpack"],
};

/** These are Lua, so that they can be yielded through and their callers named. */
const IN_LUA = `
  function table.getn(list) return #list end
  function table.foreach(items, visit)
    for key, value in pairs(items) do
      local result = visit(key, value)
      if result ~= nil then return result end
    end
  end
  function table.foreachi(list, visit)
    for index = 1, #list do
      local result = visit(index, list[index])
      if result ~= nil then return result end
    end
  end
  string.gfind, math.mod, math.atan2 = string.gmatch, math.fmod, math.atan
  local running = coroutine.running
  function coroutine.running()
    local thread, isMain = running()
    return not isMain and thread or nil
  end
  _VERSION = "Lua 5.1"`;

/** Opens Lua 5.1's standard libraries, less all that could reach outside the mission. */
export function openLibraries(vm: LuaVm, print: VmOptions["print"]): void {
  for (const name of ["base", "coroutine", "table", "string", "math"] as const) {
    lauxlib.luaL_requiref(vm.thread, bytesOf(name === "base" ? "_G" : name), lualib[`luaopen_${name}`], 1);
    vm.thread.top--;
  }
  vm.load(IN_LUA, "[standard library]").call();

  const library = (name: LuaValue) => vm.globals.get(name) as LuaTable;
  for (const [name, keys] of Object.entries(ONLY_IN_53_OR_UNSAFE)) {
    for (const key of keys) library(name).set(key, undefined);
  }
  const replacements: Record<string, Record<string, JsFunction>> = {
    _G: baseFunctions(vm, print),
    math: mathFunctions(vm),
    string: { format },
  };
  for (const [name, functions] of Object.entries(replacements)) {
    for (const [key, body] of Object.entries(functions)) library(name).set(key, vm.createFunction(body));
  }
  vm.globals.set("unpack", vm.wrapNative(unpack));
  library("table").set("maxn", vm.wrapNative(maxn));
}
