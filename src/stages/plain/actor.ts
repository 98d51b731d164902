import { CONSTANTS } from "../../core/constants/index.ts";
import type { Actor } from "../../core/stage.ts";

const { gmLeft = 0, gmRight = 0, gmUp = 0, gmDown = 0, gmLJump = 0, gmHJump = 0 } = CONSTANTS;

/** In px a second. */
const WALKING_SPEED = 90;
/** In px a ms². */
const GRAVITY = 0.0008;
/** In px, as a hog's. */
const JUMPS = { long: { far: 90, high: 25 }, high: { far: 0, high: 40 }, back: { far: -22, high: 100 } };

export type Pose = "idle" | "walk" | "jump";
export type Facing = "left" | "right" | "up" | "down";

/** An actor as a run starts. */
export interface ActorSetup {
  /** Its name in Lua. */
  global: string;
  name: string;
  x: number;
  y: number;
  facing: Facing;
  speed?: number;
  look?: Actor["look"];
  gone?: boolean;
}

/** It walks in straight lines, and a jump lands at the y that it left. */
export class PlainActor implements Actor {
  readonly name: string;
  readonly look: Actor["look"];
  x: number;
  y: number;
  gone: boolean;
  message = 0;
  state = 0;
  dx = 0;
  dy = 0;
  facing: Facing;
  facingLeft: boolean;
  pose: Pose = "idle";
  poseMs = 0;
  /** Where a jump will end. */
  groundY?: number;
  private readonly pxPerTick: number;
  private readonly last: { x: number; y: number; moved: boolean };

  constructor(
    readonly id: number,
    { name, x, y, facing, look, speed = WALKING_SPEED, gone = false }: ActorSetup,
  ) {
    this.name = name;
    this.look = look;
    this.x = x;
    this.y = y;
    this.gone = gone;
    this.facing = facing;
    this.facingLeft = facing === "left";
    this.pxPerTick = speed / 1000;
    this.last = { x, y, moved: false };
  }

  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.groundY = undefined;
    this.dx = this.dy = 0;
  }

  /** This stage has no physics. */
  setVelocity(): void {}

  face(left: boolean): void {
    this.facingLeft = left;
    this.facing = left ? "left" : "right";
  }

  step(): void {
    if (this.message & (gmLJump | gmHJump)) this.jump();
    if (this.groundY !== undefined) this.fly(this.groundY);
    else if (this.message) this.walk();
    this.updatePose();
  }

  private walk(): void {
    const way = (back: number, forth: number) => Math.sign(this.message & forth) - Math.sign(this.message & back);
    this.x += this.pxPerTick * way(gmLeft, gmRight);
    this.y += this.pxPerTick * way(gmUp, gmDown);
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
    this.x += this.dx;
    this.y += this.dy;
    if (this.dy > 0 && this.y >= groundY) this.moveTo(this.x, groundY);
  }

  /** Whatever moves it on two ticks in a row, a tween as well, makes it walk. */
  private updatePose(): void {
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
