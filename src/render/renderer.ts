import type Phaser from "phaser";

const SOFTWARE_GL = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** Whether WebGL is there at all, and whether a GPU runs it. Software WebGL is several times slower than Canvas. */
function probeWebGL(): "gpu" | "software" | "none" {
  const gl = document.createElement("canvas").getContext("webgl");
  if (!gl) return "none";
  const info = gl.getExtension("WEBGL_debug_renderer_info");
  const name = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return SOFTWARE_GL.test(name) ? "software" : "gpu";
}

export type RendererChoice = "auto" | "webgl" | "canvas";

export function usesWebGL(choice: RendererChoice): boolean {
  if (choice === "canvas") return false;
  const found = probeWebGL();
  return choice === "webgl" ? found !== "none" : found === "gpu";
}

/** Renders the scene as it stands, between frames. */
export function renderNow({ renderer, scene }: Phaser.Game): void {
  renderer.preRender();
  scene.render(renderer);
  renderer.postRender();
}
