import { effect, signal } from "@preact/signals";
import type { Input } from "../../../core/input.ts";
import type { Point } from "../../../render/geometry.ts";
import { Sound } from "../../../render/sound/index.ts";
import type { Session } from "../../../session/session.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import { stageUi } from "../../../stages/huds.ts";
import { createView } from "../../../stages/views.ts";
import { type Command, Controls, type MenuCommand } from "../../../ui/controls/index.ts";
import { element } from "../../../ui/dom.ts";
import { PromptPanel } from "../../../ui/prompt-panel.ts";
import { fault } from "../../check/finding.ts";
import type { Studio } from "../studio.ts";
import { DrawSchedule } from "./draw-schedule.ts";

/** Draws and sounds what is at the playhead on each frame, and takes the game's own keys while it has the focus. */
export class Preview {
  readonly element = element("div", { class: "canvas", role: "application", "aria-label": "Stage" });
  readonly prompt = new PromptPanel(this.element, (input) => this.tellScene(input));
  readonly muted = signal(false);
  readonly focused = signal(false);
  /** The last click, in the world and in the window. */
  readonly clicked = signal<{ world: Point; client: Point }>();
  /** The session whose art has been loaded. */
  private readonly shown = signal<Session>();
  private readonly sound = new Sound();
  private readonly view = createView(this.element, { onFrame() {} });
  private readonly schedule = new DrawSchedule();
  private readonly controls = new Controls({
    stage: this.element,
    keys: this.element,
    send: (command) => this.obey(command),
    inScene: () => this.studio.playhead.snapshot.peek()?.inScene ?? false,
  });

  constructor(private readonly studio: Studio) {
    const { playhead, mission } = studio;
    playhead.session.subscribe((session) => void studio.attempt(() => this.show(session)));
    playhead.snapshot.subscribe((snapshot) => this.showPrompt(snapshot));
    playhead.playing.subscribe(() => this.controls.held.releaseAll());
    this.muted.subscribe((muted) => this.sound.setVolumes({ music: 1, effects: 1, muted }));
    for (const drawn of [playhead.snapshot, this.shown]) drawn.subscribe(() => this.schedule.changed());
    new ResizeObserver(() => this.schedule.changed()).observe(this.element);
    effect(() => {
      const loading = mission.value?.pending.value === "replay" || playhead.session.value !== this.shown.value;
      this.element.ariaBusy = String(loading || playhead.busy.value);
    });
    for (const gesture of ["pointerdown", "keydown"])
      addEventListener(gesture, () => this.sound.start(), { once: true });
    // A hidden tab gets no frames, and its music would play on.
    document.addEventListener("visibilitychange", () => {
      playhead.pause();
      this.frame(0);
    });
    eachFrame((ms) => this.frame(ms));
  }

  /** Gives a scene an input, and plays on so that it takes effect. */
  tellScene(input: Input): void {
    const { playhead } = this.studio;
    if (!playhead.snapshot.value?.inScene) return;
    playhead.input(input);
    playhead.play();
  }

  private frame(ms: number): void {
    const { playhead } = this.studio;
    const { contextLost } = this.view;
    const cues = playhead.frame(contextLost ? 0 : ms);
    if (contextLost) this.schedule.changed();
    const [session, snapshot] = [playhead.session.value, playhead.snapshot.value];
    const [playing, busy] = [playhead.playing.value, playhead.busy.value];
    this.focused.value = document.activeElement === this.element;
    if (this.focused.value) this.controls.update(ms);
    this.view.rest(!this.schedule.isDue(ms, busy));
    this.listUnshown();
    if (!session || !snapshot) return;
    this.controls.follow(snapshot);
    const { tick, story } = snapshot;
    const paused = !playing || busy || contextLost;
    this.sound.update({ tick, tracks: story.tracks, cues, files: session.files, paused });
    const aims = playing && stageUi(session.stageName)?.steering(snapshot)?.wantsTarget;
    this.view.pointer = aims ? this.controls.pointer : undefined;
  }

  private listUnshown(): void {
    const pictures = this.shown.value?.context.pictures;
    const warnings = pictures ? this.view.unshown.map((file) => pictures.warningFor(file)) : [];
    const problems = warnings.map(({ message, place }) => fault(message, place));
    const { unshown } = this.studio;
    if (JSON.stringify(problems) !== JSON.stringify(unshown.value)) unshown.value = problems;
  }

  /** A choice takes the focus as it opens. It is inert meanwhile if the author is in the editor or the timeline. */
  private showPrompt(snapshot: Snapshot | undefined): void {
    const { element: panel } = this.prompt;
    const playsHere = this.focused.value && this.studio.playhead.playing.value;
    panel.inert = !playsHere && !panel.contains(document.activeElement);
    this.prompt.update(snapshot?.direction.prompt, snapshot?.direction.now ?? 0);
    panel.inert = false;
  }

  private async show(session: Session | undefined): Promise<void> {
    const { playhead } = this.studio;
    if (!session) this.sound.stop();
    let last = playhead.snapshot.value;
    // Until the next session's art has loaded, the view goes on drawing this one's last snapshot.
    const snapshot = () => {
      if (playhead.session.value === session) last = playhead.snapshot.value;
      return last as Snapshot;
    };
    try {
      await this.view.show(
        session && { snapshot, stage: session.stage, stageName: session.stageName, files: session.files },
      );
    } finally {
      if (playhead.session.value === session) this.shown.value = session;
    }
  }

  private obey(command: Command): void {
    const { playhead } = this.studio;
    if (command.kind === "pan" || command.kind === "zoom") this.schedule.changed();
    if (command.kind === "pan") this.view.pan(command.dx, command.dy);
    else if (command.kind === "zoom") this.view.zoomBy(command.factor);
    else if (command.kind === "point") this.click(command);
    else if (command.kind === "skip") this.tellScene(command);
    else if (command.kind === "menu") this.menu(command.name);
    else if (command.kind === "release") playhead.release(command.control);
    else if (playhead.playing.value) playhead.input(command);
  }

  private menu(name: MenuCommand): void {
    const { playhead, root } = this.studio;
    const [session, snapshot] = [playhead.session.value, playhead.snapshot.value];
    if (name === "pause") playhead.toggle();
    if (name === "mute") this.muted.value = !this.muted.value;
    if (!session || !snapshot || !playhead.playing.value) return;
    const send = (input: Input) => playhead.input(input);
    const dialog = stageUi(session.stageName)?.command(name, snapshot, { parent: root, send });
    if (dialog) playhead.pause();
    dialog?.addEventListener("close", () => playhead.play());
  }

  private click(client: Point): void {
    const exact = this.view.toWorld(client.x, client.y);
    const world = { x: Math.round(exact.x), y: Math.round(exact.y) };
    this.clicked.value = { world, client };
    if (this.view.pointer) this.studio.playhead.input({ kind: "target", ...world });
  }
}

function eachFrame(update: (ms: number) => void): void {
  let last: number | undefined;
  requestAnimationFrame(function frame(now) {
    requestAnimationFrame(frame);
    update(now - (last ?? now));
    last = now;
  });
}
