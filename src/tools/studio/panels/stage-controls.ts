import type { Input } from "../../../core/input.ts";
import type { Point } from "../../../render/geometry.ts";
import type { View } from "../../../render/view.ts";
import { openWeapons } from "../../../stages/hedgewars/ui/weapon-menu.ts";
import { type Command, Controls, type MenuCommand } from "../../../ui/controls/index.ts";
import { button, element, keyHint, setShown } from "../../../ui/dom.ts";
import { PromptPanel } from "../../../ui/prompt-panel.ts";
import type { Desk } from "../desk.ts";
import type { Transport } from "../replay/transport.ts";
import { changeDetector } from "../widgets.ts";

interface StageListener {
  /** The author has moved the camera. */
  looked(): void;
  mute(): void;
  /** A click, in the world and in the window. */
  point(world: Point, client: Point): void;
}

/** Lets the author play: the game's keys while the stage has the focus, Skip, and the answers to a scene's questions. */
export class StageControls {
  readonly element: HTMLElement;
  private readonly controls: Controls;
  private readonly prompt: PromptPanel;
  private readonly skip = button({ class: "skip" }, () => this.tell({ kind: "skip" }), "Skip", keyHint("Esc"));
  private readonly changed = { playing: changeDetector(), prompt: changeDetector() };

  constructor(
    private readonly desk: Desk,
    private readonly canvas: HTMLElement,
    private readonly view: View,
    private readonly listener: StageListener,
  ) {
    this.prompt = new PromptPanel(canvas, (input) => this.tell(input));
    this.element = element("div", {}, this.prompt.element, this.skip);
    this.controls = new Controls({
      stage: canvas,
      keys: canvas,
      send: (command) => this.obey(command),
      inScene: () => this.transport?.picture?.inScene ?? false,
    });
  }

  private get transport(): Transport | undefined {
    return this.desk.session?.transport;
  }

  update(ms: number): void {
    const { run, picture, playing } = this.transport ?? {};
    const hasKeys = document.activeElement === this.canvas;
    if (this.changed.playing(playing)) this.controls.held.releaseAll();
    if (hasKeys) this.controls.update(ms);
    const aims = playing && !picture?.inScene && picture?.stage.play?.human && picture.stage.play.wantsTarget;
    this.view.pointer = aims ? this.controls.pointer : undefined;

    const { prompt, now = 0 } = picture?.direction ?? {};
    // A choice takes the focus as it opens, but must not take it from the editor or the timeline.
    const opens = this.changed.prompt(JSON.stringify(prompt)) && prompt !== undefined;
    if (opens && !(hasKeys && playing)) this.element.inert = true;
    this.prompt.update(prompt, now);
    if (opens) this.element.inert = false;
    setShown(this.skip, Boolean(picture?.inScene) && prompt?.kind !== "choice" && !run?.over);
  }

  private obey(command: Command): void {
    const { transport, view } = this;
    if (command.kind === "pan" || command.kind === "zoom") this.listener.looked();
    if (command.kind === "pan") view.pan(command.dx, command.dy);
    else if (command.kind === "zoom") view.zoomBy(command.factor);
    else if (command.kind === "point") this.pointAt(command);
    else if (command.kind === "skip") this.tell(command);
    else if (command.kind === "menu") this.menu(command.name);
    else if (command.kind === "release") transport?.release(command.control);
    else if (transport?.playing) transport.input(command);
  }

  private menu(name: MenuCommand): void {
    const { transport } = this;
    if (name === "pause") transport?.toggle();
    if (name === "mute") this.listener.mute();
    if (name !== "weapons" || !transport?.picture || !transport.playing) return;
    const dialog = openWeapons(this.desk.root, transport.picture, (input) => transport.input(input));
    if (dialog) transport.pause();
    dialog?.addEventListener("close", () => transport.play());
  }

  /** An input to a scene, which needs time to pass before it shows. */
  private tell(input: Input): void {
    if (!this.transport?.picture?.inScene) return;
    this.transport.input(input);
    this.transport.play();
  }

  private pointAt(client: Point): void {
    const exact = this.view.toWorld(client.x, client.y);
    const world = { x: Math.round(exact.x), y: Math.round(exact.y) };
    this.listener.point(world, client);
    if (this.view.pointer) this.transport?.input({ kind: "target", ...world });
  }
}
