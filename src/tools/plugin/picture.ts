import type Phaser from "phaser";
import type { FileSystem } from "../../content/file-system.ts";
import type { StoryState } from "../../core/state.ts";
import { calmed, DirectView, isDirected, photograph } from "../../render/direct/index.ts";
import type { Point, Rect, Screen } from "../../render/geometry.ts";
import { Prints, Sheet } from "../../render/sheet.ts";
import type { Speaker } from "../../render/story/bubbles.ts";
import { EffectsView } from "../../render/story/effects.ts";
import { letterboxShare, StoryOverlay, textPx } from "../../render/story/overlay.ts";
import type { ViewSettings } from "../../render/story/settings.ts";
import type { Snapshot } from "../../session/snapshot.ts";
import type { HostActors } from "./actors.ts";
import { createLayers, type Layers, pinLayers, stackLayers } from "./layers.ts";
import { Lens } from "./lens.ts";
import { Loans } from "./loans.ts";
import { Menu } from "./menu.ts";
import { Wardrobe } from "./wardrobe.ts";

/** All that a script adds to the host's scene, drawn through its main camera. */
export class HostPicture {
  readonly menu: Menu;
  readonly wardrobe: Wardrobe;
  private readonly loans = new Loans();
  private readonly camera: Phaser.Cameras.Scene2D.Camera;
  private readonly lens: Lens;
  private readonly prints: Prints;
  private readonly layers: Layers;
  private readonly direct: DirectView;
  private readonly effects: EffectsView;
  private readonly overlay: StoryOverlay;
  private last?: Snapshot<unknown>;

  constructor(
    private readonly scene: Phaser.Scene,
    private readonly stage: HostActors,
    private readonly files: FileSystem,
    private readonly settings: ViewSettings & { controls: boolean },
  ) {
    this.camera = scene.cameras.main;
    this.lens = new Lens(this.camera, this.loans);
    this.wardrobe = new Wardrobe(stage, this.loans);
    this.prints = new Prints(scene);
    this.layers = createLayers(scene);
    this.effects = new EffectsView(this.prints, this.layers.front);
    this.direct = new DirectView(this.prints, this.layers);
    this.overlay = new StoryOverlay(this.prints, this.layers.words);
    this.menu = new Menu(new Sheet(this.prints, this.layers.words));
  }

  /** Whether the letterbox has gone, and the camera is the host's again. */
  get clear(): boolean {
    return this.lens.atRest && (!this.last || letterboxShare(this.last.story, this.last.tick) === 0);
  }

  /** A game whose canvas is scaled down to fit gets larger text. */
  get screen(): Screen {
    const density = Math.max(1, this.scene.scale.displayScale.x || 1);
    return { width: this.camera.width / density, height: this.camera.height / density, density };
  }

  /** Call between two frames, with what the next is to show: a cross-fade starts from the last, without its words. */
  holdStill({ direction }: Snapshot<unknown>): void {
    this.direct.holdStill(direction, () => {
      const { renderer, scene } = this.scene.game;
      this.layers.words.setVisible(false);
      renderer.preRender();
      scene.render(renderer);
      renderer.postRender();
      this.layers.words.setVisible(true);
      return photograph(this.scene.game);
    });
  }

  /** Call just before Phaser renders the scene, and `repay` just after. */
  draw(snapshot: Snapshot<unknown>, frameMs: number): void {
    const { camera, layers, wardrobe, stage, screen, settings, files } = this;
    const { tick, story, inScene } = snapshot;
    const calm = settings.reducedMotion;
    const direction = calm ? calmed(snapshot.direction) : snapshot.direction;
    this.last = snapshot;
    const subject = inScene ? this.followed(story) : undefined;
    this.lens.aim(direction, subject, (id) => stage.actor(id)?.object, calm ? frameMs * 4 : frameMs);
    pinLayers(layers, camera, screen);

    const area = camera.worldView;
    const detail = 2 ** Math.ceil(Math.log2(camera.zoomX));
    wardrobe.cast(direction);
    if (isDirected(direction)) {
      stackLayers(
        layers,
        stage.actors().map(({ object }) => object),
      );
      this.direct.draw({ direction, files, stage: wardrobe, screen, area, detail, calm });
      wardrobe.shift(direction);
      this.scene.children.depthSort();
    } else this.direct.rest();
    this.effects.draw(story.effects, tick, area, detail);
    this.overlay.draw({ tick, story, screen, settings, speakerOf: (id) => this.speaker(id, screen) });
    if (settings.controls) this.menu.draw(screen, textPx(screen, settings), direction.prompt, inScene);
    this.prints.sweep();
  }

  repay(): void {
    this.loans.repay();
  }

  destroy(): void {
    this.loans.repay();
    this.direct.destroy();
    for (const layer of Object.values(this.layers)) layer.destroy();
    this.prints.destroy();
  }

  private followed({ follow, effects }: StoryState): Point | undefined {
    return follow?.kind === "gear" ? this.stage.actor(follow.id)?.object : effects.find(({ id }) => id === follow?.id);
  }

  private speaker(id: number, { density }: Screen): Speaker | undefined {
    const actor = this.stage.actor(id);
    if (!actor) return undefined;
    const { object, options } = actor;
    const box: Rect = this.direct.outline(id) ??
      object.getBounds?.() ?? { x: object.x, y: object.y, width: 0, height: 0 };
    const { zoomX, zoomY } = this.camera;
    const middle = this.camera.getViewMatrix(true).transformPoint(box.x + box.width / 2, box.y + box.height / 2);
    const [width, height] = [(box.width * zoomX) / density, (box.height * zoomY) / density];
    const [x, y] = [middle.x / density - width / 2, middle.y / density - height / 2];
    return { x, y, width, height, name: actor.setup.name, color: options.color };
  }
}
