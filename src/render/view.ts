import { CANVAS, Game, Scale, WEBGL } from "phaser";
import type { FileSystem } from "../content/file-system.ts";
import type { Direction } from "../core/timeline/direction.ts";
import { Camera, type Moment, type Shot, toWorld } from "../stages/hedgewars/view/camera.ts";
import type { Frame } from "../stages/hedgewars/view/frame.ts";
import type { Solidity } from "../stages/hedgewars/view/land-tile.ts";
import { directedShot } from "../stages/hedgewars/view/lens.ts";
import { Picture } from "../stages/hedgewars/view/picture.ts";
import { type Scenery, SceneryLoader } from "../stages/hedgewars/view/scenery.ts";
import { calmed } from "./direct/index.ts";
import type { Point, Screen } from "./geometry.ts";
import { type RendererChoice, renderNow, usesWebGL } from "./renderer.ts";
import type { ViewSettings } from "./story/settings.ts";

export interface ViewOptions {
  renderer?: RendererChoice;
  /** The host runs the ticks that are due here; then the scene draws. */
  onFrame(deltaMs: number): void;
}

type Shown = Moment & { direction: Direction };

/** What the view needs of a `Mission`. */
export interface Showable {
  files: FileSystem;
  stage: { land: Solidity; hogControl?: { mayPoint(place: Point): boolean } };
  snapshot(): Shown & { before?: Shown };
}

export interface View {
  /** Resolves when the mission's art is loaded. Until then, the last picture stays. Without one, shows a night sky. */
  show(mission: Showable | undefined): Promise<void>;
  settings: ViewSettings;
  /** Where in the window the player is pointing, for weapons that show where they would go. */
  pointer?: Point;
  /** Looks further right and down, by CSS px, until the story follows something new or what it follows moves. */
  pan(dx: number, dy: number): void;
  zoomBy(factor: number): void;
  toWorld(clientX: number, clientY: number): Point;
  /** Snaps the camera and draws, for repeatable screenshots. */
  settle(): Promise<void>;
  /** While it rests, the last picture stays, nothing is drawn and `onFrame` is not called. */
  rest(resting: boolean): void;
  destroy(): void;
}

const MOST_DENSITY = 3;
const LONGEST_SIDE_PX = 4096;

function measure({ clientWidth, clientHeight }: HTMLElement): Screen {
  const [width, height] = [Math.max(1, clientWidth), Math.max(1, clientHeight)];
  return {
    width,
    height,
    density: Math.min(devicePixelRatio, MOST_DENSITY, LONGEST_SIDE_PX / Math.max(width, height)),
  };
}

/** Fills `parent` with a Phaser game that shows missions. */
export function createView(parent: HTMLElement, options: ViewOptions): View {
  return new PhaserView(parent, options);
}

class PhaserView implements View {
  settings: ViewSettings = { textScale: 1, reducedMotion: false };
  pointer?: Point;
  private readonly game: Game;
  private readonly camera = new Camera();
  private readonly loader = new SceneryLoader();
  private readonly booted: Promise<void>;
  private picture?: Picture;
  private showing?: { mission: Showable; scenery: Scenery };
  private wanted?: Showable;
  private shot?: Shot;

  constructor(
    private readonly parent: HTMLElement,
    { renderer = "auto", onFrame }: ViewOptions,
  ) {
    let onBooted = () => {};
    this.booted = new Promise((resolve) => {
      onBooted = resolve;
    });
    const view = this;
    this.game = new Game({
      type: usesWebGL(renderer) ? WEBGL : CANVAS,
      parent,
      scale: { mode: Scale.NONE, width: 1, height: 1, expandParent: false },
      // The sky covers every px.
      render: { clearBeforeRender: false },
      fps: { smoothStep: false },
      audio: { noAudio: true },
      input: { keyboard: false, mouse: false, touch: false, gamepad: false },
      autoFocus: false,
      banner: false,
      scene: {
        create(this: Phaser.Scene) {
          view.picture = new Picture(this);
          onBooted();
        },
        update(_time: number, deltaMs: number) {
          onFrame(deltaMs);
          view.draw(deltaMs);
        },
      },
    });
  }

  async show(mission: Showable | undefined): Promise<void> {
    this.wanted = mission;
    const scenery = mission && (await this.loader.load(mission.files, mission.snapshot().stage));
    await this.booted;
    await this.loadDirected(mission);
    if (this.wanted !== mission) return;
    if (scenery?.key !== this.showing?.scenery.key) this.camera.forget();
    this.showing = mission && scenery && { mission, scenery };
  }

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

  async settle(): Promise<void> {
    await this.booted;
    await this.loadDirected(this.showing?.mission);
    if (!this.picture) return;
    this.camera.snap();
    this.draw(0, Number.POSITIVE_INFINITY);
    renderNow(this.game);
  }

  rest(resting: boolean): void {
    this.game.isPaused = resting && this.picture !== undefined;
  }

  destroy(): void {
    this.picture = undefined;
    this.showing = undefined;
    this.game.destroy(true);
  }

  private async loadDirected(mission: Showable | undefined): Promise<void> {
    if (!mission) return;
    const snapshot = mission.snapshot();
    for (const shown of [snapshot.before, snapshot]) {
      if (shown) await this.picture?.directing.view.load(mission.files, shown.direction);
    }
  }

  private draw(deltaMs: number, spareMs?: number): void {
    if (!this.picture) return;
    const screen = this.fitCanvas();
    if (!this.showing) {
      this.picture.drawEmpty(screen);
      return;
    }
    const { mission, scenery } = this.showing;
    const { files, stage: world } = mission;
    const { settings } = this;
    const frameOf = (moment: Shown, camera: Camera, glideMs: number): Frame => {
      const { tick, story, stage } = moment;
      const direction = settings.reducedMotion ? calmed(moment.direction) : moment.direction;
      const shot = directedShot(camera.shoot(moment, screen, glideMs), direction, stage);
      return { tick, story, stage, direction, files, scenery, shot, settings };
    };
    const snapshot = mission.snapshot();
    const still = this.picture.stillOf(snapshot.before, (before) => frameOf(before, this.camera.copy(), 0), world.land);
    const frame = frameOf(snapshot, this.camera, settings.reducedMotion ? deltaMs * 4 : deltaMs);
    this.shot = frame.shot;
    const pointer = this.pointer && this.toWorld(this.pointer.x, this.pointer.y);
    const mayPoint = pointer && world.hogControl?.mayPoint(pointer);
    this.picture.draw({ ...frame, still, pointer, mayPoint }, world.land, spareMs);
  }

  /** Resizing blanks a canvas, so it is done just before drawing. */
  private fitCanvas(): Screen {
    const screen = measure(this.parent);
    const [width, height] = [Math.round(screen.width * screen.density), Math.round(screen.height * screen.density)];
    const { canvas, scale } = this.game;
    if (canvas.width !== width || canvas.height !== height) {
      scale.resize(width, height);
      canvas.style.cssText = "display:block;width:100%;height:100%;contain:size";
    }
    return screen;
  }
}
