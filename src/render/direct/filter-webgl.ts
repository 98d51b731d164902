import type Phaser from "phaser";
import { PLAIN_LOOK } from "../../core/timeline/sample.ts";
import { clamp } from "../geometry.ts";
import { channels, colorMatrix, LEAST_LEVELS, LUMA } from "./color-effects.ts";
import type { ScreenFilter } from "./color-layer.ts";

/** The same arithmetic as `shadePixels`. */
const SOURCE = `
#pragma phaserTemplate(shaderName)
precision mediump float;
uniform sampler2D uPicture;
uniform vec3 uRed, uGreen, uBlue, uLevels, uInk;
uniform vec2 uAmounts;
varying vec2 outTexCoord;

void main () {
  vec3 color = texture2D(uPicture, outTexCoord).rgb;
  color = clamp(vec3(dot(uRed, color), dot(uGreen, color), dot(uBlue, color)), 0.0, 1.0);
  color = pow(clamp((color - uLevels.x) / uLevels.y, 0.0, 1.0), vec3(uLevels.z));
  float light = dot(color, vec3(${LUMA}));
  color = mix(color, light * uInk, uAmounts.x);
  color = mix(color, clamp(light * vec3(3.0, 2.0, 4.0) - vec3(0.0, 0.7, 3.1), 0.0, 1.0), uAmounts.y);
  gl_FragColor = vec4(color, 1.0);
}`;

let capturesMade = 0;
/** For each camera, how many filters need it to draw through a texture, and whether it did so before. */
const composites = new WeakMap<Phaser.Cameras.Scene2D.Camera, { filters: number; before: boolean }>();

export function webGLFilter(parent: Phaser.GameObjects.Container): ScreenFilter {
  const { add, cameras } = parent.scene;
  const camera = cameras.main;
  const composite = composites.get(camera) ?? { filters: 0, before: camera.forceComposite };
  composites.set(camera, composite);
  composite.filters++;
  camera.setForceComposite(true);

  let shown = PLAIN_LOOK;
  const setupUniforms = (set: (name: string, value: number | number[]) => void) => {
    const { levelsMin, levelsMax, gamma, colorize, colorizeColor, flame } = shown;
    const matrix = colorMatrix(shown);
    set("uPicture", 0);
    for (const [row, name] of ["uRed", "uGreen", "uBlue"].entries()) set(name, matrix.slice(row * 3, row * 3 + 3));
    set("uLevels", [levelsMin, Math.max(levelsMax - levelsMin, LEAST_LEVELS), 1 / gamma]);
    set(
      "uInk",
      channels(colorizeColor).map((channel) => channel / 255),
    );
    set("uAmounts", [clamp(colorize, 0, 1), clamp(flame, 0, 1)]);
  };
  const key = `moonstage-capture-${++capturesMade}`;
  const capture = add.captureFrame(key);
  const config = { name: "MoonstageShade", fragmentSource: SOURCE, setupUniforms };
  const shader = add.shader(config, 0, 0, 1, 1, [key]).setOrigin(0);
  parent.add([capture, shader]);
  return {
    show(look, { width, height, density }) {
      shown = look;
      shader.setScale(Math.round(width * density) / density, Math.round(height * density) / density);
    },
    destroy() {
      shader.destroy();
      capture.destroy();
      if (--composite.filters > 0) return;
      camera.setForceComposite(composite.before);
      composites.delete(camera);
    },
  };
}
