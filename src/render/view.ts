import { CANVAS, Game, Scale, WEBGL } from "phaser";
import type { UnshownFile } from "../script/picture-uses.ts";
import type { Snapshot } from "../session/snapshot.ts";
import { Camera, glideShare } from "./camera.ts";
import { wantedShift } from "./clearance.ts";
import { Compositor } from "./compositor.ts";
import { ContextLoss } from "./context-loss.ts";
import { applySettings, glideMs, type ScreenLayout, type ViewSettings } from "./frame.ts";
import { lerp, type Point, type Rect, type Viewport } from "./geometry.ts";
import { type RendererChoice, renderNow, usesWebGL } from "./renderer.ts";
import { aimLayers, areaOf, directedShot, type Shot, toWorld } from "./shot.ts";
import type { LoadedStage, ShownSession, StageView, StageViewClass } from "./stage-view.ts";
import { TextureCache } from "./texture-cache.ts";

export interface ViewOptions {
  renderer?: RendererChoice;
  /** Called before each frame is drawn: run the ticks that are due here. */
  onFrame(deltaMs: number): void;
}

const MOST_DENSITY = 3;
const LONGEST_SIDE_PX = 4096;
const SPARE_MS = 4;

/** Fills an element with a Phaser game that draws sessions. Make one with `createView` in src/stages/views.ts. */
export class View {
  settings: ViewSettings = { textScale: 1, reducedMotion: false };
  /** Where in the window the player is pointing, for weapons that show where they would go. */
  pointer?: Point;
  /** The places that the page's controls lie over, in CSS px. Words and actors keep clear of them. */
  covered?: readonly Rect[];
  /** That of the last frame. */
  layout?: ScreenLayout;
  /** How far down the picture is moved to keep its actors in sight, in CSS px. */
  private readonly shift = { now: 0, wanted: 0 };
  private readonly game: Game;
  private readonly contextLoss: ContextLoss;
  private readonly camera = new Camera();
  private readonly booted: Promise<void>;
  /** By name. Empty until the game has booted. */
  private readonly stages = new Map<string, { compositor: Compositor; view: StageView }>();
  private shown?: { session: ShownSession; loaded: LoadedStage; compositor: Compositor };
  private wanted?: ShownSession;
  private shot?: Shot;

  constructor(
    private readonly parent: HTMLElement,
    stageViews: Record<string, StageViewClass>,
    { renderer = "auto", onFrame }: ViewOptions,
  ) {
    const { stages } = this;
    this.game = new Game({
      type: usesWebGL(renderer) ? WEBGL : CANVAS,
      parent,
      scale: { mode: Scale.NONE, width: 1, height: 1, expandParent: false },
      // Every stage's background covers the whole canvas.
      render: { clearBeforeRender: false },
      fps: { smoothStep: false },
      audio: { noAudio: true },
      input: { keyboard: false, mouse: false, touch: false, gamepad: false },
      autoFocus: false,
      banner: false,
      scene: {
        create(this: Phaser.Scene) {
          const textures = new TextureCache(this);
          for (const [name, StageView] of Object.entries(stageViews)) {
            const compositor = new Compositor(textures);
            stages.set(name, { compositor, view: new StageView(compositor) });
            compositor.hide();
          }
          this.game.events.emit("stages-made");
        },
        update: (_time: number, deltaMs: number) => {
          onFrame(deltaMs);
          this.draw(deltaMs, SPARE_MS);
        },
      },
    });
    this.contextLoss = new ContextLoss(this.game);
    this.booted = new Promise((resolve) => this.game.events.once("stages-made", resolve));
  }

  /** True while the browser has taken the WebGL context away. The view says so, and the story must wait. */
  get contextLost(): boolean {
    return this.contextLoss.check();
  }

  /** Resolves when the session's art is loaded. Until then, the last session stays. Without one, shows an empty stage. */
  async show(session: ShownSession | undefined): Promise<void> {
    this.wanted = session;
    await this.booted;
    const next = session && (await this.load(session));
    if (this.wanted !== session) return;
    if (next?.loaded.key !== this.shown?.loaded.key) this.camera.reset();
    if (next?.compositor !== this.shown?.compositor)
      for (const { compositor } of this.stages.values()) compositor.hide();
    this.shown = next;
  }

  /** The shown session's pictures that are broken, or could not be fetched. */
  get unshown(): UnshownFile[] {
    return this.shown?.compositor.direct.pictures.unshown ?? [];
  }

  /** Looks further right and down, by CSS px, until the story follows something new or what it follows moves. */
  pan(dx: number, dy: number): void {
    this.camera.pan(dx, dy);
  }

  zoomBy(factor: number): void {
    this.camera.zoomBy(factor);
  }

  toWorld(clientX: number, clientY: number): Point {
    const { left, top } = this.parent.getBoundingClientRect();
    const point = { x: clientX - left, y: clientY - top };
    return this.shot ? toWorld(this.shot, point) : point;
  }

  /** Snaps the camera and draws, for repeatable screenshots. */
  async settle(): Promise<void> {
    await this.booted;
    await this.shown?.compositor.direct.load(this.shown.session.files, this.shown.session.snapshot());
    if (this.stages.size === 0) return;
    this.camera.snap();
    this.draw(0, Number.POSITIVE_INFINITY);
    renderNow(this.game);
  }

  /** While it rests, the last frame stays, nothing is drawn and `onFrame` is not called. */
  rest(resting: boolean): void {
    this.game.isPaused = resting && this.stages.size > 0;
  }

  destroy(): void {
    this.stages.clear();
    this.shown = this.wanted = undefined;
    this.contextLoss.removeNotice();
    this.game.destroy(true);
  }

  private async load(session: ShownSession): Promise<View["shown"]> {
    if (this.wanted !== session) return undefined;
    const stage = this.stages.get(session.stageName);
    if (!stage) throw new Error(`the stage "${session.stageName}" has no view`);
    const loaded = await stage.view.load(session);
    await stage.compositor.direct.load(session.files, session.snapshot());
    return { session, loaded, compositor: stage.compositor };
  }

  private draw(deltaMs: number, spareMs: number): void {
    const [first] = this.stages.values();
    if (!first || this.contextLost) return;
    const viewport = this.fitCanvas();
    if (!this.shown) {
      first.compositor.layers.showOnly((space) => space === "sky");
      aimLayers(first.compositor.layers, { x: 0, y: 0, zoom: 1, tilt: 0, detail: 1, viewport });
      first.view.drawEmpty(viewport);
      first.compositor.textures.sweep();
      return;
    }
    const { settings, covered, shift } = this;
    shift.now = lerp(shift.now, shift.wanted, glideShare(glideMs(deltaMs, settings)));
    const { session, loaded, compositor } = this.shown;
    const drawSnapshot = (taken: Snapshot, camera: Camera, frameMs: number, spareMs: number, client?: Point) => {
      const snapshot = applySettings(taken, settings);
      const framing = loaded.framing(snapshot, viewport);
      const own = camera.update(snapshot, framing, viewport, glideMs(frameMs, settings));
      const aimed = directedShot(own, snapshot.direction, (actor) => framing.actors.find(({ id }) => id === actor));
      const shot = { ...aimed, y: aimed.y - shift.now / aimed.zoom };
      this.shot = shot;
      const pointer = client && this.toWorld(client.x, client.y);
      const [area, density] = [areaOf(shot), Math.min(10, Math.ceil(shot.detail * 1.25))];
      const frame = {
        ...snapshot,
        files: session.files,
        settings,
        viewport,
        covered,
        area,
        density,
        shot,
        pointer,
        spareMs,
      };
      aimLayers(compositor.layers, shot);
      this.layout = compositor.draw(frame, loaded.drawing(frame), framing.cast);
      if (!camera.isPanned) shift.wanted = wantedShift(frame, this.layout, shift.now);
    };
    const snapshot = session.snapshot();
    compositor.captureStill(snapshot, (before) => {
      drawSnapshot(before, this.camera.copy(), 0, Number.POSITIVE_INFINITY);
      return true;
    });
    drawSnapshot(snapshot, this.camera, deltaMs, spareMs, this.pointer);
  }

  /** Resizing blanks a canvas, so it is done just before drawing. */
  private fitCanvas(): Viewport {
    const [width, height] = [Math.max(1, this.parent.clientWidth), Math.max(1, this.parent.clientHeight)];
    const density = Math.min(devicePixelRatio, MOST_DENSITY, LONGEST_SIDE_PX / Math.max(width, height));
    const [across, down] = [Math.round(width * density), Math.round(height * density)];
    const { canvas, scale } = this.game;
    if (canvas.width !== across || canvas.height !== down) {
      scale.resize(across, down);
      canvas.style.cssText = "display:block;width:100%;height:100%;contain:size";
    }
    return { width, height, density };
  }
}
