import type Phaser from "phaser";
import type { Input } from "../../core/input.ts";
import type { StoryEvent } from "../../core/state.ts";
import { undirected } from "../../core/timeline/direction.ts";
import { Sound } from "../../render/sound/index.ts";
import { FrameClock } from "../../session/frame-clock.ts";
import type { Runtime } from "../../session/session.ts";
import { SkipGuard } from "../../session/skip-guard.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { inputOfKey } from "./keys.ts";
import { HostPicture } from "./picture.ts";
import type { HostStage } from "./stage.ts";
import type { Outcome, PlayOptions } from "./types.ts";

export interface Audience {
  hear(event: StoryEvent): void;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/** One script, from `play` until the last of it has left the screen. */
export class Performance {
  /** False once its promise is settled. The letterbox and the camera then still have to slide back. */
  playing = true;
  private readonly pace = new FrameClock();
  private readonly skipGuard = new SkipGuard();
  private readonly sound = new Sound();
  private readonly picture: HostPicture;
  private readonly stopListening: (() => void)[] = [];
  private snapshot: Snapshot<unknown>;
  private lastTime?: number;
  private frameMs = 0;
  private skipped = false;

  constructor(
    private readonly scene: Phaser.Scene,
    private readonly runtime: Runtime<HostStage>,
    { controls = true, textScale = 1, reducedMotion }: PlayOptions,
    private readonly audience: Audience,
  ) {
    reducedMotion ??= matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.picture = new HostPicture(scene, runtime.stage, runtime.files, { controls, textScale, reducedMotion });
    this.snapshot = runtime.snapshot();
    const { events, input } = scene;
    this.listen(events, "update", (time: number) => this.update(time));
    this.listen(events, "prerender", () => this.draw());
    this.listen(events, "render", () => this.picture.repay());
    for (const event of ["pause", "sleep"]) this.listen(events, event, () => this.pause());
    this.listen(scene.game.events, "hidden", () => this.pause());
    if (!controls) return;
    this.listen(input, "pointerdown", (pointer: Phaser.Input.Pointer) => this.point(pointer));
    this.listen(input.keyboard, "keydown", (key: KeyboardEvent) => {
      this.input(inputOfKey(key, this.snapshot.direction.prompt));
    });
  }

  get inScene(): boolean {
    return this.playing && this.runtime.inScene;
  }

  input(input: Input | undefined): void {
    const { runtime } = this;
    if (!input || !this.playing) return;
    const maySkip = runtime.inScene && !runtime.fastForwarding && this.skipGuard.allows(runtime.tick);
    if (input.kind !== "skip" || maySkip) runtime.input(input);
  }

  /** Ends it where it is, and frees all that it made. */
  destroy(): void {
    this.finish(() => this.audience.resolve("stopped"));
    const listeners = this.stopListening.splice(0);
    for (const stop of listeners) stop();
    if (listeners.length > 0) this.picture.destroy();
  }

  private listen<Argument>(
    emitter: Phaser.Events.EventEmitter | null,
    event: string,
    listener: (argument: Argument) => void,
  ): void {
    emitter?.on(event, listener);
    this.stopListening.push(() => emitter?.off(event, listener));
  }

  private pause(): void {
    this.lastTime = undefined;
    this.hearStory(true);
  }

  private point({ x, y }: Phaser.Input.Pointer): void {
    const { main } = this.scene.cameras;
    const { density } = this.picture.screen;
    const point = { x: (x - main.x) / density, y: (y - main.y) / density };
    this.input(this.picture.menu.inputAt(point) ?? { kind: "advance" });
  }

  private update(time: number): void {
    // Phaser's own delta is smoothed, and would let the story fall behind the clock on a slow machine.
    const ms = this.pace.ticksDue(time - (this.lastTime ?? time), 0, 1);
    this.lastTime = time;
    if (!this.playing) this.leave(ms);
    else {
      try {
        this.perform(ms);
      } catch (error) {
        this.finish(() => this.audience.reject(error));
      }
    }
    this.frameMs = ms;
  }

  private perform(ms: number): void {
    const { runtime, picture } = this;
    try {
      runtime.advance(ms);
    } finally {
      this.report(runtime.takeEvents());
    }
    // A listener, or one of the host's functions, may have stopped it.
    if (!this.playing) return;
    const snapshot = runtime.snapshot();
    picture.holdStill(snapshot);
    this.snapshot = snapshot;
    picture.wardrobe.dress(snapshot.direction);
    for (const actor of runtime.stage.actors()) actor.showPose();
    this.hearStory(false);
    if (runtime.ending) this.finish(() => this.audience.resolve(this.skipped ? "skipped" : "watched"));
  }

  private report(events: StoryEvent[]): void {
    this.skipGuard.watch(events, this.runtime);
    this.skipped ||= events.some((event) => event.kind === "sceneEnd" && event.skipped);
    for (const event of events) this.audience.hear(event);
  }

  /** Brings the sound in line with the story, at the host's own volume. */
  private hearStory(paused: boolean): void {
    const { sound, runtime } = this;
    const { volume, mute } = this.scene.sound;
    if (!this.playing) return;
    if (navigator.userActivation?.hasBeenActive ?? true) sound.start();
    sound.setVolumes({ music: volume, effects: volume, muted: mute });
    const { tracks } = this.snapshot.story;
    sound.update({ tick: runtime.tick, tracks, cues: runtime.takeCues(), files: runtime.files, paused });
  }

  private finish(settle: () => void): void {
    if (!this.playing) return;
    this.playing = false;
    this.sound.stop();
    for (const actor of this.runtime.stage.actors()) actor.rest();
    settle();
  }

  private leave(ms: number): void {
    const { story } = this.snapshot;
    const tick = this.snapshot.tick + ms;
    const cinematic = story.cinematic.on ? { on: false, since: tick } : story.cinematic;
    const bare = { ...story, cinematic, bubbles: [], captions: [], effects: [], panel: undefined };
    this.snapshot = { ...this.snapshot, tick, story: bare, direction: undirected(tick), inScene: false };
    if (this.picture.clear) this.destroy();
  }

  private draw(): void {
    this.picture.draw(this.snapshot, this.frameMs);
    this.frameMs = 0;
  }
}
