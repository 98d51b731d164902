import type { Sound } from "../../render/sound/index.ts";
import type { View } from "../../render/view.ts";
import { Playback, type PlaybackUpdate } from "../../session/playback.ts";
import type { Session } from "../../session/session.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { stageUi } from "../../stages/huds.ts";
import { createView } from "../../stages/views.ts";
import { type Command, Controls, type MenuCommand } from "../../ui/controls/index.ts";
import type { StageUi } from "../../ui/hud.ts";

export interface StagePlayerOptions {
  /** The element that the view fills. */
  stage: HTMLElement;
  /** It has been started. */
  session: Session;
  sound: Sound;
  onFrame(frame: PlaybackUpdate): void;
  /** The run has stopped for good. Its last frame stays. */
  onFault(error: unknown): void;
  onMenu?(command: MenuCommand): void;
}

/** Joins a session to the view, the sound and the controls. It knows nothing of menus or saves. */
export class StagePlayer {
  readonly view: View;
  readonly controls: Controls;
  readonly playback: Playback;
  readonly ui?: StageUi;
  paused = false;
  readingSpeed = 1;
  private playing = false;
  /** The actor that the player had on the last frame. */
  private steered?: number;
  private readonly listening = new AbortController();

  constructor(private readonly options: StagePlayerOptions) {
    const { stage, session, onFault } = options;
    this.playback = new Playback(session, onFault);
    this.ui = stageUi(session.stageName);
    this.view = createView(stage, { onFrame: (ms) => this.frame(ms) });
    this.controls = new Controls({
      stage,
      send: (command) => this.send(command),
      inScene: () => this.playback.snapshot.inScene,
    });
    // A hidden tab gets no frames, and its music would play on.
    document.addEventListener("visibilitychange", () => this.frame(0), { signal: this.listening.signal });
  }

  /** Plays from where the session stands, once its art has loaded. */
  async play(): Promise<void> {
    const { files, stageName, stage } = this.options.session;
    // The view shares the playback's snapshot, rather than taking a second one on each frame.
    await this.view.show({ files, stageName, stage, snapshot: () => this.shownSnapshot });
    this.playing = !this.listening.signal.aborted;
  }

  send(command: Command): void {
    const { playback, view } = this;
    if (view.contextLost && command.kind !== "menu" && command.kind !== "release") return;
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
        playback.input(playback.reading ? { kind: "advance" } : { kind: "target", x: Math.round(x), y: Math.round(y) });
        break;
      }
      case "press":
        playback.input(command);
        // Fire stands in for a click, for those with no mouse.
        if (command.control === "attack" && view.pointer) this.send({ kind: "point", ...view.pointer });
        break;
      case "advance":
        if (playback.reading) playback.input(command);
        break;
      default:
        playback.input(command);
    }
  }

  destroy(): void {
    this.playing = false;
    this.listening.abort();
    this.controls.destroy();
    this.view.destroy();
    this.options.sound.stop();
  }

  /** The mission panel comes back for as long as its key is held. */
  private get shownSnapshot(): Snapshot {
    const { snapshot } = this.playback;
    const { story } = snapshot;
    if (!story.panel || !this.controls.wantsMission) return snapshot;
    return { ...snapshot, story: { ...story, panel: { ...story.panel, until: Number.POSITIVE_INFINITY } } };
  }

  private frame(ms: number): void {
    const { sound, session, onFrame } = this.options;
    if (!this.playing) return;
    this.controls.update(ms);
    const paused = this.paused || document.hidden || this.view.contextLost;
    const update = this.playback.frame(paused ? undefined : ms, this.readingSpeed);
    const { snapshot, cues } = update;
    this.controls.follow(snapshot, update.skipped);
    const steering = this.ui?.steering(snapshot);
    // A stage forgets what was pressed during a scene or between turns.
    if (steering && steering.actor !== this.steered) this.controls.held.renewArrows();
    this.steered = steering?.actor;
    this.view.pointer = steering?.wantsTarget ? this.controls.pointer : undefined;
    sound.update({ tick: snapshot.tick, tracks: snapshot.story.tracks, cues, files: session.files, paused });
    onFrame({ ...update, events: [...update.events, ...this.playback.newWarnings(this.view.unshown)] });
  }
}
