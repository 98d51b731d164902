import { type Ease, ease } from "./easing.ts";
import { mix, mixColors, wrap } from "./math.ts";
import { ANGLES, COLORS, DISTANCES, type Properties, type Property } from "./properties.ts";
import { type SlowMotion, unslowedAt } from "./slow-motion.ts";

export const TURNS = ["clockwise", "counterclockwise", "closest"] as const;

/** How a change takes its time. */
export interface Timing {
  /** The tick at which it starts, which may be still to come. */
  since: number;
  /** One way; 0 sets the value at once. */
  ms: number;
  ease?: Ease;
  /** Goes there and back, in twice the time. */
  yoyo?: boolean;
  times?: number | "forever";
  /** `to` is added to the value that it starts from. */
  relative?: boolean;
  /** For an angle: goes that way round, and less than a full turn. */
  turn?: (typeof TURNS)[number];
  /** For a tween that ignores slow motion: the unslowed clock at `since`. */
  unslowedSince?: number;
  /** For a tween that a script's clock drives: which clock, and how far that has taken it. See `Timeline.driveTo`. */
  clock?: { id: number; elapsed: number };
  /** Rounds the `DISTANCES`. */
  wholePixels?: boolean;
}

/** One change of one property. What is not a number changes as it starts. */
export interface Tween<Value> extends Timing {
  /** The value at `since`, if left out. */
  from?: Value;
  to: Value;
}

/** One property of one target. Its tweens are in order of `since`, and each takes over from the last. */
export interface Track<Value> {
  value: Value;
  tweens: readonly Tween<Value>[];
}

export type Tracks = { readonly [Name in Property]?: Track<Properties[Name]> };

/** How long it runs, on its own clock. */
export function lengthOf({ ms, yoyo, times = 1 }: Omit<Timing, "since">): number {
  if (ms === 0) return 0;
  return times === "forever" ? Number.POSITIVE_INFINITY : ms * times * (yoyo ? 2 : 1);
}

export function elapsedAt(timing: Timing, tick: number, slowMotion: SlowMotion): number {
  if (timing.clock) return tick < timing.since ? tick - timing.since : timing.clock.elapsed;
  return timing.unslowedSince === undefined ? tick - timing.since : unslowedAt(slowMotion, tick) - timing.unslowedSince;
}

export function valueAt<Value>(property: Property, track: Track<Value>, tick: number, slowMotion: SlowMotion): Value {
  let { value } = track;
  for (const [index, tween] of track.tweens.entries()) {
    if (tween.since > tick) break;
    const until = Math.min(tick, track.tweens[index + 1]?.since ?? tick);
    value = tweened(property, tween, value, elapsedAt(tween, until, slowMotion));
  }
  return value;
}

/** The value `elapsed` ms into a tween, which began when the property was `before`. */
export function tweened<Value>(property: Property, tween: Tween<Value>, before: Value, elapsed: number): Value {
  if (typeof tween.to !== "number") return tween.to;
  const start = tween.from ?? before;
  const from = typeof start === "number" ? start : 0;
  const amount = progress(tween, elapsed);
  if (COLORS.has(property)) return mixColors(from, tween.to, amount) as Value;

  const to = tween.relative ? from + tween.to : tween.to;
  const value = mix(from, tween.turn && ANGLES.has(property) ? turned(from, to, tween.turn) : to, amount);
  // Adding 0 turns -0 into 0.
  if (tween.wholePixels && DISTANCES.has(property)) return (Math.round(value) + 0) as Value;
  return (property === "frame" ? Math.floor(value) : value) as Value;
}

function progress(timing: Timing, elapsed: number): number {
  const { ms, yoyo, ease: easing = "linear" } = timing;
  if (elapsed >= lengthOf(timing)) return ease(easing, yoyo ? 0 : 1);
  const t = (elapsed % (yoyo ? 2 * ms : ms)) / ms;
  return ease(easing, t > 1 ? 2 - t : t);
}

function turned(from: number, to: number, turn: NonNullable<Timing["turn"]>): number {
  const clockwise = wrap(to - from, 360);
  const goesBack = turn === "closest" ? clockwise > 180 : turn === "counterclockwise" && clockwise > 0;
  return from + clockwise - (goesBack ? 360 : 0);
}
