import { setFlagsFromString } from "node:v8";

/** These are flags of V8 11. Later versions have a quicker middle tier, and need none. */
const FLAGS = [
  // The optimizer spends longer than the run on code that is never used again, so it starts later and inlines less.
  "--interrupt-budget=150000",
  "--max-inlined-bytecode-size-cumulative=200",
  // Nearly all that a start allocates stays, and no one is waiting for a frame.
  "--semi-space-growth-factor=16",
  "--no-incremental-marking",
];

/** Tunes V8 for a run that is over in half a second. From then on, it refuses code caches made under other flags. */
export function tuneForShortRun(): void {
  if (process.versions.v8.startsWith("11.")) setFlagsFromString(FLAGS.join(" "));
}
