import type { Howl } from "howler";
import type { Channel, Track } from "../../core/state.ts";
import { approach, playbackRate, trackPosition, trackVolume } from "./mix.ts";

const CROSS_FADE_MS = 350;

/** One track as it is heard: it fades in, follows the story, and fades out when it is retired. */
export class PlayingSound {
  retired = false;
  private howl?: Howl;
  private id?: number;
  private presence = 0;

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
    return this.retired && this.presence === 0;
  }

  update(tick: number, elapsedMs: number, gain: number): void {
    const { howl, track } = this;
    if (!howl || this.id === undefined) {
      if (howl && !this.retired) this.begin(howl, tick);
      return;
    }
    this.presence = approach(this.presence, this.retired ? 0 : 1, elapsedMs / CROSS_FADE_MS);
    howl.volume(trackVolume(track, tick) * this.presence * gain, this.id);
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
