import type { Point } from "../../core/timeline/particles.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import type { Party } from "./values.ts";

/** An actor or a sprite that takes part, and where its centre is as the recipe starts. */
export interface Fighter extends Point {
  id: TargetId;
}

/** Who takes part in a recipe. */
export interface Lineup {
  caster: Fighter;
  /** At least one. */
  targets: readonly Fighter[];
  allies: readonly Fighter[];
  others: readonly Fighter[];
  /** Decides the side when the caster is its own target. */
  facingLeft: boolean;
  /** World px for each px of the recipe. */
  scale: number;
}

export type Axis = keyof Point;

export const difference = (to: Point, from: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

/** Where recipes expect the middle target's feet, on their screen of 240 x 160 with the caster on the right. */
const TARGET_SPOT: Point = { x: 74, y: 128 };
/** Where the floor begins on that screen, which shows it in perspective. */
const HORIZON = 96;
/** Recipes place a fighter by its feet, and a stage by its centre. */
export const FEET_PX = 9;

/** Lays a recipe's screen over the world: around the targets, and mirrored if the caster is on their left. */
export class Layout {
  /** -1 if mirrored. */
  readonly side: 1 | -1;
  /** World px for each px of the recipe. */
  readonly scale: number;
  /** The same along each axis, which is negative if mirrored. */
  readonly unit: Point;
  /** The world's point at the recipe's (0, 0). */
  private readonly corner: Point;

  constructor(private readonly lineup: Lineup) {
    const { caster, facingLeft, scale } = lineup;
    const target = this.middleOf("targets");
    this.side = caster.x > target.x || (caster.x === target.x && facingLeft) ? 1 : -1;
    this.scale = scale;
    this.unit = { x: this.side * scale, y: scale };
    this.corner = { x: target.x - TARGET_SPOT.x * this.unit.x, y: target.y + FEET_PX - TARGET_SPOT.y * scale };
  }

  membersOf(party: Party): readonly Fighter[] {
    const { caster, targets, allies, others } = this.lineup;
    return { caster: [caster], targets, allies, non_targets: others }[party];
  }

  /** The caster stands in for a party with no one in it. */
  middleOf(party: Party): Fighter {
    const members = this.membersOf(party);
    return members[Math.floor(members.length / 2)] ?? this.lineup.caster;
  }

  toWorld(axis: Axis, value: number): number {
    return this.corner[axis] + value * this.unit[axis];
  }

  /** A distance on the recipe's screen as one in the world. */
  scaled({ x = 0, y = 0 }: Partial<Point> = {}): Point {
    return { x: x * this.unit.x, y: y * this.unit.y };
  }

  /** A stage is seen from the side and has no floor in perspective, so a y on that floor moves down to the ground. */
  grounded(y: number): number {
    return y < HORIZON ? y : Math.max(y, TARGET_SPOT.y);
  }

  /** Where a fighter's feet started, on the recipe's screen. */
  homeOf(fighter: Fighter, axis: Axis): number {
    return (fighter[axis] + (axis === "y" ? FEET_PX : 0) - this.corner[axis]) / this.unit[axis];
  }

  /** Which way along the recipe's x leads a fighter away from the middle of the fight. */
  outwardOf({ x }: Fighter): 1 | -1 {
    const middle = (this.lineup.caster.x + this.middleOf("targets").x) / 2;
    return (x - middle) * this.side >= 0 ? 1 : -1;
  }
}
