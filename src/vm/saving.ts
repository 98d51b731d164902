// Fengari's heap is plain objects, so `SavedState` can walk it. These are the kinds of object that need more care.
import { SAVE, type Saved, type SavesItself } from "../base/saved-state.ts";
import { type CallInfo, lstate, Proto, type State, TString } from "./fengari.ts";

const BYTES_PER_FRAME = 128;

export function installSaving(): void {
  // Compiled code and strings never change. What an instruction caches is checked at each use, and is not state.
  const constant: SavesItself = { [SAVE]: () => undefined };
  Object.assign(Proto.prototype, constant);
  Object.assign(TString.prototype, constant);
  Object.assign(lstate.lua_State.prototype, { [SAVE]: saveThread });
}

/** Saves the calls that are under way, and leaves out the frames and slots that are only kept for reuse. */
function saveThread(this: State, include: (value: unknown) => void): Saved {
  const fields = { ...this };
  const frames: [CallInfo, CallInfo][] = [];
  let used = this.top;
  for (let frame: CallInfo | null = this.ci; frame; frame = frame.previous) {
    frames.push([frame, { ...frame }]);
    include(frame.func);
    used = Math.max(used, frame.top);
  }
  const { length } = this.stack;
  const slots = this.stack.slice(0, used);
  slots.forEach(include);
  include(this.l_G);

  return {
    bytes: (frames.length + 1) * BYTES_PER_FRAME + used * 8,
    restore: () => {
      Object.assign(this, fields);
      for (const [frame, was] of frames) Object.assign(frame, was);
      this.stack = slots.slice();
      this.stack.length = length;
    },
  };
}
