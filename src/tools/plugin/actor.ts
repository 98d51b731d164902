import { CONSTANTS } from "../../core/constants/index.ts";
import type { Actor } from "../../core/stage.ts";
import type { ActorOptions, Facing, HostObject, Pose } from "./types.ts";

const { gmLeft = 0, gmRight = 0, gmUp = 0, gmDown = 0, gmLJump = 0, gmHJump = 0 } = CONSTANTS;

export const WALKING_SPEED = 90;
/** In px a ms². */
const GRAVITY = 0.0008;
/** In px, as a hog's. */
const JUMPS = { long: { far: 90, high: 25 }, high: { far: 0, high: 40 }, back: { far: -22, high: 100 } };

/** One of the host's game objects, as Lua sees it. It walks in straight lines, and a jump lands at the y that it left. */
export class HostActor implements Actor {
  readonly name: string;
  readonly look: { alpha: number; rotation: number; visible: boolean };
  message = 0;
  state = 0;
  dx = 0;
  dy = 0;
  facingLeft: boolean;
  pose: Pose = "idle";
  poseMs = 0;
  private facing: Facing;
  /** Where a jump will end. */
  private groundY?: number;
  private last: { x: number; y: number; moved: boolean };
  private shown: string;

  constructor(
    readonly id: number,
    global: string,
    readonly object: HostObject,
    readonly options: ActorOptions,
  ) {
    this.name = options.name ?? global;
    this.look = { alpha: object.alpha, rotation: object.angle, visible: object.visible };
    this.facingLeft = options.facing ? options.facing === "left" : object.flipX === true;
    this.facing = options.facing ?? (this.facingLeft ? "left" : "right");
    this.last = { x: object.x, y: object.y, moved: false };
    this.shown = `${this.pose} ${this.facing}`;
  }

  get x(): number {
    return this.object.x;
  }

  get y(): number {
    return this.object.y;
  }

  /** Whether the host has destroyed it. */
  get gone(): boolean {
    return !this.object.scene;
  }

  moveTo(x: number, y: number): void {
    this.object.setPosition(x, y);
    this.groundY = undefined;
    this.dx = this.dy = 0;
  }

  /** Physics is the host's own affair. */
  setVelocity(): void {}

  face(left: boolean): void {
    this.facingLeft = left;
    this.facing = left ? "left" : "right";
  }

  step(): void {
    if (this.message & (gmLJump | gmHJump)) this.jump();
    if (this.groundY !== undefined) this.fly(this.groundY);
    else if (this.message) this.walk();
    this.strikePose();
  }

  /** Tells the host of the pose, if it has changed. Called once a frame, so a skip shows only its end. */
  showPose(): void {
    const { object, options, pose, facing } = this;
    if (this.shown === `${pose} ${facing}`) return;
    this.shown = `${pose} ${facing}`;
    if (options.onPose) options.onPose(pose, facing);
    else if ("flipX" in object) object.flipX = this.facingLeft;
  }

  /** Leaves it standing on the ground. */
  rest(): void {
    this.moveTo(this.x, this.groundY ?? this.y);
    this.pose = "idle";
    this.showPose();
  }

  private walk(): void {
    const px = (this.options.speed ?? WALKING_SPEED) / 1000;
    const way = (back: number, forth: number) => Math.sign(this.message & forth) - Math.sign(this.message & back);
    this.object.setPosition(this.x + px * way(gmLeft, gmRight), this.y + px * way(gmUp, gmDown));
  }

  /** A high jump that is pressed again in the air is a back jump. */
  private jump(): void {
    const { far, high } = JUMPS[this.message & gmLJump ? "long" : this.groundY === undefined ? "high" : "back"];
    this.message &= ~(gmLJump | gmHJump);
    this.groundY ??= this.y;
    const msFor = (px: number) => Math.sqrt((2 * Math.max(0, px)) / GRAVITY);
    const riseMs = msFor(high - (this.groundY - this.y));
    this.dy = -riseMs * GRAVITY;
    this.dx = (this.facingLeft ? -far : far) / (riseMs + msFor(high));
  }

  private fly(groundY: number): void {
    this.dy += GRAVITY;
    if (this.dy > 0 && this.y + this.dy >= groundY) this.moveTo(this.x + this.dx, groundY);
    else this.object.setPosition(this.x + this.dx, this.y + this.dy);
  }

  /** Whatever moves it on two ticks in a row, a tween as well, makes it walk. */
  private strikePose(): void {
    const { last, x, y } = this;
    const [across, down] = [x - last.x, y - last.y];
    const moved = across !== 0 || down !== 0;
    const pose = this.groundY !== undefined ? "jump" : moved && last.moved ? "walk" : "idle";
    if (pose === "walk" && Math.abs(down) > Math.abs(across)) this.facing = down < 0 ? "up" : "down";
    else if (pose === "walk") this.face(across < 0);
    this.poseMs = pose === this.pose ? this.poseMs + 1 : 0;
    this.pose = pose;
    Object.assign(last, { x, y, moved });
  }
}
