import type { Cue, Track } from "../../core/state.ts";

const MOST_CUES = 6;

export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value || 0));

/** Keeps to the rates that browsers can play. */
export const playbackRate = (pitch: number): number => clamp(pitch, 0.25, 4);

export function trackVolume({ volume, since, fadeInMs, fadeOut }: Track, tick: number): number {
  const progress = (from: number, length: number) =>
    length > 0 ? clamp((tick - from) / length) : Number(tick >= from);
  const gone = fadeOut ? progress(fadeOut.since, fadeOut.until - fadeOut.since) : 0;
  return clamp(volume) * progress(since, fadeInMs) * (1 - gone);
}

/** Seconds into the recording, or nothing once a track that does not loop is over. */
export function trackPosition(track: Track, tick: number, duration: number): number | undefined {
  const seconds = (Math.max(0, tick - track.since) / 1000) * playbackRate(track.pitch);
  if (track.loop) return seconds % duration;
  return seconds < duration ? seconds : undefined;
}

/** One of each sound and a handful in all, jingles first. */
export function audibleCues(cues: Cue[]): Cue[] {
  const distinct = new Map(cues.map((cue) => [cue.sound, cue]));
  distinct.delete("sndNone");
  return [...distinct.values()].sort((a, b) => Number(!a.jingle) - Number(!b.jingle)).slice(0, MOST_CUES);
}

/** Each actor keeps a voice of its own, within four semitones of the recipe's. */
export function cueRate({ pitch = 1, actor }: Cue): number {
  return playbackRate(pitch * (actor === undefined ? 1 : 2 ** ((((actor * 5) % 9) - 4) / 12)));
}

export const approach = (value: number, target: number, step: number): number =>
  value + clamp(target - value, -step, step);
