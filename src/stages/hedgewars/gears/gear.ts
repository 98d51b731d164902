import { LAND_FLAG, STATE } from "../../../core/constants/flags.ts";
import type { AmmoType, GearType } from "../../../core/constants/names.ts";
import type { Actor } from "../../../core/stage.ts";
import { exactSpeed } from "../speed.ts";
import type { World } from "../world.ts";

/** What all gears of one type share. */
export interface Kind {
  radius: number;
  /** The share of its speed that a bounce keeps, across the surface. */
  elasticity?: number;
  /** The same, along the surface. */
  friction?: number;
  /** A blow throws it by its force over this. */
  density?: number;
  health?: number;
  timer?: number;
  /** The `gst` flags that it starts with. */
  state?: number;
  /** The radius of its own explosion. */
  boom?: number;
  /** It bounces off a slope at an angle, and not straight back. */
  glances?: boolean;
  /** A blast hurts and throws it. */
  fragile?: boolean;
  /** At rest, it is in others' way. */
  obstacle?: boolean;
  /** The next turn does not wait for it. */
  ambient?: boolean;
  /** It has just begun to drown. */
  drown?(gear: Gear, world: World): void;
  /** Runs one tick. A gear that has come to rest calls `world.gears.rest`, and gets no ticks until it is woken. */
  step(gear: Gear, world: World): void;
}

export interface CrateContent {
  kind: "health" | "ammo" | "utility";
  /** Left out, it is drawn when the crate is opened. */
  ammo?: AmmoType;
  /** Left out, it is the weapon's usual number. */
  amount?: number;
  /** It holds nothing, and may be a trap. */
  fake?: { explodes: boolean; poisons: boolean };
}

/** Anything that moves in the world. */
export class Gear implements Actor {
  // Not whole numbers at first, or JavaScript engines lay every gear out again when one first moves.
  x = Number.NaN;
  y = Number.NaN;
  dx = Number.NaN;
  dy = Number.NaN;
  /** The tick at which it last turned round. */
  facingSince = 0;
  private isFacingLeft = false;
  /** Only a hog has one. */
  name = "";
  message = 0;
  state = 0;
  radius: number;
  elasticity: number;
  friction: number;
  density: number;
  health: number;
  timer: number;
  boom: number;
  /** Taken, but not yet subtracted from `health`. */
  damage = 0;
  /** Free for a kind's or a script's own use. */
  tag = 0;
  pos = 0;
  aiHint = 0;
  /** Above 0, it bounces off a slope at an angle. */
  glances: number;
  /** The `lf` flags of what it bumps into. */
  collisionMask: number = LAND_FLAG.lfLandMask | LAND_FLAG.lfAllObjMask;
  /** The first tick at which a slope may turn it again. */
  glancesFrom = 0;
  crate?: CrateContent;
  /** A hog's aim and charge. */
  angle = 0;
  power = 0;
  /** The hog that has just let go of it, which is not in its way. */
  thrower?: Gear;
  /** What a punch has hit already, so that it hits nothing twice. */
  punched?: Set<Gear>;
  /** Values that a script has set and may read back, but that nothing here uses. */
  unused?: Record<string, number>;
  /** The last place that it was put in was drawn at random. */
  placedByChance = false;
  /** In the world: neither deleted nor hidden. */
  live = false;
  /** It gets ticks. */
  awake = false;
  /** It is in the list of those that get ticks, which drops those at rest once a tick. */
  listed = false;
  /** The square of the grid in which it stands still, or -1. */
  square = -1;

  constructor(
    readonly world: World,
    readonly id: number,
    readonly type: GearType,
    readonly kind: Kind,
  ) {
    this.x = this.y = this.dx = this.dy = 0;
    this.radius = kind.radius;
    this.elasticity = kind.elasticity ?? 0;
    this.friction = kind.friction ?? 0;
    this.density = kind.density ?? 0;
    this.health = kind.health ?? 0;
    this.timer = kind.timer ?? 0;
    this.glances = kind.glances ? 1 : 0;
    this.boom = kind.boom ?? 0;
  }

  get facingLeft(): boolean {
    return this.isFacingLeft;
  }

  set facingLeft(left: boolean) {
    if (left !== this.isFacingLeft) this.facingSince = this.world.story.tick;
    this.isFacingLeft = left;
  }

  moveTo(x: number, y: number): void {
    this.world.gears.dislodge(this);
    this.x = x;
    this.y = y;
    this.placedByChance = false;
  }

  setVelocity(dx: number, dy: number): void {
    this.dx = exactSpeed(dx);
    this.dy = exactSpeed(dy);
    this.facingLeft = dx < 0;
    this.world.gears.wake(this);
  }

  /** Sends it flying at that speed, which ends a jump. */
  fling(dx: number, dy: number): void {
    this.world.gears.dislodge(this);
    this.setVelocity(dx, dy);
    this.state = (this.state | STATE.gstMoving) & ~(STATE.gstHHJumping | STATE.gstHHHJump);
  }

  face(left: boolean): void {
    this.facingLeft = left;
    this.dx = left ? -Math.abs(this.dx) : Math.abs(this.dx);
  }
}
