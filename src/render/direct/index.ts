import type Phaser from "phaser";
import type { FileSystem } from "../../content/file-system.ts";
import type { Direction } from "../../core/timeline/direction.ts";
import { SAFE_SCREEN } from "../../core/timeline/properties.ts";
import { type Look, lookAt, targetOf } from "../../core/timeline/sample.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import type { Frame } from "../frame.ts";
import type { Viewport } from "../geometry.ts";
import { addContainer } from "../image-pool.ts";
import type { Layers } from "../layers.ts";
import type { TextureCache } from "../texture-cache.ts";
import { ColorLayer } from "./color-layer.ts";
import type { Surface } from "./draw-target.ts";
import { centred } from "./figure.ts";
import { PictureCache } from "./picture-cache.ts";
import { ScreenCover } from "./screen-cover.ts";
import type { DirectedActors, DirectStage } from "./stage.ts";
import { TargetsView } from "./targets.ts";

const NO_ACTORS: DirectedActors = new Map();

export function isDirected({ targets }: Direction): boolean {
  for (const _ in targets) return true;
  return false;
}

/** Puts a container's origin at the middle of the viewport, and scales it so that `SAFE_SCREEN` just fits. */
function screenSurface(container: Phaser.GameObjects.Container, { width, height, density }: Viewport): Surface {
  const scale = Math.min(width / SAFE_SCREEN.width, height / SAFE_SCREEN.height);
  const middle = (size: number) => Math.round((size * density) / 2) / density;
  container.setPosition(middle(width), middle(height)).setScale(scale);
  return { container, area: centred(width / scale, height / scale), density: scale * density };
}

/** Draws a `Direction` on any stage, but for its camera. What it draws does not depend on earlier frames. */
export class DirectView {
  readonly pictures = new PictureCache();
  private readonly targets: TargetsView;
  private readonly sprites: Record<"backdrop" | "screen", Phaser.GameObjects.Container>;
  private readonly colors: Record<"scenery" | "dim" | "screen" | "flash", ColorLayer>;
  private readonly covers: Record<"still" | "fade", ScreenCover>;

  constructor(
    textures: TextureCache,
    private readonly layers: Layers["named"],
  ) {
    this.targets = new TargetsView(textures);
    // The parts of the screen layer, from back to front.
    const screen = new ColorLayer(addContainer(layers.screen));
    this.sprites = { backdrop: addContainer(layers.backdrop), screen: addContainer(layers.screen) };
    const still = new ScreenCover(addContainer(layers.screen));
    const flash = new ColorLayer(addContainer(layers.screen));
    this.covers = { still, fade: new ScreenCover(addContainer(layers.screen)) };
    this.colors = { scenery: new ColorLayer(layers.scenery), dim: new ColorLayer(layers.dim), screen, flash };
  }

  /** `still` is the screen as it was when the present cross-fade began. */
  draw(frame: Frame, stage: DirectStage, still?: HTMLCanvasElement): DirectedActors {
    const { direction, files, viewport, area, density } = frame;
    const { layers, sprites, colors, pictures } = this;
    pictures.sweep();
    if (!isDirected(direction)) {
      this.clear();
      return NO_ACTORS;
    }
    pictures.request(files, direction);
    const [screen, scenery] = [lookAt(direction, "screen"), lookAt(direction, "scenery")];
    const sceneryGone = scenery.visible ? 1 - scenery.alpha : 1;
    colors.scenery.draw(viewport, scenery, [scenery.flashColor, scenery.flash], [0, sceneryGone]);
    colors.dim.draw(viewport, undefined, [screen.dimColor, screen.dim]);
    colors.screen.draw(viewport, screen);
    colors.flash.draw(viewport, undefined, [screen.flashColor, screen.flash]);
    this.drawCovers(frame, screen, still);
    const surfaces = {
      backdrop: screenSurface(sprites.backdrop, viewport),
      behind: { container: layers.behind, area, density },
      between: { container: layers.between, area, density },
      front: { container: layers.front, area, density },
      screen: screenSurface(sprites.screen, viewport),
    };
    const context = { direction, files, stage, pictures, reducedMotion: frame.settings.reducedMotion };
    return this.targets.draw(context, surfaces, screen.dim > 0 ? screen.lit : []);
  }

  /** Frees all that it has drawn. */
  clear(): void {
    for (const part of [this.targets, ...Object.values(this.colors), ...Object.values(this.covers)]) part.clear();
  }

  /** Loads the pictures that a snapshot needs, and those that have changed. Without this, they show a moment late. */
  load(files: FileSystem, { direction, before }: Snapshot): Promise<void> {
    this.pictures.markStale();
    this.pictures.request(files, direction);
    if (before) this.pictures.request(files, before.direction);
    return this.pictures.loaded();
  }

  private drawCovers({ direction, files, viewport }: Frame, look: Look, still?: HTMLCanvasElement): void {
    const { softness, fade } = look;
    const mask = look.wipe instanceof Object ? this.pictures.spriteFrame(files, look.wipe, null) : undefined;
    const wipe = typeof look.wipe === "string" ? look.wipe : mask?.missing ? undefined : mask;
    const lastFade = targetOf(direction, "screen")?.tracks.fade?.tweens.findLast(({ since }) => since <= direction.now);
    const leaving = lastFade !== undefined && lastFade.to < fade;
    this.covers.still.draw(viewport, { content: still, share: look.still, leaving: true, wipe, softness });
    this.covers.fade.draw(viewport, { content: look.fadeColor, share: fade, leaving, wipe, softness });
  }
}
