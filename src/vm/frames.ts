import type { Place } from "../base/fault.ts";
import { type CallInfo, type Closure, type Prototype, type Slot, type State, Tag } from "./fengari.ts";
import { textOf } from "./text.ts";

const MOST_FRAMES = 24;

export function placeIn(prototype: Prototype, line: number | undefined): Place {
  // A chunk's name starts with "=", which tells Lua to show the rest as it is.
  prototype.source.file ??= textOf(prototype.source.realstring).slice(1);
  return { file: prototype.source.file, line };
}

/** Where the Lua functions on a thread have got to, innermost first, and then those of the main thread. */
export function callers(L: State): Place[] {
  const places: Place[] = [];
  for (const thread of new Set([L, L.l_G.mainthread])) {
    for (let frame: CallInfo | null = thread.ci; frame && places.length < MOST_FRAMES; frame = frame.previous) {
      if (frame.func?.type !== Tag.luaFunction) continue;
      const { p } = frame.func.value as Closure;
      places.push(placeIn(p, p.lineinfo[Math.max(0, frame.l_savedpc - 1)]));
    }
  }
  return places;
}

/** The local of that name which the innermost Lua function shares with the code round it. */
export function upvalueOf(L: State, name: string): Slot | undefined {
  let frame: CallInfo | null = L.ci;
  while (frame && frame.func?.type !== Tag.luaFunction) frame = frame.previous;
  const closure = frame?.func?.value as Closure | undefined;
  return closure?.upvals[closure.p.upvalues.findIndex((upvalue) => textOf(upvalue.name.realstring) === name)];
}
