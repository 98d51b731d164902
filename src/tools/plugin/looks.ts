import type Phaser from "phaser";
import type { Direction } from "../../core/timeline/direction.ts";
import { lookAt, targetOf } from "../../core/timeline/sample.ts";
import { orbitOf } from "../../render/direct/orbit.ts";
import type { ActorVariant, DirectedActors, DirectStage, StageActor } from "../../render/direct/stage.ts";
import type { StyledPlacement } from "../../render/direct/styled-pool.ts";
import type { Point, Rect } from "../../render/geometry.ts";
import type { ImagePool } from "../../render/image-pool.ts";
import type { Sketch } from "../../render/pen.ts";
import type { HostActor, HostActors } from "./actors.ts";
import type { FrameOverrides } from "./overrides.ts";
import type { HostObject } from "./types.ts";

/** What any game object can show by itself. For all else, Direct draws a copy of it. */
const OWN_LOOKS = /^(x|y|alpha|rotation|visible|scale.|offset.|lift|shake.+)$/;
const EVERY_CAMERA = -1;

/** The look that an object was last given. */
interface AppliedLook {
  alpha: number;
  rotation: number;
  visible: boolean;
  scaleX: number;
  scaleY: number;
  /** The scale that the host had given it, which the look multiplies. */
  ownScale: Point;
}

const isTextured = (object: HostObject): object is HostObject & Phaser.GameObjects.Image =>
  "frame" in object && "texture" in object && "displayOriginX" in object;

function frameSketch(frame: Phaser.Textures.Frame): Sketch {
  const { texture, name, x, y, cutX, cutY, cutWidth, cutHeight, realWidth, realHeight, source } = frame;
  return {
    key: `host ${texture.key} ${name} ${cutWidth} ${cutHeight}`,
    box: [-realWidth / 2, -realHeight / 2, realWidth, realHeight],
    paint(pen) {
      pen.translate(x - realWidth / 2, y - realHeight / 2);
      pen.drawImage(source.image as CanvasImageSource, cutX, cutY, cutWidth, cutHeight, 0, 0, cutWidth, cutHeight);
    },
  };
}

/** Gives Direct's looks to the host's game objects. */
export class HostLooks implements DirectStage {
  private readonly applied = new Map<HostActor, AppliedLook>();
  private copied = new Set<number>();

  constructor(
    private readonly actors: HostActors,
    private readonly overrides: FrameOverrides,
  ) {}

  /** Sets opacity, rotation, scale and visibility on the objects themselves, so these outlast the script. */
  apply(direction: Direction): void {
    for (const actor of this.actors.actors()) {
      if (!this.applied.has(actor) && !targetOf(direction, actor.id)) continue;
      const { object } = actor;
      const before = this.appliedTo(actor);
      const { alpha, rotation, visible, scaleX, scaleY } = lookAt(direction, actor.id);
      // Only what has changed, so that the host may go on setting the rest.
      if (alpha !== before.alpha) object.alpha = alpha;
      if (rotation !== before.rotation) object.angle = rotation;
      if (visible !== before.visible) object.visible = visible;
      if (scaleX !== before.scaleX) object.scaleX = before.ownScale.x * scaleX;
      if (scaleY !== before.scaleY) object.scaleY = before.ownScale.y * scaleY;
      this.applied.set(actor, { alpha, rotation, visible, scaleX, scaleY, ownScale: before.ownScale });
    }
  }

  /** Call before Direct draws: decides which objects it is to draw a copy of. */
  chooseCopies(direction: Direction): void {
    const { lit, dim } = lookAt(direction, "screen");
    const needsCopy = ({ id }: HostActor) =>
      orbitOf(direction) !== 0 ||
      (dim > 0 && lit.includes(id)) ||
      Object.keys(targetOf(direction, id)?.tracks ?? {}).some((property) => !OWN_LOOKS.test(property));
    const copied = this.actors.actors().filter((actor) => isTextured(actor.object) && needsCopy(actor));
    this.copied = new Set(copied.map(({ id }) => id));
  }

  /** Call after Direct has drawn: moves the objects by their offsets, lifts and shakes, and swaps in the copies. */
  override(direction: Direction, directed: DirectedActors): void {
    for (const { id, object } of this.actors.actors()) {
      const { shiftX, shiftY } = lookAt(direction, id);
      const copy = directed.get(id)?.container;
      if (shiftX || shiftY) this.overrides.set(object, { x: object.x + shiftX, y: object.y + shiftY });
      if (this.copied.has(id)) this.overrides.set(object, { cameraFilter: EVERY_CAMERA });
      if (copy) object.scene.children.moveAbove(copy.setDepth(object.depth), object);
    }
  }

  actorIds = (): number[] => this.actors.actors().map(({ id }) => id);

  actor = (id: number): StageActor | undefined => {
    const actor = this.actors.actor(id);
    if (!actor) return undefined;
    const { x, y } = actor.object;
    const { facingLeft, pose, poseMs } = actor.state;
    return { x, y, box: this.boxOf(actor), facingLeft, pose, poseMs, invisible: !this.copied.has(id) };
  };

  drawActor = (pool: ImagePool, id: number, { pose, double }: ActorVariant): void => {
    const actor = this.actors.actor(id);
    if (!actor || !isTextured(actor.object)) return;
    const { texture, frame, flipX, flipY, tint } = actor.object;
    const { ownScale } = this.appliedTo(actor);
    const { x, y, width, height } = this.boxOf(actor);
    const placement: StyledPlacement = {
      scaleX: flipX && !double ? -ownScale.x : ownScale.x,
      scaleY: flipY ? -ownScale.y : ownScale.y,
      color: tint,
      density: 1,
    };
    const shown = pose !== undefined && texture.has(String(pose)) ? texture.get(pose) : frame;
    pool.draw(frameSketch(shown), x + width / 2, y + height / 2, placement);
  };

  private appliedTo(actor: HostActor): AppliedLook {
    const ownScale = { x: actor.object.scaleX, y: actor.object.scaleY };
    return this.applied.get(actor) ?? { ...actor.setup.look, scaleX: 1, scaleY: 1, ownScale };
  }

  /** What it covers about its place, without Direct's look. */
  private boxOf(actor: HostActor): Rect {
    const { object } = actor;
    if (!isTextured(object)) {
      const { x, y, width, height } = actor.bounds;
      return { x: x - object.x, y: y - object.y, width, height };
    }
    const { ownScale } = this.appliedTo(actor);
    const [width, height] = [object.width * Math.abs(ownScale.x), object.height * Math.abs(ownScale.y)];
    return { x: -object.originX * width, y: -object.originY * height, width, height };
  }
}
