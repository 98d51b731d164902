// Calls between Lua functions. Fengari's own make a new frame and clear its registers each time; these reuse both.
import { type CallInfo, type Closure, ldo, lstate, lvm, NIL, type Slot, type State, Tag, TValue } from "../fengari.ts";

// Two of Fengari's flags in `callstatus`.
const RUNS_LUA = 1 << 1;
const CALLED_FROM_JS = 1 << 3;
const ALL_RESULTS = -1;
/** Deeper than this, Fengari makes the call, and reports an overflow when it is due. */
const MOST_NESTED_CALLS = 100;

export function copy(from: Slot | undefined, to: Slot | undefined): void {
  (to as Slot).type = (from as Slot).type;
  (to as Slot).value = (from as Slot).value;
}

export function push(L: State, value: Slot): void {
  const slot = L.stack[L.top];
  if (slot === undefined) L.stack[L.top] = new TValue(value.type, value.value);
  else copy(value, slot);
  L.top++;
}

/** Runs the function at `at` to its end, for all its results. It may not yield. */
export function callFromJs(L: State, at: number): void {
  if (L.nCcalls >= MOST_NESTED_CALLS) {
    ldo.luaD_callnoyield(L, at, ALL_RESULTS);
    return;
  }
  L.nny++;
  L.nCcalls++;
  if (!enterCall(L, at, ALL_RESULTS)) lvm.luaV_execute(L);
  L.nCcalls--;
  L.nny--;
}

/** Starts the function at `at`, with the slots above it as arguments. True if it was native, and so has finished. */
export function enterCall(L: State, at: number, wanted: number): boolean {
  const callee = L.stack[at] as Slot;
  if (!isSimple(L, callee)) return ldo.luaD_precall(L, at, wanted);
  const frame = L.ci.next ?? lstate.luaE_extendCI(L);
  frame.func = callee;
  frame.funcOff = at;
  frame.nresults = wanted;
  frame.callstatus = RUNS_LUA;
  L.ci = frame;
  beginFrame(L, frame, callee.value as Closure);
  return false;
}

/** Makes the call at `at` in the frame of the running function. False if the callee is not simple, and so is left to Fengari. */
export function tailCall(L: State, frame: CallInfo, at: number): boolean {
  const { stack } = L;
  const callee = stack[at] as Slot;
  if (!isSimple(L, callee)) return false;
  const count = L.top - at;
  for (let index = 0; index < count; index++) copy(stack[at + index], stack[frame.funcOff + index]);
  L.top = frame.funcOff + count;
  beginFrame(L, frame, frame.func?.value as Closure);
  return true;
}

/** Returns `count` values from `first` on. True if the caller is JavaScript. */
export function leaveCall(L: State, frame: CallInfo, first: number, count: number): boolean {
  const { stack } = L;
  const { funcOff, nresults } = frame;
  const caller = frame.previous as CallInfo;
  const given = nresults === ALL_RESULTS ? count : nresults;
  for (let index = 0; index < given; index++) copy(index < count ? stack[first + index] : NIL, stack[funcOff + index]);
  L.ci = caller;
  const toJs = (frame.callstatus & CALLED_FROM_JS) !== 0;
  L.top = toJs || nresults === ALL_RESULTS ? funcOff + given : caller.top;
  return toJs;
}

/** A Lua function with a fixed number of parameters, for which the stack has room. */
function isSimple(L: State, callee: Slot): boolean {
  if (callee.type !== Tag.luaFunction) return false;
  const { p } = callee.value as Closure;
  return !p.is_vararg && L.stack_last - L.top > p.maxstacksize;
}

function beginFrame(L: State, frame: CallInfo, { p }: Closure): void {
  const { stack } = L;
  const base = frame.funcOff + 1;
  const top = base + p.maxstacksize;
  // Slots are made in order and stay, so if the last is there, all are.
  if (stack[top - 1] === undefined) for (let at = L.top; at < top; at++) stack[at] ??= new TValue(Tag.nil, null);
  for (let at = L.top; at < base + p.numparams; at++) copy(NIL, stack[at]);
  frame.l_base = base;
  frame.l_code = p.code;
  frame.l_savedpc = 0;
  frame.top = L.top = top;
}
