import type Phaser from "phaser";
import { type Size, turned } from "../../../render/geometry.ts";
import type { Shot } from "./camera.ts";

/** From back to front. A `world` layer is in world px and moves with the camera; a `screen` layer is in CSS px. */
const SPACES = {
  sky: "screen",
  farWater: "screen",
  backdrop: "screen",
  motes: "world",
  land: "world",
  scenery: "screen",
  behind: "world",
  gears: "world",
  between: "world",
  nearWater: "screen",
  tags: "screen",
  dim: "screen",
  effects: "world",
  front: "world",
  screen: "screen",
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
    layers[name].setRotation(0);
    if (SPACES[name] === "screen") layers[name].setScale(density).setPosition(0, 0);
    else layers[name].setScale(scale).setPosition(Math.round(-area.x * scale), Math.round(-area.y * scale));
  }
}

/** Turns the world, which was aimed for a screen of the size `level`, about the middle of the real one. */
export function tiltLayers(layers: Layers, { tilt, screen }: Shot, level: Size): void {
  if (!tilt) return;
  const { width, height, density } = screen;
  const turn = (layer: Phaser.GameObjects.Container, drawn: Size, scale = 1) => {
    const { x, y } = turned(
      { x: layer.x - (drawn.width * density) / 2, y: layer.y - (drawn.height * density) / 2 },
      tilt,
    );
    layer.setPosition((width * density) / 2 + x * scale, (height * density) / 2 + y * scale);
    layer.setRotation(tilt).setScale(layer.scaleX * scale);
  };
  for (const name of NAMES) if (SPACES[name] === "world" || name.endsWith("Water")) turn(layers[name], level);
  // The sky is painted for the screen's own size, so it is enlarged to reach the corners.
  turn(layers.sky, screen, Math.max(level.width / width, level.height / height));
}

/** The near water is scenery too: to be coloured with the rest, it has to leave its place before the gears. */
export function lowerWater(layers: Layers, lowered: boolean): void {
  const depth = lowered ? NAMES.indexOf("scenery") - 0.5 : NAMES.indexOf("nearWater");
  if (layers.nearWater.depth !== depth) layers.nearWater.setDepth(depth);
}
