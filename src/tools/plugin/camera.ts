import type Phaser from "phaser";
import type { Direction } from "../../core/timeline/direction.ts";
import { cameraAt, type Locate, lookAt } from "../../core/timeline/sample.ts";
import type { Frame } from "../../render/frame.ts";
import { clamp, lerp, type Point, type Rect, toRadians, type Viewport } from "../../render/geometry.ts";
import type { Layers } from "../../render/layers.ts";
import type { FrameOverrides } from "./overrides.ts";

const GLIDE_MS = 220;
/** A camera with no bounds would show the void, so it moves only to keep this share of the screen round its subject. */
const MARGIN = 0.12;

/** Aims the host's camera for one frame at a time. The host's own scroll, zoom and follow are put back after it. */
export class HostCamera {
  /** How far the story has moved the camera from where the host has it. */
  private readonly offset = { x: 0, y: 0 };

  constructor(
    private readonly camera: Phaser.Cameras.Scene2D.Camera,
    private readonly overrides: FrameOverrides,
  ) {}

  /** Whether it is back where the host has it. */
  get atRest(): boolean {
    return Math.abs(this.offset.x) + Math.abs(this.offset.y) < 0.5;
  }

  /** A game whose canvas is scaled down to fit gets larger text. */
  get viewport(): Viewport {
    const { width, height, scene } = this.camera;
    const density = Math.max(1, scene.scale.displayScale.x || 1);
    return { width: width / density, height: height / density, density };
  }

  get sight(): Pick<Frame, "viewport" | "area" | "density"> {
    const { worldView, zoomX } = this.camera;
    return { viewport: this.viewport, area: worldView, density: 2 ** Math.ceil(Math.log2(zoomX)) };
  }

  toViewport(box: Rect): Rect {
    const { camera } = this;
    const { density } = this.viewport;
    const middle = camera.getViewMatrix(true).transformPoint(box.x + box.width / 2, box.y + box.height / 2);
    const [width, height] = [(box.width * camera.zoomX) / density, (box.height * camera.zoomY) / density];
    return { x: middle.x / density - width / 2, y: middle.y / density - height / 2, width, height };
  }

  /** Undoes the camera for the layers that are not in the world, and hides all from the host's other cameras. */
  pin(layers: Layers): void {
    const { camera } = this;
    const { density } = this.viewport;
    const view = camera.getViewMatrix(true);
    const corner = view.applyInverse(0, 0);
    for (const [layer, space] of layers.all) {
      layer.cameraFilter = ~camera.id;
      if (space === "world") continue;
      layer.setPosition(corner.x, corner.y).setRotation(-view.rotation);
      layer.setScale(density / camera.zoomX, density / camera.zoomY);
    }
  }

  aim(direction: Direction, subject: Point | undefined, locate: Locate, frameMs: number): void {
    const { camera, overrides } = this;
    // Phaser follows the host's target in `preRender`. A lerp of 0 keeps the later calls from following it again.
    camera.preRender();
    overrides.set(camera.lerp, { x: 0, y: 0 });

    const shot = cameraAt(direction, this.glide(subject, frameMs), locate);
    const { shiftX, shiftY } = lookAt(direction, "camera");
    const angle = camera.getViewMatrix(true).rotation - toRadians(shot.rotation);
    overrides.set(camera, { zoomX: camera.zoomX * shot.zoom, zoomY: camera.zoomY * shot.zoom });
    if (shot.rotation !== 0) overrides.set(camera as typeof camera & { rotation: number }, { rotation: angle });
    // The shake is added after the bounds are applied, so that it shows at the edge of the map too.
    const { x, y } = camera.getScroll(shot.x - shiftX, shot.y - shiftY);
    overrides.set(camera, { scrollX: x + shiftX, scrollY: y + shiftY, useBounds: false });
    overrides.set(camera.midPoint, { x: shot.x, y: shot.y });
    camera.preRender();
  }

  private glide(subject: Point | undefined, frameMs: number): Point {
    const { camera, offset } = this;
    const own = camera.midPoint;
    const bounded = subject && camera.getScroll(subject.x, subject.y);
    const wanted = (axis: keyof Point, size: number, scroll: number) => {
      if (!bounded) return 0;
      const slack = camera.useBounds ? 0 : size * (0.5 - MARGIN);
      const distance = bounded[axis] - scroll;
      return distance - clamp(distance, -slack, slack);
    };
    const share = 1 - Math.exp(-frameMs / GLIDE_MS);
    offset.x = lerp(offset.x, wanted("x", camera.displayWidth, camera.scrollX), share);
    offset.y = lerp(offset.y, wanted("y", camera.displayHeight, camera.scrollY), share);
    return { x: own.x + offset.x, y: own.y + offset.y };
  }
}
