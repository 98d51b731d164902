import { button, element, fill, setShown, setText } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import type { Desk } from "../desk.ts";
import { neighbour, runningAt } from "../replay/spans.ts";
import { changeDetector, clock, counted, glyph, tool } from "../widgets.ts";
import type { StagePanel } from "./stage.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
const FRAME_MS = 1000 / 60;
const LEAP_MS = 1_000;

/** Play, pause, speed and stepping, as buttons and as keys. */
export class TransportBar {
  readonly element: HTMLElement;
  private readonly play = button({ class: "tool primary play-pause" }, () => this.desk.session?.transport.toggle());
  private readonly mute = tool("Mute", "", icon("sound"), () => this.stage.toggleMute());
  private readonly speed = element("select", { "aria-label": "Speed" });
  private readonly time = element("b", { role: "timer", "aria-label": "Story time" });
  private readonly length = element("span");
  private readonly where = element("span", { class: "where note" });
  private readonly forget = button({ class: "quiet", hidden: true }, () => this.desk.session?.reload([]));
  private readonly changed = { playing: changeDetector(), muted: changeDetector() };

  constructor(
    private readonly desk: Desk,
    private readonly stage: StagePanel,
    zoomTools: HTMLElement[],
  ) {
    fill(this.speed, ...SPEEDS.map((value) => element("option", { value, selected: value === 1 }, `${value}×`)));
    this.element = element(
      "div",
      { class: "bar transport" },
      tool("Go to the start", "Home", glyph("start"), () => desk.session?.seek(0)),
      tool("Previous step", "Shift+←", glyph("stepBack"), () => this.byStep(-1)),
      tool("Previous frame", "←", icon("left"), () => this.byFrame(-1)),
      this.play,
      tool("Next frame", "→", icon("right"), () => this.byFrame(1)),
      tool("Next step", "Shift+→", glyph("stepOn"), () => this.byStep(1)),
      this.speed,
      element("span", { class: "time" }, this.time, this.length),
      this.where,
      element("div", { class: "bar-end" }, this.forget, this.mute, ...zoomTools),
    );
  }

  /** What a key does, if anything. */
  actionOf({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const { session } = this.desk;
    if (!session) return undefined;
    const way = key === "ArrowLeft" ? -1 : 1;
    const move = () => (shiftKey ? this.byStep(way) : this.byFrame(way));
    const actions: Record<string, () => void> = {
      " ": () => session.transport.toggle(),
      ArrowLeft: move,
      ArrowRight: move,
      PageUp: () => session.seek(session.transport.tick - LEAP_MS),
      PageDown: () => session.seek(session.transport.tick + LEAP_MS),
      Home: () => session.seek(0),
      End: () => session.seek(session.length),
    };
    return actions[key];
  }

  update(): void {
    const { session } = this.desk;
    const playing = session?.transport.playing ?? false;
    if (this.changed.playing(playing)) {
      fill(this.play, icon(playing ? "pause" : "play"));
      this.play.ariaLabel = playing ? "Pause" : "Play";
      this.play.title = `${this.play.ariaLabel} (Space, or Alt+Enter in the editor)`;
    }
    if (this.changed.muted(this.stage.muted)) {
      fill(this.mute, icon(this.stage.muted ? "muted" : "sound"));
      this.mute.ariaPressed = String(this.stage.muted);
    }
    this.play.disabled = !session?.transport.run;
    if (!session) return;

    const { transport, outline, length } = session;
    transport.speed = Number(this.speed.value);
    setText(this.time, clock(transport.tick));
    setText(this.length, ` / ${clock(length)}`);
    const step = runningAt(outline.steps, transport.tick).at(-1);
    setText(this.where, step ? `Scene ${step.scene}, step ${step.step}: ${step.label}` : "");
    const inputs = transport.run?.reel.played.length ?? 0;
    setShown(this.forget, inputs > 0);
    setText(this.forget, `Forget ${counted(inputs, "input")}`);
  }

  private byFrame(way: 1 | -1): void {
    const { session } = this.desk;
    session?.seek((Math.round(session.transport.tick / FRAME_MS) + way) * FRAME_MS);
  }

  private byStep(way: 1 | -1): void {
    const { session } = this.desk;
    const step = session && neighbour(session.outline.steps, session.transport.tick, way);
    if (step) this.desk.goTo(step);
    else if (way === -1) session?.seek(0);
  }
}
