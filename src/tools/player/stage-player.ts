import type { Sound } from "../../render/sound/index.ts";
import { createView, type View } from "../../render/view.ts";
import type { Mission } from "../../session/mission.ts";
import { Playback, type PlaybackUpdate } from "../../session/playback.ts";
import { type Command, Controls, type MenuCommand } from "../../ui/controls/index.ts";

export interface StagePlayerOptions {
  /** The element that the view fills. */
  stage: HTMLElement;
  /** Where keys are heard. By default, anywhere in the window. */
  keys?: HTMLElement;
  sound: Sound;
  onFrame(frame: PlaybackUpdate): void;
  /** The run has stopped for good. Its last picture stays. */
  onFault(error: unknown): void;
  onMenu?(command: MenuCommand): void;
}

/** Joins a mission to the view, the sound and the controls. It knows nothing of menus or saves. */
export class StagePlayer {
  readonly view: View;
  readonly controls: Controls;
  run?: Playback;
  paused = false;
  readingSpeed = 1;
  private shown?: Mission;
  /** The hog that the player had on the last frame. */
  private steered?: number;
  private readonly listening = new AbortController();

  constructor(private readonly options: StagePlayerOptions) {
    const { stage, keys } = options;
    this.view = createView(stage, { onFrame: (ms) => this.frame(ms) });
    this.controls = new Controls({
      stage,
      keys,
      send: (command) => this.send(command),
      inScene: () => this.run?.snapshot.inScene ?? false,
    });
    // A hidden tab gets no frames, and its music would play on.
    document.addEventListener("visibilitychange", () => this.frame(0), { signal: this.listening.signal });
  }

  /** Plays a started mission from where it stands, once its art has loaded. */
  async play(mission: Mission): Promise<void> {
    this.run = undefined;
    this.shown = mission;
    await this.show(mission);
    if (this.shown === mission) this.run = new Playback(mission, this.options.onFault);
  }

  send(command: Command): void {
    const { run, view } = this;
    switch (command.kind) {
      case "menu":
        this.options.onMenu?.(command.name);
        break;
      case "pan":
        view.pan(command.dx, command.dy);
        break;
      case "zoom":
        view.zoomBy(command.factor);
        break;
      case "point": {
        const { x, y } = view.toWorld(command.x, command.y);
        run?.input(run.reading ? { kind: "advance" } : { kind: "target", x: Math.round(x), y: Math.round(y) });
        break;
      }
      case "press":
        run?.input(command);
        // Fire stands in for a click, for those with no mouse.
        if (command.control === "attack" && view.pointer) this.send({ kind: "point", ...view.pointer });
        break;
      case "advance":
        if (run?.reading) run.input(command);
        break;
      default:
        run?.input(command);
    }
  }

  destroy(): void {
    this.run = this.shown = undefined;
    this.listening.abort();
    this.controls.destroy();
    this.view.destroy();
    this.options.sound.stop();
  }

  /** The view shares the run's snapshot, rather than taking a second one on each frame. */
  private show(mission: Mission): Promise<void> {
    const { files, stage } = mission;
    return this.view.show({ files, stage, snapshot: () => this.run?.snapshot ?? mission.snapshot() });
  }

  private frame(ms: number): void {
    const { run, options } = this;
    if (!run) return;
    this.controls.update(ms);
    const paused = this.paused || document.hidden;
    const frame = run.frame(paused ? undefined : ms, this.readingSpeed);
    const { tick, story, stage, inScene } = frame.snapshot;
    const steered = stage.play?.human && !inScene ? stage.turn.hog : undefined;
    // The world forgets what was pressed during a scene or between turns.
    if (steered !== undefined && steered !== this.steered) this.controls.held.renewArrows();
    this.steered = steered;
    this.view.pointer = steered !== undefined && stage.play?.wantsTarget ? this.controls.pointer : undefined;
    if (run.mission !== this.shown) {
      this.shown = run.mission;
      this.show(run.mission).catch(options.onFault);
    }
    options.sound.update({ tick, tracks: story.tracks, cues: frame.cues, files: run.mission.files, paused });
    options.onFrame(frame);
  }
}
