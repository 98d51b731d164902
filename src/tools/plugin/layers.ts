import type Phaser from "phaser";
import type { Screen } from "../../render/geometry.ts";

/** From back to front. A `screen` layer stays put whatever the camera does. */
const UNDER_ACTORS = { backdrop: "screen", scenery: "screen", behind: "world" } as const;
const OVER_ALL = { between: "world", dim: "screen", front: "world", screen: "screen", words: "screen" } as const;
const SPACES = { ...UNDER_ACTORS, ...OVER_ALL };

type LayerName = keyof typeof SPACES;
export type Layers = Record<LayerName, Phaser.GameObjects.Container>;

const NAMES = Object.keys(SPACES) as LayerName[];
const TOP_DEPTH = 1e9;

export function createLayers(scene: Phaser.Scene): Layers {
  return Object.fromEntries(NAMES.map((name) => [name, scene.add.container().setDepth(TOP_DEPTH)])) as Layers;
}

/** Keeps the back layers just under the hindmost actor: all that is further back counts as scenery. */
export function stackLayers(layers: Layers, actors: Phaser.GameObjects.GameObject[]): void {
  const { children } = layers.words.scene;
  const hindmost = children.list.find((object) => actors.includes(object)) as Phaser.GameObjects.Image | undefined;
  if (!hindmost) return;
  for (const name of Object.keys(UNDER_ACTORS) as LayerName[]) {
    const layer = layers[name];
    children.bringToTop(layer);
    children.moveBelow(layer.setDepth(hindmost.depth), hindmost);
  }
}

/** Undoes the camera for the screen layers, and hides every layer from the host's other cameras. */
export function pinLayers(layers: Layers, camera: Phaser.Cameras.Scene2D.Camera, { density }: Screen): void {
  const view = camera.getViewMatrix(true);
  const corner = view.applyInverse(0, 0);
  for (const name of NAMES) {
    const layer = layers[name];
    layer.cameraFilter = ~camera.id;
    if (SPACES[name] === "world") continue;
    layer.setPosition(corner.x, corner.y).setRotation(-view.rotation);
    layer.setScale(density / camera.zoomX, density / camera.zoomY);
  }
}
