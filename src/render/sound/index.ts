import type { FileSystem } from "../../content/file-system.ts";
import type { Channel, Cue, StoryState } from "../../core/state.ts";
import { JUMP_MS } from "../frame.ts";
import { type HowlerModule, SoundLibrary } from "./library.ts";
import { approach, audibleCues, clamp, cueRate } from "./mix.ts";
import { PlayingSound } from "./playing-sound.ts";

export interface Volumes {
  music: number;
  effects: number;
  muted: boolean;
}

export interface SoundUpdate {
  tick: number;
  tracks: StoryState["tracks"];
  cues: Cue[];
  files: FileSystem;
  paused: boolean;
}

const DUCKED = 0.25;
const DUCK_MS = 300;
/** A cue is dropped once it is this late in both time and frames. On a slow machine, each step of loading takes a frame. */
const STALE = { ms: 700, frames: 15 };

interface AskedCue {
  cue: Cue;
  time: number;
  frame: number;
}

/** Plays what the story says can be heard. */
export class Sound {
  private howler?: HowlerModule;
  private library?: SoundLibrary;
  private context?: AudioContext;
  private volumes: Volumes = { music: 1, effects: 1, muted: false };
  private playing: PlayingSound[] = [];
  /** A script's first cues come before Howler has been fetched, or its context has started. */
  private waitingCues: AskedCue[] = [];
  private frame = 0;
  private last = { tick: 0, time: 0 };
  private duck = { level: 1, until: 0 };

  /** Fetches Howler ahead of `start`: Safari allows sound only if it starts within the gesture itself. */
  async prepare(): Promise<void> {
    // Howler sets globals as it is imported. If it cannot be had, the next start tries again.
    this.howler ??= await import("howler").catch(() => undefined);
  }

  /** Call from the first gesture. */
  start(): void {
    if (this.howler) this.open();
    else void this.prepare().then(() => this.open());
  }

  setVolumes({ music, effects, muted }: Volumes): void {
    this.volumes = { music: clamp(music), effects: clamp(effects), muted };
  }

  /** Each frame: plays the cues, and brings the channels in line with the state. */
  update({ tick, tracks, cues, files, paused }: SoundUpdate): void {
    const { volumes } = this;
    const library = this.readyLibrary();
    const time = performance.now();
    const frame = ++this.frame;
    const asked = [...this.waitingCues, ...audibleCues(cues).map((cue) => ({ cue, time, frame }))];
    this.waitingCues = volumes.muted ? [] : asked.filter((each) => !this.isStale(each));
    if (!library) return;
    const elapsed = time - this.last.time;
    const jumped = tick < this.last.tick || Math.abs(tick - this.last.tick - elapsed) > JUMP_MS;
    this.last = { tick, time };
    this.duck.level = approach(this.duck.level, time < this.duck.until ? DUCKED : 1, elapsed / DUCK_MS);

    const channels = new Set([...(Object.keys(tracks) as Channel[]), ...this.playing.map(({ channel }) => channel)]);
    for (const channel of channels) {
      const track = paused ? undefined : tracks[channel];
      const current = this.playing.find((sound) => sound.channel === channel && !sound.stopping);
      const unchanged = (["sound", "since", "pitch", "loop"] as const).every(
        (key) => current?.track[key] === track?.[key],
      );
      // A looping track plays on through a skip or a seek, as a gap would be worse than being out of step.
      if (current && track && unchanged && (track.loop || !jumped)) current.track = track;
      else {
        if (current) current.stopping = true;
        if (track) this.playing.push(new PlayingSound(channel, track, library.get(track.sound, files)));
      }
    }
    for (const sound of this.playing) {
      const gain = sound.channel === "music" ? volumes.music * this.duck.level : volumes.effects;
      // A pause cuts the sound, as a hidden tab has no frames to fade it in.
      sound.update(tick, paused ? Number.POSITIVE_INFINITY : elapsed, volumes.muted ? 0 : gain);
    }
    this.playing = this.playing.filter((sound) => !sound.finished);
    for (const waiting of this.waitingCues.splice(0)) void this.playCue(waiting, library, files);
  }

  /** Leaving a mission: silence, and free all that was loaded. It can be used again. */
  stop(): void {
    this.playing = [];
    this.waitingCues = [];
    this.duck.until = 0;
    this.library?.destroy();
    this.library = undefined;
  }

  /** Howler is shared with the host, so none of its settings is changed. */
  private open(): void {
    if (!this.howler || this.context || typeof AudioContext === "undefined") return;
    const { Howler } = this.howler;
    // Reading the volume makes the context.
    Howler.volume();
    this.context = Howler.ctx;
  }

  /** Gives nothing until sound can be heard. */
  private readyLibrary(): SoundLibrary | undefined {
    const { howler } = this;
    if (!howler || !this.context) return undefined;
    // Howler unloads every sound and makes a new context if the host asks, and on most devices at the host's first sound.
    if (this.context !== howler.Howler.ctx) {
      this.stop();
      this.context = howler.Howler.ctx;
    }
    if (this.context.state !== "running") return void this.context.resume().catch(() => undefined);
    this.library ??= new SoundLibrary(howler);
    return this.library;
  }

  private isStale({ time, frame }: AskedCue): boolean {
    return performance.now() - time > STALE.ms && this.frame - frame > STALE.frames;
  }

  private async playCue(asked: AskedCue, library: SoundLibrary, files: FileSystem): Promise<void> {
    const { cue } = asked;
    const howl = await library.get(cue.sound, files);
    const now = performance.now();
    if (!howl || library.destroyed || this.isStale(asked)) return;
    const id = howl.play();
    howl.volume(clamp(cue.volume ?? 1) * this.volumes.effects, id).rate(cueRate(cue), id);
    if (cue.skipMs) howl.seek(cue.skipMs / 1000, id);
    if (cue.jingle) this.duck.until = Math.max(this.duck.until, now + (howl.duration() * 1000) / cueRate(cue));
  }
}
