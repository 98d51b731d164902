import { Fault, locate, type Place } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import type { Random } from "../base/random.ts";
import { Bridge } from "./bridge.ts";
import { installDialect, newTable } from "./dialect/hooks.ts";
import type { Table } from "./dialect/table.ts";
import { callFromJs, push } from "./fast/calls.ts";
import { lauxlib, ldo, lua, type Native, NIL, type Slot, type State, Tag, TValue } from "./fengari.ts";
import { callers, upvalueOf } from "./frames.ts";
import { Global } from "./global.ts";
import { heapSize } from "./heap-size.ts";
import { openLibraries } from "./library/index.ts";
import { Meter } from "./meter.ts";
import { installSaving } from "./saving.ts";
import { nameStrayCharacter } from "./stray-character.ts";
import { bytesOf } from "./text.ts";
import type { JsFunction, LuaFunction, LuaGlobal, LuaTable, LuaValue } from "./values.ts";

export interface VmOptions {
  limits: Limits;
  /** What `math.random` draws from. */
  random: Random;
  print(text: string): void;
}

/** Carries a fault out through every `pcall`. */
class Halt {
  constructor(readonly fault: Fault) {}
}

const TEXT_ONLY = bytesOf("t");

function textLength(values: LuaValue[]): number {
  let length = 0;
  for (const value of values) if (typeof value === "string") length += value.length;
  return length;
}

/**
 * One sandboxed Lua 5.1 state. Every error that leaves it is a `Fault` with a file and a line.
 * Between calls, `SavedState` can save it whole.
 */
export class LuaVm {
  readonly globals: LuaTable;
  readonly bridge = new Bridge((callee, args) => this.callForAll(callee, args));
  /** The thread that called the running `JsFunction`. */
  thread: State;
  random: Random;
  /** What the engine keeps on the script's behalf. It counts as the script's memory. */
  readonly keptForScript: object[] = [];
  private readonly meter: Meter;
  private readonly rawGlobals: Table;
  private readonly files = new Set<string>();
  private readonly globalsByName = new Map<string, Global>();
  private depth = 0;
  /** The last fault that entered Lua as an error, or was made for one that is leaving. */
  private fault?: Fault;

  constructor({ limits, random, print }: VmOptions) {
    installDialect();
    installSaving();
    const L = lauxlib.luaL_newstate();
    this.thread = L;
    this.random = random;
    // Fengari's own is a WeakMap, which cannot be saved.
    L.l_G.ids = new Map();
    this.meter = L.l_G.meter = new Meter(limits, {
      heapSize: (running) => heapSize([running, L, this.rawGlobals, this.files, ...this.keptForScript]),
      stop: (running, reason) => {
        throw new Halt(this.faultAt(running, reason));
      },
    });
    lua.lua_atnativeerror(L, (failed) => {
      const { message } = (failed.stack[failed.top - 1] as Slot).value as Error;
      return this.push(failed, [/stack|recursion/.test(message) ? "stack overflow" : "not enough memory"]);
    });
    lua.lua_pushglobaltable(L);
    this.rawGlobals = (L.stack[L.top - 1] as Slot).value as Table;
    this.globals = this.pop(L) as LuaTable;
    openLibraries(this, print);
  }

  /** Compiles a chunk. `file` names it in errors, and `L` is the thread that asks. */
  load(source: string, file: string, L = this.thread): LuaFunction {
    const bytes = bytesOf(source);
    this.files.add(file);
    if (this.depth === 0) this.meter.refill();
    const failed = lauxlib.luaL_loadbufferx(L, bytes, bytes.length, bytesOf(`=${file}`), TEXT_ONLY);
    const result = this.pop(L);
    if (!failed) {
      // Source code has about one instruction for every four bytes.
      this.meter.grow(L, "code", bytes.length >> 2);
      return result as LuaFunction;
    }
    const { reason, place = { file } } = this.splitPlace(String(result));
    throw new Fault(nameStrayCharacter(reason, source.split("\n")[(place.line ?? 0) - 1]), place);
  }

  /** The value of an expression. The script's later objects get the ids that they would have got without it. */
  evaluate(expression: string, file = "[test]"): LuaValue {
    const shared = this.thread.l_G;
    const { id_counter, ids } = shared;
    shared.ids = new Map(ids);
    try {
      return this.load(`return ${expression}`, file).call()[0];
    } finally {
      Object.assign(shared, { id_counter, ids });
    }
  }

  global(name: string): LuaGlobal {
    return this.globalNamed(name);
  }

  /** Sends every `global(name).call` to `handler` instead; with none, to the global again. */
  intercept(name: string, handler?: LuaFunction): void {
    this.globalNamed(name).interceptor = handler && this.bridge.toLua(handler);
  }

  createFunction(body: JsFunction): LuaFunction {
    const native: Native = (L) => {
      const args: LuaValue[] = [];
      for (let at = L.ci.funcOff + 1; at < L.top; at++) args.push(this.bridge.toJs(L.stack[at] ?? NIL));
      const outer = this.thread;
      this.thread = L;
      try {
        const result = body(args);
        const results = Array.isArray(result) ? result : [result];
        // The engine may keep what it was given, and the script what it gets back.
        this.meter.grow(L, "string", textLength(args) + textLength(results));
        return this.push(L, results);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        this.fault = error.traceback.length > 0 ? error : this.faultAt(L, error.reason, error.place);
        this.push(L, [this.fault.message]);
        return lua.lua_error(L);
      } finally {
        this.thread = outer;
      }
    };
    return this.wrapNative(native);
  }

  /** For a function that works on Fengari's stack itself. */
  wrapNative(native: Native): LuaFunction {
    return this.bridge.toJs(new TValue(Tag.native, native)) as LuaFunction;
  }

  createTable(entries: Iterable<[LuaValue, LuaValue]> = []): LuaTable {
    const table = this.bridge.toJs(new TValue(Tag.table, newTable(this.thread))) as LuaTable;
    for (const [key, value] of entries) table.set(key, value);
    return table;
  }

  /** Where the running Lua functions have got to, innermost first. */
  callers(): Place[] {
    return callers(this.thread);
  }

  /** The value of an outer local that the running Lua function uses. */
  upvalue(name: string): LuaValue {
    return this.bridge.toJs(upvalueOf(this.thread, name) ?? NIL);
  }

  private globalNamed(name: string): Global {
    let global = this.globalsByName.get(name);
    global ??= new Global(this.bridge.toLua(name), this.rawGlobals, this.bridge, this.callForOne);
    this.globalsByName.set(name, global);
    return global;
  }

  private readonly callForOne = (callee: Slot, args: LuaValue[]): LuaValue => {
    const { stack, top } = this.thread;
    return this.call(callee, args) > 0 ? this.bridge.toJs(stack[top + 1] ?? NIL) : undefined;
  };

  private callForAll(callee: Slot, args: LuaValue[]): LuaValue[] {
    const { stack, top } = this.thread;
    const count = this.call(callee, args);
    return stack.slice(top + 1, top + 1 + count).map((result) => this.bridge.toJs(result));
  }

  /** Returns the number of results, which it leaves from one above the top of the stack. */
  private call(callee: Slot, args: LuaValue[]): number {
    const L = this.thread;
    const { top: base, ci, nCcalls, nny, errorJmp, errfunc } = L;
    if (this.depth++ === 0) this.meter.refill();
    try {
      if (L.stack_last - base <= args.length + 2) lua.lua_checkstack(L, args.length + 2);
      push(L, this.errorHandler);
      push(L, callee);
      for (let index = 0; index < args.length; index++) push(L, this.bridge.toLua(args[index]));
      if (ldo.luaD_pcall(L, callFromJs, base + 1, base + 1, base)) throw this.takeFault(L);
      return L.top - base - 1;
    } catch (error) {
      // Fengari tidies up only after its own errors. Closures keep the abandoned slots, and the stack gets new ones.
      Object.assign(L, { ci, nCcalls, nny, errorJmp, errfunc });
      L.stack.slice(base).forEach((_, offset) => {
        L.stack[base + offset] = new TValue(Tag.nil, null);
      });
      throw error instanceof Halt && this.depth === 1 ? error.fault : error;
    } finally {
      this.depth--;
      L.top = base;
    }
  }

  /** Runs where an error is raised, while its frames are still on the stack. */
  private readonly errorHandler = new TValue(Tag.native, (L: State) => {
    const error = this.bridge.toJs(L.stack[L.top - 1] ?? NIL);
    const text = typeof error === "object" ? `error was called with a ${error.kind}` : String(error ?? "nil");
    if (!this.fault || !text.endsWith(this.fault.message)) {
      const { reason, place } = this.splitPlace(text);
      this.fault = this.faultAt(L, reason, place);
    }
    return 1;
  });

  private takeFault(L: State): Fault {
    const fault = this.fault ?? new Fault(String(this.bridge.toJs(L.stack[L.top - 1] ?? NIL)));
    this.fault = undefined;
    return fault;
  }

  private faultAt(L: State, reason: string, place?: Place): Fault {
    const frames = callers(L);
    const traceback = frames.map((frame) => locate("", frame).slice(0, -": ".length));
    return new Fault(reason, place ?? frames[0], traceback);
  }

  /** Takes `file:line: ` off a message. Each coroutine that an error leaves adds one, and the last is the origin. */
  private splitPlace(message: string): { reason: string; place?: Place } {
    const [prefix, file, line] = /^(.+?):(\d+): /.exec(message) ?? [];
    if (!prefix || !file || !this.files.has(file)) return { reason: message };
    return { place: { file, line: Number(line) }, ...this.splitPlace(message.slice(prefix.length)) };
  }

  private push(L: State, values: LuaValue[]): number {
    lua.lua_checkstack(L, values.length);
    for (const value of values) push(L, this.bridge.toLua(value));
    return values.length;
  }

  private pop(L: State): LuaValue {
    return this.bridge.toJs(L.stack[--L.top] ?? NIL);
  }
}
