const MEGABYTE = 1024 * 1024;

/** What a mission may use. Past a limit the user gets a message that names it. */
export const DEFAULT_LIMITS = {
  /** Lua instructions in one call from the engine. A count, not a time, so every machine stops at the same place. */
  callInstructions: 40_000_000,
  /** All that a script holds, by fixed sizes for each kind of value, so this too is the same on every machine. */
  memoryBytes: 256 * MEGABYTE,
  stringBytes: 64 * MEGABYTE,
  scriptBytes: 8 * MEGABYTE,
  unpackedZipBytes: 256 * MEGABYTE,
  landWidth: 16_384,
  landHeight: 8_192,
  liveGears: 20_000,
  queuedSteps: 1_000_000,
  fastForwardMs: 600_000,
};

export type Limits = typeof DEFAULT_LIMITS;

/** The end of every message about a limit, so that the user can find the option that raises it. */
export function pastLimit(limits: Limits, name: keyof Limits): string {
  return `past the limit ${name} = ${limits[name]}`;
}

/** The limit that land of that size is past, if any. Narrower land may be higher, up to the same number of pixels. */
export function landPastLimit(limits: Limits, width: number, height: number): string | undefined {
  if (width > limits.landWidth) return pastLimit(limits, "landWidth");
  return width * height > limits.landWidth * limits.landHeight ? pastLimit(limits, "landHeight") : undefined;
}
