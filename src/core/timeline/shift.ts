import type { PlayingClip } from "./clip.ts";
import type { Direction, Target } from "./direction.ts";
import type { Timing, Track } from "./tween.ts";

/** The same picture at another tick: all that it holds starts that much sooner or later. */
export function shiftedTo({ now, pace, targets }: Direction, tick: number): Direction {
  const ms = tick - now;
  const shifted = Object.entries(targets).map(([id, target]) => [id, shiftTarget(target, ms)]);
  return { now: tick, pace: shift(pace, ms), targets: Object.fromEntries(shifted) };
}

/** Moves a thing's start, and its end if it has one. */
export function shift<Thing extends { since: number; until?: number }>(thing: Thing, ms: number): Thing {
  return { ...thing, since: thing.since + ms, ...(thing.until !== undefined && { until: thing.until + ms }) };
}

function shiftTarget({ sprite, tracks }: Target, ms: number): Target {
  const shifted = (Object.entries(tracks) as [string, Track<unknown>][]).map(([property, { value, tweens }]) => {
    const holdsClips = property === "clip" || property === "idle";
    const moved = (held: unknown) => (holdsClips && held ? shift(held as PlayingClip, ms) : held);
    const changes = tweens.map((tween) => ({ ...shiftTiming(tween, ms), to: moved(tween.to) }));
    return [property, { value: moved(value), tweens: changes }];
  });
  return { tracks: Object.fromEntries(shifted), ...(sprite && { sprite: shift(sprite, ms) }) };
}

function shiftTiming(timing: Timing, ms: number): Timing {
  const { unslowedSince } = timing;
  return { ...shift(timing, ms), ...(unslowedSince !== undefined && { unslowedSince: unslowedSince + ms }) };
}
