import Phaser from "phaser";
import type { Properties } from "../../core/timeline/properties.ts";

type Renderer = Phaser.Scene["renderer"];
type WebGL = Phaser.Renderer.WebGL.WebGLRenderer;

const { NORMAL, ADD, SCREEN, MULTIPLY } = Phaser.BlendModes;
const ON_WEBGL = { normal: NORMAL, add: ADD, screen: SCREEN, multiply: MULTIPLY };
const ON_CANVAS = {
  normal: "source-over",
  add: "lighter",
  screen: "screen",
  multiply: "multiply",
  subtract: "multiply",
};

const subtractions = new WeakMap<WebGL, number>();

export const isWebGL = (renderer: Renderer): renderer is WebGL => renderer.type === Phaser.WEBGL;

function addSubtraction(renderer: WebGL): number {
  const { ONE, ZERO, FUNC_REVERSE_SUBTRACT } = renderer.gl;
  const mode = renderer.addBlendMode([ONE, ONE], FUNC_REVERSE_SUBTRACT);
  renderer.updateBlendMode(mode, [ONE, ONE, ZERO, ONE], FUNC_REVERSE_SUBTRACT);
  subtractions.set(renderer, mode);
  return mode;
}

/** The renderer's number for a blend. */
export function blendMode(renderer: Renderer, blend: Properties["blend"]): number {
  if (isWebGL(renderer)) {
    return blend === "subtract" ? (subtractions.get(renderer) ?? addSubtraction(renderer)) : ON_WEBGL[blend];
  }
  // Phaser's own list lacks `multiply` and `screen` if the game boots before its test for them has finished.
  const known = renderer.blendModes.indexOf(ON_CANVAS[blend]);
  return known >= 0 ? known : renderer.blendModes.push(ON_CANVAS[blend]) - 1;
}
