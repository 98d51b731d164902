import type Phaser from "phaser";
import type { Direction } from "../../core/timeline/direction.ts";
import { lookAt, targetOf } from "../../core/timeline/sample.ts";
import type { Stroke } from "../../render/direct/brush.ts";
import type { DirectStage, Performer, Portrayal } from "../../render/direct/stage.ts";
import type { Rect } from "../../render/geometry.ts";
import type { Sketch } from "../../render/pen.ts";
import type { Sheet } from "../../render/sheet.ts";
import type { HostActor, HostActors } from "./actors.ts";
import type { Loans } from "./loans.ts";
import type { HostObject } from "./types.ts";

/** What any game object can show by itself. For all else, Direct draws a copy of it. */
const OWN_LOOKS = /^(x|y|alpha|rotation|visible|scale.|offset.|lift|shake.+)$/;
const EVERY_CAMERA = -1;

/** The look that an object was last given. */
interface Worn {
  alpha: number;
  rotation: number;
  visible: boolean;
  scaleX: number;
  scaleY: number;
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
export class Wardrobe implements DirectStage {
  private readonly worn = new Map<HostActor, Worn & { own: { x: number; y: number } }>();
  private copied = new Set<number>();

  constructor(
    private readonly stage: HostActors,
    private readonly loans: Loans,
  ) {}

  /** Sets opacity, rotation, scale and visibility on the objects themselves, so these outlast the script. */
  dress(direction: Direction): void {
    for (const actor of this.stage.actors()) {
      if (!this.worn.has(actor) && !targetOf(direction, actor.id)) continue;
      const { object } = actor;
      const before = this.wornBy(actor);
      const { alpha, rotation, visible, scaleX, scaleY } = lookAt(direction, actor.id);
      // Only what has changed, so that the host may go on setting the rest.
      if (alpha !== before.alpha) object.alpha = alpha;
      if (rotation !== before.rotation) object.angle = rotation;
      if (visible !== before.visible) object.visible = visible;
      if (scaleX !== before.scaleX) object.scaleX = before.own.x * scaleX;
      if (scaleY !== before.scaleY) object.scaleY = before.own.y * scaleY;
      this.worn.set(actor, { alpha, rotation, visible, scaleX, scaleY, own: before.own });
    }
  }

  /** Decides which actors Direct is to draw on this frame. */
  cast(direction: Direction): void {
    const { lit, dim } = lookAt(direction, "screen");
    const needsCopy = ({ id }: HostActor) =>
      (dim > 0 && lit.includes(id)) ||
      Object.keys(targetOf(direction, id)?.tracks ?? {}).some((property) => !OWN_LOOKS.test(property));
    const copied = this.stage.actors().filter((actor) => isTextured(actor.object) && needsCopy(actor));
    this.copied = new Set(copied.map(({ id }) => id));
  }

  /** Moves the objects by their offsets, lifts and shakes. Call after Direct has read their places. */
  shift(direction: Direction): void {
    for (const { id, object } of this.stage.actors()) {
      const { shiftX, shiftY } = lookAt(direction, id);
      if (shiftX || shiftY) this.loans.set(object, { x: object.x + shiftX, y: object.y + shiftY });
    }
  }

  performer(id: number): Performer | undefined {
    const actor = this.stage.actor(id);
    if (!actor) return undefined;
    const { x, y } = actor.object;
    const { facingLeft, pose, poseMs } = actor.state;
    return { x, y, box: this.boxOf(actor), facingLeft, pose, poseMs, invisible: !this.copied.has(id) };
  }

  portray(sheet: Sheet, id: number, { pose, double }: Portrayal): void {
    const actor = this.stage.actor(id);
    if (!actor || !isTextured(actor.object)) return;
    const { texture, frame, flipX, flipY, tint } = actor.object;
    const { own } = this.wornBy(actor);
    const { x, y, width, height } = this.boxOf(actor);
    const stroke: Stroke = {
      scaleX: flipX && !double ? -own.x : own.x,
      scaleY: flipY ? -own.y : own.y,
      color: tint,
      density: 1,
    };
    const shown = pose !== undefined && texture.has(String(pose)) ? texture.get(pose) : frame;
    sheet.draw(frameSketch(shown), x + width / 2, y + height / 2, stroke);
  }

  standIn(id: number, picture?: Phaser.GameObjects.Container): void {
    const object = this.stage.actor(id)?.object;
    if (!object || !this.copied.has(id)) return;
    this.loans.set(object, { cameraFilter: EVERY_CAMERA });
    if (picture) object.scene.children.moveAbove(picture.setDepth(object.depth), object);
  }

  private wornBy(actor: HostActor) {
    const own = { x: actor.object.scaleX, y: actor.object.scaleY };
    return this.worn.get(actor) ?? { ...actor.setup.look, scaleX: 1, scaleY: 1, own };
  }

  /** What it covers about its place, without Direct's look. */
  private boxOf(actor: HostActor): Rect {
    const { object } = actor;
    if (!isTextured(object)) {
      const { x, y, width, height } = object.getBounds?.() ?? { x: object.x, y: object.y, width: 0, height: 0 };
      return { x: x - object.x, y: y - object.y, width, height };
    }
    const { own } = this.wornBy(actor);
    const [width, height] = [object.width * Math.abs(own.x), object.height * Math.abs(own.y)];
    return { x: -object.originX * width, y: -object.originY * height, width, height };
  }
}
