import type { Howl } from "howler";
import type { Channel, Track } from "../../core/state.ts";
import { approach, playbackRate, trackPosition, trackVolume } from "./mix.ts";

const CROSS_FADE_MS = 350;

/** One track as it is heard: it fades in, follows the story, and fades out once `stopping` is set. */
export class PlayingSound {
  stopping = false;
  private howl?: Howl;
  private id?: number;
  private fadeLevel = 0;

  constructor(
    readonly channel: Channel,
    public track: Track,
    sound: Promise<Howl | undefined>,
  ) {
    void sound.then((howl) => {
      this.howl = howl;
    });
  }

  get finished(): boolean {
    return this.stopping && this.fadeLevel === 0;
  }

  update(tick: number, elapsedMs: number, gain: number): void {
    const { howl, track } = this;
    if (!howl || this.id === undefined) {
      if (howl && !this.stopping) this.begin(howl, tick);
      return;
    }
    this.fadeLevel = approach(this.fadeLevel, this.stopping ? 0 : 1, elapsedMs / CROSS_FADE_MS);
    howl.volume(trackVolume(track, tick) * this.fadeLevel * gain, this.id);
    if (this.finished) howl.stop(this.id);
  }

  private begin(howl: Howl, tick: number): void {
    const position = trackPosition(this.track, tick, howl.duration());
    if (position === undefined) return;
    const id = howl.play();
    howl.volume(0, id).loop(this.track.loop, id).rate(playbackRate(this.track.pitch), id);
    howl.seek(position, id);
    this.id = id;
  }
}
