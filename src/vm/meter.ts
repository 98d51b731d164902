import { type Limits, pastLimit } from "../base/limits.ts";
import { raise, type State } from "./fengari.ts";
import { type Allocation, sizeOf } from "./heap-size.ts";
import { bytesOf } from "./text.ts";

const BYTES_PER_INSTRUCTION = 32;
/** Measuring takes time, so a heap that is near its limit may still grow by this share of it before it is measured again. */
const LEAST_GROWTH = 1 / 8;

/** What the meter needs of the Lua state. */
interface Metered {
  heapSize(L: State): number;
  /** Must throw something that `pcall` does not catch. */
  stop(L: State, reason: string): never;
}

/** Counts the work of one call into Lua, and the memory that the script holds from call to call. */
export class Meter {
  /** Instructions, in this call. */
  left = 0;
  /** How much more can be allocated before the heap may be past its limit. */
  private unmeasuredBytes: number;

  constructor(
    private readonly limits: Limits,
    private readonly state: Metered,
  ) {
    this.unmeasuredBytes = limits.memoryBytes;
    this.refill();
  }

  refill(): void {
    this.left = this.limits.callInstructions;
  }

  spend(L: State, instructions: number): void {
    this.left -= instructions;
    if (this.left < 0) this.exhausted(L);
  }

  exhausted(L: State): never {
    const limit = pastLimit(this.limits, "callInstructions");
    return this.state.stop(L, `the script was stopped, as it seems to loop for ever: one call ran ${limit}`);
  }

  /** Counts something new. Most of it is soon garbage, so the count only says when to measure what is still held. */
  grow(L: State, kind: Allocation, parts = 0): void {
    this.unmeasuredBytes -= sizeOf(kind, parts);
    // Only a running script can be stopped, and given the line.
    if (this.unmeasuredBytes >= 0 || !L.ci.previous) return;
    const { memoryBytes } = this.limits;
    const room = memoryBytes - this.state.heapSize(L) - sizeOf(kind, parts);
    this.unmeasuredBytes = Math.max(room, memoryBytes * LEAST_GROWTH);
    if (room >= 0) return;
    const limit = pastLimit(this.limits, "memoryBytes");
    this.state.stop(L, `the script was stopped, as it keeps too much in memory: all that it holds is ${limit}`);
  }

  /** Asks for a string of `size` bytes, `added` of them new. */
  allocate(L: State, size: number, added = size): void {
    if (size > this.limits.stringBytes) {
      raise(L, bytesOf(`a string of ${size} bytes is ${pastLimit(this.limits, "stringBytes")}`));
    }
    this.spend(L, Math.ceil(added / BYTES_PER_INSTRUCTION));
  }
}
