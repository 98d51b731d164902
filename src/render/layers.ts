import type Phaser from "phaser";

/**
 * A layer's units, and how it moves. `world` is in world px and follows the camera. The rest are in CSS px from the
 * viewport's top left corner: `fixed` stays put, and so does `text`, which a cross-fade leaves out. `horizon` tilts
 * with the camera. `sky` tilts too, and is enlarged so that it still reaches the corners.
 */
export type Space = "world" | "fixed" | "text" | "horizon" | "sky";

/** The layers of every stage, from back to front. Its scenery goes under `scenery`, and its actors under `between`. */
const SPACES = {
  backdrop: "fixed",
  scenery: "fixed",
  behind: "world",
  between: "world",
  dim: "fixed",
  effects: "world",
  front: "world",
  screen: "fixed",
  words: "text",
} as const;

export type LayerName = keyof typeof SPACES;

/** The Phaser containers that all is drawn in. */
export class Layers {
  readonly all = new Map<Phaser.GameObjects.Container, Space>();
  readonly named: Record<LayerName, Phaser.GameObjects.Container>;

  constructor(
    private readonly scene: Phaser.Scene,
    lowestDepth: number,
  ) {
    const layers = Object.entries(SPACES).map(([name, space], index) => [name, this.add(space, lowestDepth + index)]);
    this.named = Object.fromEntries(layers);
  }

  /** Adds a layer of the stage's own. Of several under one name, the later lies on top. */
  addUnder(name: LayerName, space: Space): Phaser.GameObjects.Container {
    return this.add(space, this.depthUnder(name));
  }

  depthUnder(name: LayerName): number {
    return this.named[name].depth - 0.5;
  }

  showOnly(wanted: (space: Space) => boolean): void {
    for (const [layer, space] of this.all) layer.setVisible(wanted(space));
  }

  private add(space: Space, depth: number): Phaser.GameObjects.Container {
    const layer = this.scene.add.container().setDepth(depth);
    this.all.set(layer, space);
    return layer;
  }
}
