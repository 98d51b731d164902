import type { FileSystem } from "../../content/file-system.ts";
import type { Channel, Cue, StoryState } from "../../core/state.ts";
import { JUMP_MS } from "../frame.ts";
import { SoundLibrary } from "./library.ts";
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
/** A cue that takes longer than this to load is not played. */
const STALE_MS = 700;

/** Plays what the story says can be heard. */
export class Sound {
  private howler?: typeof import("howler");
  private library?: SoundLibrary;
  private context?: AudioContext;
  private volumes: Volumes = { music: 1, effects: 1, muted: false };
  private playing: PlayingSound[] = [];
  private last = { tick: 0, time: 0 };
  private stoppedAt = 0;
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
    const { library, context, volumes } = this;
    if (!library || !context) return;
    if (context.state !== "running") return void context.resume().catch(() => undefined);
    const time = performance.now();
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
    if (!volumes.muted) for (const cue of audibleCues(cues)) void this.playCue(cue, library, files);
  }

  /** Leaving a mission: silence, and free what was loaded from its files. */
  stop(): void {
    this.playing = [];
    this.duck.until = 0;
    this.stoppedAt = performance.now();
    this.library?.release();
  }

  private open(): void {
    if (!this.howler || this.library || typeof AudioContext === "undefined") return;
    const { Howl, Howler } = this.howler;
    Howler.autoSuspend = false;
    // Howler would otherwise replace a context that is not at 44.1 kHz.
    Howler.autoUnlock = false;
    // Setting the volume makes the context.
    Howler.volume(1);
    this.context = Howler.ctx;
    this.library = new SoundLibrary(Howl);
  }

  private async playCue(cue: Cue, library: SoundLibrary, files: FileSystem): Promise<void> {
    const asked = performance.now();
    const howl = await library.get(cue.sound, files);
    const now = performance.now();
    if (!howl || this.stoppedAt >= asked || now - asked > STALE_MS) return;
    const id = howl.play();
    howl.volume(clamp(cue.volume ?? 1) * this.volumes.effects, id).rate(cueRate(cue), id);
    if (cue.skipMs) howl.seek(cue.skipMs / 1000, id);
    if (cue.jingle) this.duck.until = Math.max(this.duck.until, now + (howl.duration() * 1000) / cueRate(cue));
  }
}
