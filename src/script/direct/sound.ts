import { Fault } from "../../base/fault.ts";
import { noSuch } from "../../base/nearest.ts";
import { text } from "../../base/schemas.ts";
import { SOUNDS } from "../../core/constants/names.ts";
import { BUILT_IN_SOUNDS } from "../../core/sounds.ts";
import type { Channel, Cue } from "../../core/state.ts";
import type { Story } from "../../core/story.ts";
import type { LuaValue } from "../../vm/values.ts";
import type { DirectEngine } from "./engine.ts";
import { read } from "./read.ts";
import type { CueOptions, EffectOptions, TrackOptions } from "./schemas.ts";

const REPEAT_MS = 500;
const MOST_REPEATS = 1_000;

type TrackChange = TrackOptions & { kind: "track"; channel: Channel; sound: string | undefined };
/** A recipe's cue has the recipe's number, so that it can be dropped if the recipe is cut short. */
export type DelayedSound = TrackChange | { kind: "cue"; cue: Cue; recipe?: number };

/** A sound is an `snd` constant, a built-in name, or a file, which has a dot in its name. */
export function findSound(direct: DirectEngine, value: LuaValue): string {
  const name = (typeof value === "number" && SOUNDS[value]) || read(text, value, "the sound");
  if (name.includes(".")) return direct.findFile(name);
  if (typeof value === "number" || BUILT_IN_SOUNDS.includes(name)) return name;
  throw new Fault(noSuch("built-in sound", name, BUILT_IN_SOUNDS));
}

/** Plays a sound once `delay` ms have passed. */
export function playAfter({ context: { story }, delayedSounds }: DirectEngine, delay: number, sound: DelayedSound) {
  if (delay > 0) delayedSounds.add(story.tick + delay, sound);
  else playNow(story, sound);
}

export function playNow(story: Story, sound: DelayedSound): void {
  if (sound.kind === "cue") story.playUnmasked(sound.cue);
  else changeTrack(story, sound);
}

/** With no sound, it ends the channel's track. What is playing already goes on, at the new volume. */
function changeTrack({ state: { tracks }, tick }: Story, change: TrackChange): void {
  const { channel, sound, volume = 1, pitch = 1, loop = true, fade = 0 } = change;
  const old = tracks[channel];
  if (sound === undefined) {
    if (old && !old.fadeOut) old.fadeOut = { since: tick, until: tick + fade };
  } else if (old?.sound === sound && old.loop && loop && !old.fadeOut) Object.assign(old, { volume, pitch });
  else tracks[channel] = { sound, since: tick, volume, pitch, loop, fadeInMs: fade };
}

/** Plays an effect, or starts or stops its loop. A loop is a track, so it is right after a skip or a seek. */
export function playEffect(direct: DirectEngine, sound: string, { loop, stop, ...options }: EffectOptions): void {
  if (!loop && !stop) return void playCue(direct, sound, false, options);
  const { delay = 0, times, every, ...rest } = options;
  if (times || every) throw new Fault("times and every are for a sound that does not loop");
  const channel = `loop ${sound}` as const;
  // A loop that has yet to start must not outlast its stop.
  if (stop && delay === 0) direct.delayedSounds.drop((due) => due.kind === "track" && due.channel === channel);
  playAfter(direct, delay, { kind: "track", channel, sound: stop ? undefined : sound, ...rest });
}

/** Plays a sound `times` times. Those that start in the last `fade` ms grow quieter. */
export function playCue(direct: DirectEngine, sound: string, jingle: boolean, options: CueOptions): void {
  const { volume = 1, pitch = 1, delay = 0, fade = 0, times = 1, every = REPEAT_MS } = options;
  if (times > MOST_REPEATS)
    throw new Fault(`times should be at most ${MOST_REPEATS}: loop = true plays it without end`);
  for (let index = 0; index < times; index++) {
    const loudness = fade > 0 && index > 0 ? Math.min(1, ((times - index) * every) / fade) : 1;
    const cue = { sound, jingle, pitch, volume: volume * loudness };
    playAfter(direct, delay + index * every, { kind: "cue", cue });
  }
}
