import { type Limits, pastLimit } from "../base/limits.ts";
import { raise, type State } from "./fengari.ts";
import { bytesOf } from "./text.ts";

const BYTES_PER_INSTRUCTION = 32;

/** Counts the work of one call into Lua. Memory costs work too, so a call cannot fill the machine either. */
export class Meter {
  left = 0;

  constructor(
    private readonly limits: Limits,
    /** Must throw something that `pcall` does not catch. */
    readonly exhausted: (L: State) => never,
  ) {
    this.refill();
  }

  refill(): void {
    this.left = this.limits.callInstructions;
  }

  spend(L: State, instructions: number): void {
    this.left -= instructions;
    if (this.left < 0) this.exhausted(L);
  }

  /** Asks for a string of `size` bytes, `added` of them new. */
  allocate(L: State, size: number, added = size): void {
    if (size > this.limits.stringBytes) {
      raise(L, bytesOf(`a string of ${size} bytes is ${pastLimit(this.limits, "stringBytes")}`));
    }
    this.spend(L, Math.ceil(added / BYTES_PER_INSTRUCTION));
  }
}
