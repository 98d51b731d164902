import { readFileSync } from "node:fs";
import path from "node:path";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin } from "vite";
import { bundleSource, folderOf, prebundled } from "./prebundle.ts";

/** Each registers itself as it loads. A new `scene.add.thing` in src/render needs its factory here. */
const PARTS = [
  "events/EventEmitter",
  "cameras/2d/CameraManager",
  "scene/ScenePlugin",
  "gameobjects/DisplayList",
  "gameobjects/GameObjectCreator",
  "gameobjects/UpdateList",
  "gameobjects/captureframe/CaptureFrameFactory",
  "gameobjects/container/ContainerFactory",
  "gameobjects/extern/ExternFactory",
  "gameobjects/graphics/GraphicsFactory",
  "gameobjects/image/ImageFactory",
  "gameobjects/shader/ShaderFactory",
  "gameobjects/shape/rectangle/RectangleFactory",
];

const ENTRY = `
  ${PARTS.map((part) => `import "./${part}.js";`).join("\n")}
  import BlendModes from "./renderer/BlendModes.js";
  import TintModes from "./renderer/TintModes.js";
  import { CANVAS, WEBGL } from "./const.js";
  export { default as Game } from "./core/Game.js";
  export { default as Scale } from "./scale/const/SCALE_MODE_CONST.js";
  export { CANVAS, WEBGL };
  export default { BlendModes, TintModes, WEBGL };`;

/** Phaser's source asks `typeof FEATURE`, and its own build puts the answer in. */
const FEATURES = { CANVAS_RENDERER: true, WEBGL_RENDERER: true, WEBGL_DEBUG: false, FEATURE_SOUND: false };

const features: EsbuildPlugin = {
  name: "features",
  setup(esbuild) {
    esbuild.onLoad({ filter: /\.js$/ }, (file) => ({
      contents: Object.entries(FEATURES).reduce(
        (source, [name, wanted]) => source.replaceAll(`typeof ${name}`, String(wanted)),
        readFileSync(file.path, "utf8"),
      ),
    }));
  },
};

/** Serves `phaser` with only the parts that our page uses, which is about half of it. */
export function slimPhaser(): Plugin {
  const bundle = () => bundleSource(ENTRY, path.join(folderOf("phaser"), "src"), features);
  return prebundled({ module: "phaser", packages: ["phaser", "eventemitter3"], bundle });
}
