import { Fault } from "../../base/fault.ts";
import { type CallInfo, type Closure, lua, NIL, Tag } from "../fengari.ts";
import { textOf } from "../text.ts";
import type { JsFunction, LuaFunction, LuaValue } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { badArgument, numberAt, textAt, toText, typeName, wrongType } from "./arguments.ts";

export function baseFunctions(vm: LuaVm, print: (text: string) => void): Record<string, JsFunction> {
  const tostring = vm.globals.get("tostring") as LuaFunction;

  function compile(source: string, name = `[string "${source.split("\n", 1)[0]?.slice(0, 45)}"]`) {
    try {
      return vm.load(source, name.replace(/^[=@]/, ""));
    } catch (error) {
      if (error instanceof Fault) return [undefined, error.message];
      throw error;
    }
  }

  return {
    ...environmentFunctions(vm),
    print(args) {
      print(args.map((value) => tostring.call(value)[0]).join("\t"));
      return [];
    },
    loadstring: (args) => compile(textAt("loadstring", args, 0), toText(args[1])),
    load(args) {
      const [reader, name] = args;
      if (typeof reader !== "object" || reader.kind !== "function") return wrongType("load", args, 0, "function");
      let source = "";
      for (let piece = toText(reader.call()[0]); piece; piece = toText(reader.call()[0])) source += piece;
      return compile(source, toText(name) ?? "(load)");
    },
    // JavaScript collects the garbage, and a script that could measure it would not be repeatable.
    collectgarbage: () => 0,
    gcinfo: () => 0,
    newproxy([withMetatable]) {
      const L = vm.thread;
      lua.lua_newuserdata(L, 0);
      if (withMetatable === true) lua.lua_createtable(L, 0, 0);
      if (withMetatable === true || (withMetatable && lua.lua_getmetatable(L, 1))) lua.lua_setmetatable(L, -2);
      return vm.bridge.toJs(L.stack[L.top - 1] ?? NIL);
    },
  };
}

/** In Fengari a function's environment is its upvalue `_ENV`, which it has only if it uses a global. */
function environmentFunctions(vm: LuaVm): Record<string, JsFunction> {
  const envIndex = ({ p }: Closure) => p.upvalues.findIndex(({ name }) => textOf(name.realstring) === "_ENV");

  /** The first argument is a function, or a level of the call stack. */
  function target(name: string, args: LuaValue[]) {
    if (typeName(args[0]) === "function") return vm.bridge.toLua(args[0]);
    let frame: CallInfo | null = vm.thread.ci;
    for (let level = args[0] === undefined ? 1 : numberAt(name, args, 0); level > 0 && frame; level--)
      frame = frame.previous;
    if (!frame?.func) throw badArgument(name, 0, "invalid level");
    return frame.func;
  }

  return {
    getfenv(args) {
      const { type, value } = target("getfenv", args);
      if (type !== Tag.luaFunction) return vm.globals;
      const closure = value as Closure;
      const upvalue = closure.upvals[envIndex(closure)] ?? closure.environment;
      return upvalue ? vm.bridge.toJs(upvalue) : vm.globals;
    },
    setfenv(args) {
      const slot = target("setfenv", args);
      if (typeName(args[1]) !== "table") wrongType("setfenv", args, 1, "table");
      if (slot.type !== Tag.luaFunction) throw new Fault("'setfenv' cannot change environment of given object");
      const closure = slot.value as Closure;
      const index = envIndex(closure);
      if (index < 0) closure.environment = vm.bridge.toLua(args[1]);
      else closure.upvals[index] = vm.bridge.toLua(args[1]);
      return vm.bridge.toJs(slot);
    },
  };
}
