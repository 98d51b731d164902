import type { Input } from "../../api/input.ts";
import { Sound } from "../../audio/index.ts";
import { locate } from "../../base/fault.ts";
import { type Command, Controls } from "../../player/controls/index.ts";
import { button, element, fill, keyHint, setShown, setText } from "../../player/dom.ts";
import { icon } from "../../player/icons.ts";
import type { MissionSnapshot } from "../../runtime/mission.ts";
import { createView, type View } from "../../view/index.ts";
import type { Desk } from "../desk.ts";
import type { Run } from "../replay/run.ts";
import type { Transport } from "../replay/transport.ts";
import { changeDetector, glyph, tool } from "../widgets.ts";

/** The picture, its sound and the game's controls, with whatever has stopped the show laid over it. */
export class StagePanel {
  readonly element: HTMLElement;
  readonly canvas = element("div", { class: "canvas", role: "application", "aria-label": "Stage" });
  muted = false;
  private readonly sound = new Sound();
  private readonly view: View;
  private readonly controls: Controls;
  private readonly trouble = element("div", { class: "trouble", role: "alert", hidden: true });
  private readonly status = element("p", { class: "stage-chip status", hidden: true });
  private readonly point = element("output", { "aria-label": "World coordinates" });
  private readonly pointChip: HTMLElement;
  private readonly skip = button(
    { class: "skip", hidden: true },
    () => this.tell({ kind: "skip" }),
    "Skip",
    keyHint("Esc"),
  );
  private readonly changed = { run: changeDetector(), trouble: changeDetector(), playing: changeDetector() };
  /** The run whose art has been loaded. */
  private shown?: Run;

  constructor(
    private readonly desk: Desk,
    onFrame: (ms: number) => void,
  ) {
    this.pointChip = element(
      "div",
      { class: "stage-chip point", hidden: true },
      this.point,
      tool("Copy coordinates", "", glyph("copy"), () => this.copyPoint()),
      button({ class: "quiet", title: "Insert at the cursor" }, () => desk.editor.insert(this.point.value), "Insert"),
    );
    const overlays = [this.status, this.pointChip, this.skip, this.trouble];
    this.element = element("section", { class: "stage-panel", "aria-label": "Preview" }, this.canvas, ...overlays);
    this.view = createView(this.canvas, { onFrame });
    this.controls = new Controls({
      stage: this.canvas,
      keys: this.canvas,
      send: (command) => this.obey(command),
      inScene: () => this.transport?.picture?.inScene ?? false,
    });
    for (const gesture of ["pointerdown", "keydown"])
      addEventListener(gesture, () => this.sound.start(), { once: true });
    // A hidden tab gets no frames, and its music would play on.
    document.addEventListener("visibilitychange", () => {
      this.transport?.pause();
      this.update(0);
    });
  }

  private get transport(): Transport | undefined {
    return this.desk.session?.transport;
  }

  toggleMute(): void {
    this.muted = !this.muted;
    this.sound.setVolumes({ music: 1, effects: 1, muted: this.muted });
  }

  update(ms: number): void {
    const { transport, changed } = this;
    if (changed.playing(transport?.playing)) this.controls.held.releaseAll();
    if (document.activeElement === this.canvas) this.controls.update(ms);
    const cues = transport?.frame(ms) ?? [];
    const { run, picture } = transport ?? {};
    if (changed.run(run)) void this.desk.attempt(() => this.show(run));
    if (run?.mission && picture) {
      const paused = !transport?.playing || transport.busy;
      this.sound.update({ tick: picture.tick, tracks: picture.story.tracks, cues, files: run.mission.files, paused });
    }
    this.canvas.ariaBusy = String(
      Boolean(transport?.busy) || run !== this.shown || this.desk.session?.pending === "replay",
    );
    setShown(this.skip, Boolean(picture?.inScene) && !run?.over);
    this.showStatus();
    this.showTrouble();
  }

  private async show(run: Run | undefined): Promise<void> {
    const { transport } = this;
    const mission = run?.mission;
    if (!mission) this.sound.stop();
    let last = transport?.picture;
    // Until the next run's art has loaded, the view goes on drawing this one's last picture.
    const snapshot = () => {
      if (transport?.run === run) last = transport?.picture;
      return last as MissionSnapshot;
    };
    try {
      await this.view.show(mission && { snapshot, stage: mission.stage, files: mission.files });
    } finally {
      if (this.transport?.run === run) this.shown = run;
    }
  }

  private showStatus(): void {
    const { session } = this.desk;
    const { run, playing, picture } = session?.transport ?? {};
    const hasKeys = document.activeElement === this.canvas;
    let words = "";
    if (!session) words = "This campaign has no mission yet: list one in campaign.ini.";
    else if (!run) words = session.broken ? "" : "Setting the stage…";
    else if (picture?.ending) words = "The mission has ended.";
    else if (playing && !picture?.inScene)
      words = hasKeys ? "Your keys play the game. P pauses." : "Click the stage to play.";
    setText(this.status, words);
    setShown(this.status, words !== "");
  }

  private showTrouble(): void {
    const { desk } = this;
    const { broken, transport } = desk.session ?? {};
    const fault = broken ?? (transport?.busy ? undefined : transport?.run?.fault);
    if (!this.changed.trouble(fault)) return;
    setShown(this.trouble, fault !== undefined);
    if (!fault) return;
    const { place, reason, traceback } = fault;
    const visit = () => place && desk.reveal(place).then(() => desk.editor.focus());
    const where = place && locate("", { ...place, file: desk.project?.shortPath(place.file) ?? place.file });
    fill(
      this.trouble,
      element("p", {}, icon("warning"), where && button({ class: "link" }, visit, where), reason),
      broken &&
        transport?.run &&
        element("p", { class: "note" }, "The stage still shows the last version that worked."),
      traceback.length > 0 &&
        element("details", {}, element("summary", {}, "Traceback"), element("pre", {}, traceback.join("\n"))),
    );
  }

  private obey(command: Command): void {
    const { transport, view } = this;
    if (command.kind === "pan") view.pan(command.dx, command.dy);
    else if (command.kind === "zoom") view.zoomBy(command.factor);
    else if (command.kind === "point") this.pointAt(command.x, command.y);
    else if (command.kind === "skip") this.tell(command);
    else if (command.kind === "menu") this.menu(command.name);
    else if (command.kind === "release") transport?.release(command.control);
    else if (transport?.playing) transport.input(command);
  }

  private menu(name: string): void {
    if (name === "pause") this.transport?.toggle();
    if (name === "mute") this.toggleMute();
  }

  /** An input that needs time to pass before it shows. */
  private tell(input: Input): void {
    if (!this.transport?.picture?.inScene) return;
    this.transport.input(input);
    this.transport.play();
  }

  private pointAt(clientX: number, clientY: number): void {
    const world = this.view.toWorld(clientX, clientY);
    const [x, y] = [Math.round(world.x), Math.round(world.y)];
    this.point.value = `${x}, ${y}`;
    setShown(this.pointChip, true);
    const { transport } = this;
    if (transport?.playing && transport.live && !transport.picture?.inScene) transport.input({ kind: "target", x, y });
  }

  private async copyPoint(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.point.value);
    } catch {
      // The browser allows no clipboard here, but the author can still copy a selection.
      getSelection()?.selectAllChildren(this.point);
    }
  }
}
