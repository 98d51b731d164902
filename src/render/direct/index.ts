import type Phaser from "phaser";
import type { Direction } from "../../core/timeline/direction.ts";
import { SAFE_SCREEN } from "../../core/timeline/properties.ts";
import { type Look, lookAt, propertyAt, targetOf } from "../../core/timeline/sample.ts";
import type { Rect, Screen } from "../geometry.ts";
import { createPen } from "../pen.ts";
import type { Prints } from "../sheet.ts";
import { Curtain, type Drape } from "./curtain.ts";
import { centred } from "./figure.ts";
import type { Surface } from "./painter.ts";
import { Pictures } from "./pictures.ts";
import type { DirectFrame, DirectLayers } from "./stage.ts";
import { Troupe } from "./troupe.ts";
import { Wash } from "./wash.ts";

/** A longer step of the clock is a seek or a skip. */
const JUMP_MS = 1_000;

export function isDirected({ targets }: Direction): boolean {
  for (const _ in targets) return true;
  return false;
}

/** The same direction with nothing that shakes or flashes, for reduced motion. */
export function calmed(direction: Direction): Direction {
  const targets = Object.entries(direction.targets).map(([id, target]) => {
    const { shakeX, shakeY, flash, ...tracks } = target.tracks;
    return [id, { ...target, tracks }];
  });
  return { ...direction, targets: Object.fromEntries(targets) };
}

/** Copies a game's canvas. On WebGL, that must be in the task that rendered it. */
export function photograph({ canvas }: Phaser.Game): HTMLCanvasElement {
  const pen = createPen(canvas.width, canvas.height);
  pen.drawImage(canvas, 0, 0);
  return pen.canvas;
}

/** The middle of the screen is its origin, and `SAFE_SCREEN` just fits in it. */
function aimAtScreen(container: Phaser.GameObjects.Container, { width, height, density }: Screen): Surface {
  const scale = Math.min(width / SAFE_SCREEN.width, height / SAFE_SCREEN.height);
  const middle = (size: number) => Math.round((size * density) / 2) / density;
  container.setPosition(middle(width), middle(height)).setScale(scale);
  return { container, sight: centred(width / scale, height / scale), density: scale * density };
}

/**
 * Draws a `Direction` over any stage. Each picture follows from its frame alone.
 * The camera is the stage's to move: see `cameraAt`.
 */
export class DirectView {
  private readonly pictures = new Pictures();
  private readonly troupe: Troupe;
  private readonly containers: Phaser.GameObjects.Container[] = [];
  private readonly surfaces: Record<keyof Omit<DirectLayers, "scenery" | "dim">, Phaser.GameObjects.Container>;
  private readonly washes: Record<"scenery" | "dim" | "screen" | "top", Wash>;
  private readonly curtains: Record<"still" | "fade", Curtain>;
  /** The picture that a cross-fade is dissolving, and the tick at which that began. */
  private still?: { since: number; picture?: HTMLCanvasElement };
  private lastTick?: number;
  private resting = true;

  constructor(prints: Prints, layers: DirectLayers) {
    const within = (layer: keyof DirectLayers) => {
      const container = prints.scene.add.container();
      layers[layer].add(container);
      this.containers.push(container);
      return container;
    };
    this.troupe = new Troupe(prints);
    const [screenWash, screen, still, top, fade] = [
      within("screen"),
      within("screen"),
      within("screen"),
      within("screen"),
      within("screen"),
    ];
    const [backdrop, behind, between, front] = [
      within("backdrop"),
      within("behind"),
      within("between"),
      within("front"),
    ];
    this.surfaces = { backdrop, behind, between, front, screen };
    this.washes = {
      scenery: new Wash(within("scenery")),
      dim: new Wash(within("dim")),
      screen: new Wash(screenWash),
      top: new Wash(top),
    };
    this.curtains = { still: new Curtain(still), fade: new Curtain(fade) };
  }

  /**
   * For a stage that cannot draw its own past, and so gives no `still` with its frames.
   * Call on each frame, before anything in the scene is changed. If a cross-fade has just begun,
   * `lastPicture` is asked for the picture as it stands.
   */
  holdStill(direction: Direction, lastPicture: () => HTMLCanvasElement | undefined): void {
    const { now } = direction;
    const since =
      targetOf(direction, "screen")?.tracks.still?.tweens.findLast((tween) => tween.since <= now)?.since ?? 0;
    if (propertyAt(direction, "screen", "still") <= 0) this.still = undefined;
    else if (this.still?.since !== since) {
      const justBefore = this.lastTick !== undefined && this.lastTick <= since + 1 && now - this.lastTick <= JUMP_MS;
      this.still = { since, picture: justBefore ? lastPicture() : undefined };
    }
    this.lastTick = now;
  }

  draw(frame: DirectFrame): void {
    const { direction, files, screen, area, detail } = frame;
    const { surfaces, washes, pictures } = this;
    const look = lookAt(direction, "screen");
    const scenery = lookAt(direction, "scenery");
    const inWorld = (container: Phaser.GameObjects.Container) => ({ container, sight: area, density: detail });
    this.resting = false;
    pictures.request(files, direction);
    this.troupe.draw(
      { ...frame, pictures },
      {
        backdrop: aimAtScreen(surfaces.backdrop, screen),
        behind: inWorld(surfaces.behind),
        between: inWorld(surfaces.between),
        front: inWorld(surfaces.front),
        screen: aimAtScreen(surfaces.screen, screen),
      },
      look.dim > 0 ? look.lit : [],
    );
    washes.scenery.draw(
      screen,
      scenery,
      [scenery.flashColor, scenery.flash],
      [0, scenery.visible ? 1 - scenery.alpha : 1],
    );
    washes.dim.draw(screen, undefined, [look.dimColor, look.dim]);
    washes.screen.draw(screen, look);
    washes.top.draw(screen, undefined, [look.flashColor, look.flash]);
    this.drawCurtains(frame, look);
    pictures.sweep();
  }

  /** Call in place of `draw` while nothing `isDirected`. It frees what was shown, and then costs nothing. */
  rest(): void {
    this.pictures.sweep();
    if (this.resting) return;
    this.resting = true;
    this.troupe.clear();
    for (const wash of Object.values(this.washes)) wash.clear();
    for (const curtain of Object.values(this.curtains)) curtain.clear();
  }

  /** What an actor covered on the last frame, in world px, if Direct drew it. */
  outline(actor: number): Rect | undefined {
    return this.troupe.outline(actor);
  }

  /** Loads the pictures that a direction needs, and those that have changed. Without this, they show a moment late. */
  load(files: DirectFrame["files"], direction: Direction): Promise<void> {
    this.pictures.doubt();
    this.pictures.request(files, direction);
    return this.pictures.loaded();
  }

  /** Whether a picture that has been asked for is still to come. */
  get loading(): boolean {
    return this.pictures.loading;
  }

  /** Its textures are the `Prints`' to free. */
  destroy(): void {
    this.rest();
    for (const container of this.containers) container.destroy();
  }

  private drawCurtains({ direction, files, screen, still: held }: DirectFrame, look: Look): void {
    const { softness, fade, still } = look;
    const mask = look.wipe instanceof Object ? this.pictures.cel(files, look.wipe, null) : undefined;
    const wipe = typeof look.wipe === "string" ? look.wipe : mask?.missing ? undefined : mask;
    const hang = (curtain: Curtain, cloth: Drape["cloth"] | undefined, share: number, going: boolean) => {
      if (cloth === undefined || share <= 0) curtain.clear();
      else curtain.draw(screen, { cloth, share: Math.min(share, 1), going, wipe, softness });
    };
    const lastFade = targetOf(direction, "screen")?.tracks.fade?.tweens.findLast(({ since }) => since <= direction.now);
    hang(this.curtains.still, held ?? this.still?.picture, still, true);
    hang(this.curtains.fade, look.fadeColor, fade, lastFade !== undefined && lastFade.to < fade);
  }
}
