import type Phaser from "phaser";
import type { Shot } from "./camera.ts";

/** From back to front. A `world` layer is in world px and moves with the camera; a `screen` layer is in CSS px. */
const SPACES = {
  sky: "screen",
  farWater: "screen",
  motes: "world",
  land: "world",
  gears: "world",
  nearWater: "screen",
  tags: "screen",
  effects: "world",
  words: "screen",
} as const;

type LayerName = keyof typeof SPACES;
export type Layers = Record<LayerName, Phaser.GameObjects.Container>;

const NAMES = Object.keys(SPACES) as LayerName[];

export function createLayers(scene: Phaser.Scene): Layers {
  return Object.fromEntries(NAMES.map((name, depth) => [name, scene.add.container().setDepth(depth)])) as Layers;
}

export function aimLayers(layers: Layers, { area, zoom, screen: { density } }: Shot): void {
  const scale = zoom * density;
  for (const name of NAMES) {
    if (SPACES[name] === "screen") layers[name].setScale(density);
    else layers[name].setScale(scale).setPosition(Math.round(-area.x * scale), Math.round(-area.y * scale));
  }
}
