import { Fault } from "../../base/fault.ts";
import { toText } from "../coercion.ts";
import { parseNumber, parseWholeNumber } from "../dialect/numbers.ts";
import { type CallInfo, type Closure, lauxlib, lua, type Native, NIL, type Slot, type State, Tag } from "../fengari.ts";
import { textOf } from "../text.ts";
import type { LuaVm } from "../vm.ts";
import {
  argument,
  badArgument,
  byteStringAt,
  call,
  copyOf,
  fail,
  functionAt,
  give,
  giveNumber,
  integerAt,
  isFunction,
  isGiven,
  isText,
  tableAt,
} from "./stack.ts";

const COLLECTOR_OPTIONS = ["stop", "restart", "collect", "count", "step", "setpause", "setstepmul"];
/** How much of its first line names a chunk. */
const CHUNK_NAME_LENGTH = 43;

const textAt = (L: State, position: number) => textOf(lauxlib.luaL_checkstring(L, position));

/** The base functions that Fengari lacks, or that do something else in 5.3. */
export function baseFunctions(vm: LuaVm, print: (text: string) => void): Record<string, Native> {
  return {
    ...environmentFunctions(vm),
    ...loadingFunctions(vm),
    print(L) {
      const tostring = vm.bridge.toLua(vm.globals.get("tostring"));
      const texts = L.stack.slice(L.ci.funcOff + 1, L.top).map((value) => {
        const text = toText(vm.bridge.toJs(call(L, tostring, value)));
        return text ?? fail(L, "'tostring' must return a string to 'print'");
      });
      const line = texts.join("\t");
      L.l_G.meter.allocate(L, line.length);
      L.l_G.meter.grow(L, "string", line.length);
      print(line);
      return 0;
    },
    tonumber(L) {
      const base = integerAt(L, 2, 10);
      let number: number | undefined;
      if (base === 10) {
        lauxlib.luaL_checkany(L, 1);
        const given = argument(L, 1);
        if (given.type === Tag.number) return give(L, given);
        if (given.type === Tag.string) number = parseNumber(byteStringAt(L, 1));
      } else {
        const text = byteStringAt(L, 1);
        if (base < 2 || base > 36) badArgument(L, 2, "base out of range");
        number = parseWholeNumber(text, base);
      }
      return number === undefined ? give(L, NIL) : giveNumber(L, number);
    },
    // JavaScript collects the garbage, and a script that could measure it would not be repeatable.
    collectgarbage(L) {
      const option = isGiven(L, 1) ? textAt(L, 1) : "collect";
      if (!COLLECTOR_OPTIONS.includes(option)) badArgument(L, 1, `invalid option '${option}'`);
      integerAt(L, 2, 0);
      // A loop may step until it is told that a cycle has ended.
      return give(L, vm.bridge.toLua(option === "step" || 0));
    },
    gcinfo: (L) => giveNumber(L, 0),
    newproxy(L) {
      const model = vm.bridge.toJs(argument(L, 1));
      const shares = argument(L, 1).type === Tag.userdata;
      L.l_G.meter.grow(L, "userdata");
      lua.lua_newuserdata(L, 0);
      if (model === undefined || model === false) return 1;
      if (model === true) lua.lua_createtable(L, 0, 0);
      else if (!shares || !lua.lua_getmetatable(L, 1)) badArgument(L, 1, "boolean or proxy expected");
      lua.lua_setmetatable(L, -2);
      return 1;
    },
  };
}

function loadingFunctions(vm: LuaVm): Record<string, Native> {
  const refuse = (L: State, message: string) => give(L, NIL) + give(L, vm.bridge.toLua(message));

  function compile(L: State, source: string, name: string): number {
    try {
      return give(L, vm.bridge.toLua(vm.load(source, chunkName(name), L)));
    } catch (error) {
      if (error instanceof Fault) return refuse(L, error.message);
      throw error;
    }
  }

  return {
    loadstring(L) {
      const source = textAt(L, 1);
      return compile(L, source, isGiven(L, 2) ? textAt(L, 2) : source);
    },
    load(L) {
      const name = isGiven(L, 2) ? textAt(L, 2) : "=(load)";
      const reader = functionAt(L, 1);
      for (let source = ""; ; ) {
        give(L, reader);
        const failed = lua.lua_pcall(L, 0, 1, 0);
        const result = copyOf(L.stack[--L.top] as Slot);
        if (failed) return give(L, NIL) + give(L, result);
        if (result.type !== Tag.nil && !isText(result)) return refuse(L, "reader function must return a string");
        const piece = toText(vm.bridge.toJs(result));
        if (!piece) return compile(L, source, name);
        L.l_G.meter.allocate(L, source.length + piece.length, piece.length);
        source += piece;
      }
    },
  };
}

/** How errors name a chunk. `=` and `@` mark a name that is shown as it is. */
function chunkName(name: string): string {
  if (/^[=@]/.test(name)) return name.slice(1);
  const start = name.slice(0, CHUNK_NAME_LENGTH).replace(/[\n\r].*/s, "");
  return `[string "${start}${start === name ? "" : "..."}"]`;
}

/** In Fengari a function's environment is its upvalue `_ENV`, which it has only if it uses a global. */
function environmentFunctions(vm: LuaVm): Record<string, Native> {
  const envIndex = ({ p }: Closure) => p.upvalues.findIndex(({ name }) => textOf(name.realstring) === "_ENV");

  /** The first argument is a function, or a level of the call stack. */
  function target(L: State, usualLevel?: number): Slot {
    if (isFunction(argument(L, 1))) return argument(L, 1);
    let level = integerAt(L, 1, usualLevel);
    if (level < 0) badArgument(L, 1, "level must be non-negative");
    let frame: CallInfo | null = L.ci;
    for (; level > 0 && frame; level--) frame = frame.previous;
    return frame?.previous && frame.func ? frame.func : badArgument(L, 1, "invalid level");
  }

  return {
    getfenv(L) {
      const { type, value } = target(L, 1);
      const closure = type === Tag.luaFunction ? (value as Closure) : undefined;
      return give(L, closure?.upvals[envIndex(closure)] ?? closure?.environment ?? vm.bridge.toLua(vm.globals));
    },
    setfenv(L) {
      tableAt(L, 2);
      const slot = target(L);
      if (slot.type !== Tag.luaFunction) fail(L, "'setfenv' cannot change environment of given object");
      const closure = slot.value as Closure;
      const index = envIndex(closure);
      if (index < 0) closure.environment = copyOf(argument(L, 2));
      else closure.upvals[index] = copyOf(argument(L, 2));
      return give(L, slot);
    },
  };
}
