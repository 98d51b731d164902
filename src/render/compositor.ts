import type { Snapshot } from "../session/snapshot.ts";
import { DirectView } from "./direct/index.ts";
import type { DirectedActors, DirectStage } from "./direct/stage.ts";
import type { Frame, ScreenLayout } from "./frame.ts";
import type { Rect } from "./geometry.ts";
import { ImagePool } from "./image-pool.ts";
import { Layers } from "./layers.ts";
import { createPen } from "./pen.ts";
import { renderNow } from "./renderer.ts";
import type { Speaker } from "./story/bubbles.ts";
import { drawEffects } from "./story/effects.ts";
import { drawOverlay } from "./story/overlay.ts";
import type { TextureCache } from "./texture-cache.ts";

/** What a stage supplies for one frame. */
export interface StageDrawing extends DirectStage {
  /** Draws the scenery, and the actors that Direct has not drawn. */
  draw(directed: DirectedActors): void;
  /** Where an actor's bubble points, or nothing if the actor is gone. */
  speaker(id: number, directed: DirectedActors): Speaker | undefined;
  /** Draws the stage's own text, clear of the places that are `covered` by words and controls. */
  drawLabels?(directed: DirectedActors, covered: Rect[]): void;
}

/** Puts a frame together from a stage, Direct, the effects and the story's words. Its owner positions the layers. */
export class Compositor {
  readonly layers: Layers;
  readonly direct: DirectView;
  private readonly effects: ImagePool;
  private readonly overlay: ImagePool;
  /** The copy of the screen that a cross-fade dissolves. It is incomplete if a picture in it was still loading. */
  private still?: { of: Snapshot; canvas: HTMLCanvasElement; complete: boolean };

  constructor(
    readonly textures: TextureCache,
    lowestDepth = 0,
  ) {
    this.layers = new Layers(textures.scene, lowestDepth);
    const { named } = this.layers;
    this.direct = new DirectView(textures, named);
    this.effects = new ImagePool(textures, named.effects);
    this.overlay = new ImagePool(textures, named.words);
  }

  /**
   * Call before `draw`. If a cross-fade lacks its still, this copies the screen without its text.
   * `showPast` must first put the Phaser scene as it was when the cross-fade began, or return false if it cannot.
   */
  captureStill({ before }: Snapshot, showPast: (before: Snapshot) => boolean): void {
    const { game } = this.textures.scene;
    const { width, height } = game.canvas;
    if (this.still?.of !== before) this.still = undefined;
    const upToDate = this.still?.complete && this.still.canvas.width === width && this.still.canvas.height === height;
    if (!before || upToDate || !showPast(before)) return;
    this.layers.showOnly((space) => space !== "text");
    // A WebGL canvas can be copied only in the task that rendered it.
    renderNow(game);
    const pen = createPen(width, height);
    pen.drawImage(game.canvas, 0, 0);
    this.still = { of: before, canvas: pen.canvas, complete: !this.direct.pictures.loading };
  }

  /** Says where it has put the words, and those of `actors` that are there. */
  draw(frame: Frame, stage: StageDrawing, actors: readonly number[] = []): ScreenLayout {
    this.layers.showOnly(() => true);
    const directed = this.direct.draw(frame, stage, frame.before && this.still?.canvas);
    stage.draw(directed);
    drawEffects(this.effects, frame);
    const { notices, bubbles } = drawOverlay(this.overlay, frame, (id) => stage.speaker(id, directed));
    stage.drawLabels?.(directed, [...notices, ...bubbles, ...(frame.covered ?? [])]);
    this.textures.sweep();
    const places = actors.flatMap((actor) => {
      const place = stage.speaker(actor, directed);
      return place ? { x: place.x, y: place.y, width: place.width, height: place.height, actor } : [];
    });
    return { notices, bubbles, actors: places };
  }

  /** Shows nothing until the next `draw`. */
  hide(): void {
    this.direct.clear();
    this.layers.showOnly(() => false);
  }

  destroy(): void {
    this.direct.clear();
    for (const layer of this.layers.all.keys()) layer.destroy();
    this.textures.destroy();
  }
}
