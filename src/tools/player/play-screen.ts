import type { ScreenLayout } from "../../render/frame.ts";
import type { Rect } from "../../render/geometry.ts";
import type { Sound } from "../../render/sound/index.ts";
import type { PlaybackUpdate } from "../../session/playback.ts";
import type { Session } from "../../session/session.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import { deviceInUse } from "../../ui/controls/device.ts";
import type { MenuCommand } from "../../ui/controls/index.ts";
import { offer } from "../../ui/controls/presses.ts";
import { button, element, fill, keyHint, setShown } from "../../ui/dom.ts";
import type { Hud, MissionResult } from "../../ui/hud.ts";
import { icon } from "../../ui/icons.ts";
import { PromptPanel } from "../../ui/prompt-panel.ts";
import { openPause, type PauseActions } from "./menus/pause.ts";
import type { Profile } from "./profile.ts";
import { StagePlayer } from "./stage-player.ts";
import { TranscriptDrawer } from "./transcript-drawer.ts";
import "./styles/play.css";

export interface PlayScreenOptions extends PauseActions {
  parent: HTMLElement;
  profile: Profile;
  sound: Sound;
  session: Session;
  onFrame(frame: PlaybackUpdate): void;
  onFault(error: unknown): void;
}

/** One run on screen: the stage, and everything that the page lays over it. */
export class PlayScreen {
  readonly element = element("main", { class: "play", inert: true });
  private readonly stage = element("div", { class: "stage", role: "application", "aria-label": "Stage" });
  private readonly stagePlayer: StagePlayer;
  private readonly hud?: Hud;
  private readonly overlay = element("div");
  private readonly prompt = new PromptPanel(this.stage, (input) => this.stagePlayer.send(input));
  private readonly drawer = new TranscriptDrawer(() => this.returnFromMenu());
  private readonly mute = button({ class: "round", "aria-label": "Mute", title: "Mute (V)" }, () =>
    this.command("mute"),
  );
  private readonly next = button(
    { class: "quiet" },
    () => this.stagePlayer.send({ kind: "advance" }),
    "Next line",
    keyHint("Space"),
    keyHint("A", "gamepad"),
  );
  private readonly skip = button(
    { "aria-keyshortcuts": "Escape" },
    () => this.stagePlayer.send({ kind: "skip" }),
    icon("skip"),
    "Skip",
    keyHint("Esc"),
    keyHint("Back", "gamepad"),
  );
  private readonly sceneBar = element("div", { class: "scene-bar", hidden: true }, this.next, this.skip);
  private readonly toolbar = element("div", { class: "toolbar" });
  private readonly fetching = element("p", { class: "fetching chip", role: "status", hidden: true }, "Loading…");
  private readonly listening = new AbortController();

  constructor(private readonly options: PlayScreenOptions) {
    const { parent, profile, sound, session, onFault } = options;
    parent.prepend(this.element);
    this.element.append(this.stage);
    this.stagePlayer = new StagePlayer({
      stage: this.stage,
      sound,
      session,
      onFault,
      onFrame: (frame) => this.show(frame),
      onMenu: (command) => this.command(command),
    });
    this.stagePlayer.controls.suspend(true);
    this.hud = this.stagePlayer.ui?.createHud(this.stagePlayer.controls.held, (command) => this.command(command));
    const pause = button(
      { class: "round", "aria-label": "Pause", title: "Pause (P)" },
      () => this.command("pause"),
      icon("pause"),
    );
    fill(this.toolbar, this.drawer.button, this.mute, pause);
    fill(this.overlay, this.hud?.element, this.prompt.element, this.sceneBar);
    const buttons = element("div", {}, this.overlay, this.toolbar);
    // A clicked button that kept the focus would be pressed again by the next jump or shot.
    buttons.addEventListener("mousedown", (event) => event.preventDefault());
    this.element.append(buttons, this.fetching, this.drawer.element);
    profile.addEventListener("change", () => this.applySettings(), { signal: this.listening.signal });
    this.applySettings();
  }

  get snapshot(): Snapshot {
    return this.stagePlayer.playback.snapshot;
  }

  get layout(): ScreenLayout | undefined {
    return this.stagePlayer.view.layout;
  }

  get result(): MissionResult | undefined {
    return this.stagePlayer.ui?.result(this.snapshot.stage);
  }

  async play(): Promise<void> {
    await this.stagePlayer.play();
    this.element.inert = false;
    this.resume();
  }

  /** Stops the story and the controls until the dialog has closed. */
  waitFor(dialog: HTMLDialogElement): void {
    this.stagePlayer.controls.suspend(true);
    this.stagePlayer.paused = !this.snapshot.ending;
    dialog.addEventListener("close", () => this.returnFromMenu(), { signal: this.listening.signal });
  }

  destroy(): void {
    this.listening.abort();
    this.stagePlayer.destroy();
    this.element.remove();
  }

  /** The story waits while the player looks back through the transcript. */
  private resume(): void {
    if (this.options.parent.querySelector("dialog[open]")) return;
    const { isOpen } = this.drawer;
    this.stagePlayer.controls.suspend(isOpen);
    this.stagePlayer.paused = isOpen;
    this.overlay.hidden = isOpen;
    (isOpen ? this.drawer : this.prompt).focus();
  }

  /** Esc also closes menus, and one press too many must not skip the scene behind. */
  private returnFromMenu(): void {
    this.resume();
    this.stagePlayer.playback.ignoreSkips();
  }

  command(command: MenuCommand): void {
    const { options, snapshot, stagePlayer } = this;
    const { parent, profile } = options;
    if (command === "mute") profile.changeSettings({ muted: !profile.settings.muted });
    else if (command === "transcript") this.drawer.toggle();
    else if (command === "pause") this.waitFor(openPause(parent, snapshot.story.panel, options));
    else {
      const dialog = stagePlayer.ui?.command(command, snapshot, { parent, send: (input) => stagePlayer.send(input) });
      if (dialog) this.waitFor(dialog);
    }
  }

  private show(frame: PlaybackUpdate): void {
    const { snapshot, events, skipped } = frame;
    const { playback, view } = this.stagePlayer;
    this.drawer.transcript.add(events, skipped);
    this.hud?.update(snapshot);
    const { prompt, now } = snapshot.direction;
    this.prompt.update(prompt, now);
    const isTelling = snapshot.inScene && !snapshot.ending && prompt?.kind !== "choice";
    if (!isTelling && this.sceneBar.contains(document.activeElement)) this.stage.focus();
    offer(this.sceneBar, isTelling, "sudden");
    this.next.classList.toggle("wanted", prompt?.kind === "dismiss");
    this.next.classList.toggle("waiting", !playback.reading);
    setShown(this.fetching, playback.fetching);
    view.settings.device = deviceInUse();
    // The transcript puts the controls away, and the picture behind it should hold still.
    if (!this.drawer.isOpen) view.covered = this.covered();
    this.options.onFrame(frame);
  }

  /** The places on the stage that controls lie over. */
  private covered(): Rect[] {
    const origin = this.stage.getBoundingClientRect();
    return [this.toolbar, this.sceneBar, this.prompt.element, ...(this.hud?.parts ?? [])]
      .map((part) => part.getBoundingClientRect())
      .filter(({ width, height }) => width > 0 && height > 0)
      .map(({ x, y, width, height }) => ({ x: x - origin.x, y: y - origin.y, width, height }));
  }

  private applySettings(): void {
    const { textScale, reducedMotion, readingSpeed, muted } = this.options.profile.settings;
    this.stagePlayer.view.settings = { textScale, reducedMotion };
    this.stagePlayer.readingSpeed = readingSpeed;
    this.mute.ariaPressed = String(muted);
    fill(this.mute, icon(muted ? "muted" : "sound"));
  }
}
