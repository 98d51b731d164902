import { Fault } from "../../base/fault.ts";
import { noSuch } from "../../base/nearest.ts";
import { text } from "../../base/schemas.ts";
import { SOUNDS } from "../../core/constants/names.ts";
import { BUILT_IN_SOUNDS } from "../../core/sounds.ts";
import type { Channel } from "../../core/state.ts";
import type { LuaValue } from "../../vm/values.ts";
import type { DirectEngine } from "./engine.ts";
import { read } from "./read.ts";
import type { CueOptions, TrackOptions } from "./schemas.ts";

const REPEAT_MS = 500;
const MOST_REPEATS = 1_000;

/** A sound is an `snd` constant, a built-in name, or a file, which has a dot in its name. */
export function findSound(direct: DirectEngine, value: LuaValue): string {
  const name = (typeof value === "number" && SOUNDS[value]) || read(text, value, "the sound");
  if (name.includes(".")) return direct.findFile(name);
  if (typeof value === "number" || BUILT_IN_SOUNDS.includes(name)) return name;
  throw new Fault(noSuch("built-in sound", name, BUILT_IN_SOUNDS));
}

/** Changes what a channel plays; with no sound, ends it. What is playing already goes on, at the new volume. */
export function playTrack(direct: DirectEngine, channel: Channel, sound: string | undefined, options: TrackOptions) {
  const { story } = direct.context;
  const { volume = 1, pitch = 1, loop = true, fade = 0, delay = 0 } = options;
  const change = () => {
    const { tracks } = story.state;
    const old = tracks[channel];
    if (sound === undefined) {
      if (old && !old.fadeOut) old.fadeOut = { since: story.tick, until: story.tick + fade };
    } else if (old?.sound === sound && old.loop && loop && !old.fadeOut) Object.assign(old, { volume, pitch });
    else tracks[channel] = { sound, since: story.tick, volume, pitch, loop, fadeInMs: fade };
  };
  if (delay > 0) direct.schedule.add(story.tick + delay, change, true);
  else change();
}

/** Plays a sound `times` times. Those that start in the last `fade` ms grow quieter. */
export function playCue(direct: DirectEngine, sound: string, jingle: boolean, options: CueOptions): void {
  const { story } = direct.context;
  const { volume = 1, pitch = 1, delay = 0, fade = 0, times = 1, every = REPEAT_MS } = options;
  if (times > MOST_REPEATS) throw new Fault(`times should be at most ${MOST_REPEATS}: AnimAmbience loops without end`);
  for (let index = 0; index < times; index++) {
    const loudness = fade > 0 && index > 0 ? Math.min(1, ((times - index) * every) / fade) : 1;
    const play = () => story.playUnmasked({ sound, jingle, pitch, volume: volume * loudness });
    const wait = delay + index * every;
    if (wait > 0) direct.schedule.add(story.tick + wait, play);
    else play();
  }
}
