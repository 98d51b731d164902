import type Phaser from "phaser";
import type { Direction } from "../../core/timeline/direction.ts";
import { cameraAt, type Locate, lookAt } from "../../core/timeline/sample.ts";
import { clamp, lerp, type Point } from "../../render/geometry.ts";
import type { Loans } from "./loans.ts";

const GLIDE_MS = 220;
/** A camera with no bounds would show the void, so it moves only to keep this share of the screen round its subject. */
const MARGIN = 0.12;

/** Aims the host's camera for one frame at a time. Its own scroll, zoom and follow go on underneath. */
export class Lens {
  /** How far the story has drawn the camera from where the host has it. */
  private readonly pull = { x: 0, y: 0 };

  constructor(
    private readonly camera: Phaser.Cameras.Scene2D.Camera,
    private readonly loans: Loans,
  ) {}

  /** Whether it is back where the host has it. */
  get atRest(): boolean {
    return Math.abs(this.pull.x) + Math.abs(this.pull.y) < 0.5;
  }

  aim(direction: Direction, subject: Point | undefined, locate: Locate, frameMs: number): void {
    const { camera, loans } = this;
    // This is where Phaser follows its own target. Without the lerp, it will not do so again as it draws.
    camera.preRender();
    loans.set(camera.lerp, { x: 0, y: 0 });

    const shot = cameraAt(direction, this.glide(subject, frameMs), locate);
    const { shiftX, shiftY } = lookAt(direction, "camera");
    const angle = camera.getViewMatrix(true).rotation - (shot.rotation * Math.PI) / 180;
    loans.set(camera, { zoomX: camera.zoomX * shot.zoom, zoomY: camera.zoomY * shot.zoom });
    if (shot.rotation !== 0) loans.set(camera as typeof camera & { rotation: number }, { rotation: angle });
    // A shake shows even against the bounds.
    const { x, y } = camera.getScroll(shot.x - shiftX, shot.y - shiftY);
    loans.set(camera, { scrollX: x + shiftX, scrollY: y + shiftY, useBounds: false });
    loans.set(camera.midPoint, { x: shot.x, y: shot.y });
    camera.preRender();
  }

  private glide(subject: Point | undefined, frameMs: number): Point {
    const { camera, pull } = this;
    const own = camera.midPoint;
    const bounded = subject && camera.getScroll(subject.x, subject.y);
    const wanted = (axis: keyof Point, size: number, scroll: number) => {
      if (!bounded) return 0;
      const slack = camera.useBounds ? 0 : size * (0.5 - MARGIN);
      const distance = bounded[axis] - scroll;
      return distance - clamp(distance, -slack, slack);
    };
    const share = 1 - Math.exp(-frameMs / GLIDE_MS);
    pull.x = lerp(pull.x, wanted("x", camera.displayWidth, camera.scrollX), share);
    pull.y = lerp(pull.y, wanted("y", camera.displayHeight, camera.scrollY), share);
    return { x: own.x + pull.x, y: own.y + pull.y };
  }
}
