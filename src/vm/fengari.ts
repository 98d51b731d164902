// The typed wrapper: the parts of Fengari that we use.
import * as fengari from "virtual:fengari";
import type { Meter } from "./meter.ts";

/** Type tags. A function's or a string's low four bits are its basic type. */
export enum Tag {
  nil = 0,
  boolean = 1,
  number = 3,
  table = 5,
  luaFunction = 6,
  userdata = 7,
  thread = 8,
  string = 20,
  native = 22,
}

/** A stack slot, table entry or upvalue. */
export interface Slot {
  type: number;
  value: unknown;
}

export interface LuaString {
  realstring: Uint8Array;
  /** Its bytes as a JavaScript string, once it has been a key. */
  hash: string | null;
}

export interface Instruction {
  opcode: number;
  A: number;
  B: number;
  C: number;
  Bx: number;
  sBx: number;
  /** A cache: the table that it last looked a constant key up in, the slot that it found, and the table's version. */
  table: object | null;
  slot: Slot | null;
  version: number;
}

export interface Prototype {
  code: Instruction[];
  k: Slot[];
  numparams: number;
  is_vararg: boolean;
  maxstacksize: number;
  /** The functions defined inside it. */
  p: Prototype[];
  /** The name of its chunk. `file` caches that as text. */
  source: LuaString & { file?: string };
  linedefined: number;
  lineinfo: number[];
  upvalues: { name: LuaString }[];
  /** Its local variables, each with the instructions over which it lives. */
  locvars: { startpc: number; endpc: number }[];
}

export interface Closure {
  p: Prototype;
  upvals: Slot[];
  /** What `setfenv` gave it, if it uses no global and so has no `_ENV`. */
  environment?: Slot;
}

export interface CallInfo {
  func: Slot | null;
  funcOff: number;
  top: number;
  callstatus: number;
  nresults: number;
  l_base: number;
  l_code: Instruction[];
  l_savedpc: number;
  previous: CallInfo | null;
  /** The frame of the last call that it made, kept for the next. */
  next: CallInfo | null;
}

export interface State {
  stack: Slot[];
  stack_last: number;
  top: number;
  /** How many calls from JavaScript are running, and how many of them cannot be yielded through. */
  nCcalls: number;
  nny: number;
  /** The innermost protected call, and the place on the stack of its error handler. */
  errorJmp: unknown;
  errfunc: number;
  ci: CallInfo;
  /** What all threads share. */
  l_G: {
    /** The next object's id, which `tostring` shows. */
    id_counter: number;
    /** The ids of the native functions that have been shown. */
    ids: Map<Native, number>;
    meter: Meter;
    mainthread: State;
  };
}

export type Native = (L: State) => number;

export const lua = fengari.lua as {
  lua_error(L: State): never;
  lua_checkstack(L: State, slots: number): boolean;
  lua_pcall(L: State, args: number, results: number, handler: number): number;
  lua_pushstring(L: State, bytes: Uint8Array): void;
  lua_pushglobaltable(L: State): void;
  lua_newuserdata(L: State, size: number): unknown;
  lua_setmetatable(L: State, index: number): void;
  lua_getmetatable(L: State, index: number): boolean;
  lua_createtable(L: State, array: number, hash: number): void;
  lua_atnativeerror(L: State, handler: Native): void;
};

export const lauxlib = fengari.lauxlib as {
  luaL_newstate(): State;
  luaL_checktype(L: State, argument: number, type: number): void;
  luaL_checkany(L: State, argument: number): void;
  luaL_checknumber(L: State, argument: number): number;
  luaL_checkinteger(L: State, argument: number): number;
  luaL_checkstring(L: State, argument: number): Uint8Array;
  luaL_typename(L: State, index: number): Uint8Array;
  luaL_argerror(L: State, argument: number, why: Uint8Array): never;
  luaL_error(L: State, format: Uint8Array, text: Uint8Array): never;
  /** A string that is being put together. */
  luaL_Buffer: new () => object;
  luaL_buffinit(L: State, buffer: object): void;
  luaL_addvalue(buffer: object): void;
  luaL_addlstring(buffer: object, bytes: Uint8Array, length: number): void;
  luaL_pushresult(buffer: object): void;
  luaL_requiref(L: State, name: Uint8Array, open: Native, global: number): void;
  luaL_loadbufferx(L: State, source: Uint8Array, size: number, name: Uint8Array, mode: Uint8Array): number;
};

export const lualib = fengari.lualib as Record<`luaopen_${"base" | "coroutine" | "string"}`, Native>;

export const ldo = fengari.ldo as {
  /** True if the function was native, and has run. */
  luaD_precall(L: State, callee: number, wanted: number): boolean;
  luaD_callnoyield(L: State, callee: number, wanted: number): void;
  /** Returns 0, or else leaves an error at `errorAt`. `handler` is the place of the function that sees it first. */
  luaD_pcall(L: State, run: (L: State, at: number) => void, at: number, errorAt: number, handler: number): number;
};

export const lvm = fengari.lvm as {
  luaV_execute(L: State): void;
  luaV_lessthan(L: State, left: Slot, right: Slot): number;
};

export const lstate = fengari.lstate as { luaE_extendCI(L: State): CallInfo; lua_State: new () => State };

export const Proto = fengari.Proto as { prototype: object };

export const TValue = fengari.TValue as new (type: number, value: unknown) => Slot;

export const TString = fengari.TString as new (L: null, bytes: Uint8Array) => LuaString;

/** What a look-up gives for a key that has no slot. It is never written to. */
export const NIL = fengari.luaO_nilobject as Slot;

/** Raises a Lua error at the running line. `%` in the message is a format. */
export const raise: (L: State, format: Uint8Array) => never = fengari.luaG_runerror;

/** What build/fengari-patches leaves for us to fill in. */
export const { hooks, ltable }: { hooks: object; ltable: object } = fengari;
