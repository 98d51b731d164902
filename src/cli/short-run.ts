import { setFlagsFromString } from "node:v8";

/**
 * A run is over in half a second, and V8's optimizer spends more than that on code that is never used again.
 * This has it start later and inline less. The flags are those of V8 11; later versions have a quicker middle tier.
 */
export function tuneForShortRun(): void {
  // V8 refuses a code cache that was written under other flags than it starts with.
  if (!process.versions.v8.startsWith("11.") || process.env.MOONSTAGE_WRITE_CODE_CACHE) return;
  setFlagsFromString("--interrupt-budget=150000");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
}
