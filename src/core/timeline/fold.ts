import type { Property } from "./properties.ts";
import type { SlowMotion } from "./slow-motion.ts";
import { elapsedAt, lengthOf, type Track, tweened, valueAt } from "./tween.ts";

/** How long a tween is kept once it is over, for trails and particles to look back on. */
export const HISTORY_MS = 2_000;
/** A script that sets a property on every tick must not pile up that much history. */
const MOST_PAST_TWEENS = 16;

/** Folds the tweens that are long over into the track's value. From `tick` on it gives the same values. */
export function folded<Value>(
  property: Property,
  track: Track<Value>,
  tick: number,
  slowMotion: SlowMotion,
): Track<Value> {
  const { tweens } = track;
  const horizon = tick - HISTORY_MS;
  let { value } = track;
  let count = 0;
  for (const tween of tweens) {
    const next = tweens[count + 1]?.since ?? Number.POSITIVE_INFINITY;
    const crowded = (tweens[count + MOST_PAST_TWEENS]?.since ?? Number.POSITIVE_INFINITY) <= tick;
    const over = next <= horizon || elapsedAt(tween, horizon, slowMotion) >= lengthOf(tween);
    if (!over && !crowded) break;
    value = tweened(property, tween, value, elapsedAt(tween, Math.min(next, tick), slowMotion));
    count++;
  }
  return count === 0 ? track : { value, tweens: tweens.slice(count) };
}

/** The track as it will be when its tweens have run. One that never ends goes on. */
export function finished<Value>(property: Property, track: Track<Value>, slowMotion: SlowMotion): Track<Value> {
  let { value } = track;
  for (const [index, tween] of track.tweens.entries()) {
    const next = track.tweens[index + 1];
    if (!next && lengthOf(tween) === Number.POSITIVE_INFINITY) return { value, tweens: [tween] };
    value = tweened(property, tween, value, next ? elapsedAt(tween, next.since, slowMotion) : lengthOf(tween));
  }
  return { value, tweens: [] };
}

/** Turns what is past of unslowed tweens into fixed values, since a `SlowMotion` holds only its last change. */
export function pinned<Value>(
  property: Property,
  track: Track<Value>,
  tick: number,
  slowMotion: SlowMotion,
): Track<Value> {
  const begun = track.tweens.findLastIndex((tween) => tween.since <= tick);
  if (!track.tweens.some((tween, index) => index < begun && tween.unslowedSince !== undefined)) return track;
  const past = { value: track.value, tweens: track.tweens.slice(0, begun) };
  const tweens = track.tweens.slice(begun);
  return { value: valueAt(property, past, tweens[0]?.since ?? tick, slowMotion), tweens };
}
