import { Sound } from "../../../render/sound/index.ts";
import type { View } from "../../../render/view.ts";
import type { MissionSnapshot } from "../../../stages/index.ts";
import { createView } from "../../../stages/views.ts";
import { element, setShown, setText } from "../../../ui/dom.ts";
import type { Desk } from "../desk.ts";
import type { Run } from "../replay/run.ts";
import { changeDetector } from "../widgets.ts";
import { Drawing } from "./drawing.ts";
import { PointChip } from "./point-chip.ts";
import { StageControls } from "./stage-controls.ts";
import { Trouble } from "./trouble.ts";

/** The picture and its sound, with the game's controls and whatever has stopped the show laid over it. */
export class StagePanel {
  readonly element: HTMLElement;
  readonly canvas = element("div", { class: "canvas", role: "application", "aria-label": "Stage" });
  muted = false;
  private readonly sound = new Sound();
  private readonly view: View;
  private readonly controls: StageControls;
  private readonly trouble: Trouble;
  private readonly status = element("p", { class: "stage-chip status", hidden: true });
  private readonly drawing = new Drawing();
  private readonly runChanged = changeDetector();
  /** The run whose art has been loaded. */
  private shown?: Run;

  constructor(private readonly desk: Desk) {
    const point = new PointChip(desk);
    this.trouble = new Trouble(desk);
    this.element = element("section", { class: "stage-panel", "aria-label": "Preview" }, this.canvas);
    this.view = createView(this.canvas, { onFrame() {} });
    new ResizeObserver(() => this.drawing.wake()).observe(this.canvas);
    this.controls = new StageControls(desk, this.canvas, this.view, {
      looked: () => this.drawing.wake(),
      mute: () => this.toggleMute(),
      point: (world, client) => point.show(world, client),
    });
    this.element.append(this.status, point.element, this.controls.element, this.trouble.element);
    for (const gesture of ["pointerdown", "keydown"]) {
      addEventListener(gesture, () => this.sound.start(), { once: true });
    }
    // A hidden tab gets no frames, and its music would play on.
    document.addEventListener("visibilitychange", () => {
      desk.session?.transport.pause();
      this.update(0);
    });
  }

  toggleMute(): void {
    this.muted = !this.muted;
    this.sound.setVolumes({ music: 1, effects: 1, muted: this.muted });
  }

  update(ms: number): void {
    const { session } = this.desk;
    const { transport } = session ?? {};
    const cues = transport?.frame(ms) ?? [];
    const { run, picture, playing, busy } = transport ?? {};
    if (this.runChanged(run)) void this.desk.attempt(() => this.show(run));
    if (run?.mission && picture) {
      const paused = !playing || Boolean(busy);
      this.sound.update({ tick: picture.tick, tracks: picture.story.tracks, cues, files: run.mission.files, paused });
    }
    this.canvas.ariaBusy = String(busy || run !== this.shown || session?.pending === "replay");
    this.controls.update(ms);
    this.trouble.update();
    this.view.rest(!this.drawing.isDue(ms, transport?.replaying ?? false, picture, this.shown));
    const words = this.statusWords();
    setText(this.status, words);
    setShown(this.status, words !== "");
  }

  private async show(run: Run | undefined): Promise<void> {
    const { transport } = this.desk.session ?? {};
    const mission = run?.mission;
    if (!mission) this.sound.stop();
    let last = transport?.picture;
    // Until the next run's art has loaded, the view goes on drawing this one's last picture.
    const snapshot = () => {
      if (transport?.run === run) last = transport?.picture;
      return last as MissionSnapshot;
    };
    try {
      await this.view.show(
        mission && { snapshot, stageName: mission.stageName, stage: mission.stage, files: mission.files },
      );
    } finally {
      if (this.desk.session?.transport.run === run) this.shown = run;
    }
  }

  private statusWords(): string {
    const { session } = this.desk;
    if (!session) return "This campaign has no mission yet: list one in campaign.ini.";
    const { run, playing, picture } = session.transport;
    if (!run) return session.broken ? "" : "Setting the stage…";
    if (picture?.ending) return "The mission has ended.";
    if (playing && document.activeElement === this.canvas) return "Your keys play the game. P pauses.";
    return playing && !picture?.inScene ? "Click the stage to play." : "";
  }
}
