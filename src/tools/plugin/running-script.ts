import type Phaser from "phaser";
import type { Input } from "../../core/input.ts";
import type { Cue, StoryEvent } from "../../core/state.ts";
import { undirected } from "../../core/timeline/direction.ts";
import { ContextLoss } from "../../render/context-loss.ts";
import type { Point } from "../../render/geometry.ts";
import { Sound } from "../../render/sound/index.ts";
import { FrameClock } from "../../session/frame-clock.ts";
import { Playback } from "../../session/playback.ts";
import type { Session } from "../../session/session.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import type { PlainStage } from "../../stages/plain/stage.ts";
import type { HostActors } from "./actors.ts";
import type { Outcome, PlayOptions } from "./types.ts";
import { HostView } from "./view.ts";

export interface ScriptListener {
  onEvent(event: StoryEvent): void;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/** One script, from `play` until the last of it has left the screen. */
export class RunningScript {
  /** False once its promise is settled. The letterbox and the camera then still have to slide back. */
  playing = true;
  private readonly playback: Playback;
  private readonly clock = new FrameClock();
  private readonly sound = new Sound();
  private readonly view: HostView;
  private readonly contextLoss: ContextLoss;
  private readonly stopListening: (() => void)[] = [];
  private snapshot: Snapshot;
  private failure?: { error: unknown };
  private lastTime?: number;
  private frameMs = 0;
  private skipped = false;

  constructor(
    private readonly scene: Phaser.Scene,
    private readonly session: Session<PlainStage>,
    private readonly actors: HostActors,
    { controls = true, textScale = 1, reducedMotion }: PlayOptions,
    private readonly listener: ScriptListener,
  ) {
    reducedMotion ??= matchMedia("(prefers-reduced-motion: reduce)").matches;
    actors.write(session.stage);
    const send = controls ? (inputs: Input[]) => this.input(...inputs) : undefined;
    this.view = new HostView(scene, actors, session.files, { textScale, reducedMotion }, send);
    this.contextLoss = new ContextLoss(scene.game);
    this.playback = new Playback(session, (error) => {
      this.failure = { error };
    });
    this.snapshot = this.playback.snapshot;
    const { events, input } = scene;
    this.listen(events, "update", (time: number) => this.update(time));
    this.listen(events, "prerender", () => this.draw());
    this.listen(events, "render", () => this.view.restore());
    for (const event of ["pause", "sleep"]) {
      this.listen(events, event, () => {
        this.pause();
        // A paused scene gets no frames, in which to see the context come back.
        this.contextLoss.removeNotice();
      });
    }
    this.listen(scene.game.events, "hidden", () => this.pause());
    this.listen(input, "pointerdown", (pointer: Phaser.Input.Pointer) => {
      this.view.menu?.click(this.placeOf(pointer), pointer.wasTouch ? "finger" : "mouse");
    });
    this.listen(input, "pointermove", (pointer: Phaser.Input.Pointer) => {
      if (!pointer.wasTouch) this.view.menu?.moveMouse(this.placeOf(pointer));
    });
    this.listen(input.keyboard, "keydown", (key: KeyboardEvent) => {
      this.view.menu?.press(key, this.snapshot.direction.prompt);
    });
  }

  get inScene(): boolean {
    return this.playing && this.session.inScene;
  }

  input(...inputs: Input[]): void {
    if (this.playing && !this.contextLoss.check()) for (const input of inputs) this.playback.input(input);
  }

  /** Ends it where it is, and frees all that it made. */
  destroy(): void {
    this.finish(() => this.listener.resolve("stopped"));
    this.contextLoss.removeNotice();
    const listeners = this.stopListening.splice(0);
    for (const stop of listeners) stop();
    if (listeners.length > 0) this.view.destroy();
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
    this.updateSound([], true);
  }

  private placeOf({ x, y }: Phaser.Input.Pointer): Point {
    const { main } = this.scene.cameras;
    const { density } = this.view.camera.viewport;
    return { x: (x - main.x) / density, y: (y - main.y) / density };
  }

  private update(time: number): void {
    if (this.contextLoss.check()) {
      this.pause();
      return;
    }
    // Phaser's own delta is smoothed, and would let the story fall behind the clock on a slow machine.
    const ms = this.clock.ticksDue(time - (this.lastTime ?? time), 0, 1);
    this.lastTime = time;
    if (!this.playing) this.leave(ms);
    else {
      try {
        this.play(ms);
      } catch (error) {
        this.finish(() => this.listener.reject(error));
      }
    }
    this.frameMs = ms;
  }

  private play(ms: number): void {
    const { session, actors, view } = this;
    const { snapshot, events, cues } = actors.during(session, () => this.playback.frame(ms));
    this.skipped ||= events.some((event) => event.kind === "sceneEnd" && event.skipped);
    for (const event of [...events, ...this.playback.newWarnings(view.unshown)]) this.listener.onEvent(event);
    if (this.failure) throw this.failure.error;
    // A listener, or one of the host's functions, may have stopped it.
    if (!this.playing) return;
    view.update(snapshot);
    view.menu?.update(snapshot, ms);
    this.snapshot = snapshot;
    for (const actor of actors.actors()) actor.showPose();
    this.updateSound(cues, false);
    if (session.ending) this.finish(() => this.listener.resolve(this.skipped ? "skipped" : "watched"));
  }

  /** Brings the sound in line with the story, at the host's own volume. */
  private updateSound(cues: Cue[], paused: boolean): void {
    const { sound, session } = this;
    const { volume, mute } = this.scene.sound;
    if (!this.playing) return;
    if (navigator.userActivation?.hasBeenActive ?? true) sound.start();
    sound.setVolumes({ music: volume, effects: volume, muted: mute });
    const { tracks } = this.snapshot.story;
    sound.update({ tick: session.tick, tracks, cues, files: session.files, paused });
  }

  private finish(settle: () => void): void {
    if (!this.playing) return;
    this.playing = false;
    this.sound.stop();
    for (const actor of this.actors.actors()) actor.rest();
    settle();
  }

  private leave(ms: number): void {
    const { story } = this.snapshot;
    const tick = this.snapshot.tick + ms;
    const cinematic = story.cinematic.on ? { on: false, since: tick } : story.cinematic;
    const bare = { ...story, cinematic, bubbles: [], captions: [], effects: [], panel: undefined };
    this.snapshot = { ...this.snapshot, tick, story: bare, direction: undirected(tick), inScene: false };
    if (this.view.hasLeft) this.destroy();
  }

  private draw(): void {
    this.view.draw(this.snapshot, this.frameMs);
    this.frameMs = 0;
  }
}
