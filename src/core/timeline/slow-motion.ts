import { clamp } from "./math.ts";

/**
 * Slow motion. The story always moves in 1 ms ticks; from `since` to `until`, each is shown for `msPerTick`.
 * A time stop is one very long tick, and ticks may be fractions, so unslowed tweens move on through it.
 */
export interface SlowMotion {
  since: number;
  until: number;
  msPerTick: number;
  /** How far the unslowed clock was ahead of the story at `since`. */
  lead: number;
}

export const FULL_SPEED: SlowMotion = { since: 0, until: 0, msPerTick: 1, lead: 0 };

/** The unslowed clock at a tick: how many ms of real time the story has taken to show. */
export function unslowedAt({ since, until, msPerTick, lead }: SlowMotion, tick: number): number {
  return tick + lead + (clamp(tick, since, until) - since) * (msPerTick - 1);
}

/** The tick at which the unslowed clock reads that. */
export function tickAt({ since, until, msPerTick, lead }: SlowMotion, unslowed: number): number {
  const slowedMs = clamp(unslowed - lead - since, 0, (until - since) * msPerTick);
  return unslowed - lead - slowedMs + slowedMs / msPerTick;
}

/** Slows to `rate` from a tick, for `ms` of real time. */
export function slowed(slowMotion: SlowMotion, since: number, rate: number, ms: number): SlowMotion {
  const ticks = ms > 0 ? Math.max(1, Math.round(ms * rate)) : 0;
  return {
    since,
    until: since + ticks,
    msPerTick: ticks ? ms / ticks : 1,
    lead: unslowedAt(slowMotion, since) - since,
  };
}
