import { Fault } from "../../base/fault.ts";
import { noSuch } from "../../base/nearest.ts";
import { CONSTANTS } from "../../core/constants/index.ts";
import type { Stage } from "../../core/stage.ts";
import { clipFrameAt } from "../../core/timeline/clip.ts";
import type { Point } from "../../core/timeline/particles.ts";
import { FIXTURES, type TargetId } from "../../core/timeline/properties.ts";
import { type Locate, placeAt, propertyAt } from "../../core/timeline/sample.ts";
import type { Timeline } from "../../core/timeline/timeline.ts";
import type { Place } from "./schemas.ts";

const WALKING = Number(CONSTANTS.gmLeft) | Number(CONSTANTS.gmRight);

export function isFixture(id: TargetId): boolean {
  return FIXTURES.some((fixture) => fixture === id);
}

/** Who is on the stage and where. It is the one part of Direct that changes the stage: it carries and holds actors. */
export class Places {
  /** Where each target stood when the scene first named or moved it. */
  readonly homes = new Map<TargetId, Point>();
  readonly locate: Locate = (id) => this.stage.actor(id);
  private readonly carried = new Set<number>();
  private readonly rooted = new Map<number, Point>();
  private moved?: Set<number>;

  constructor(
    private readonly stage: Stage,
    private readonly timeline: Timeline,
  ) {
    timeline.onForget = (id) => this.homes.delete(id);
  }

  /** False for a gear that is gone or hidden, which is no mistake. An unknown name is one. */
  has(id: TargetId): boolean {
    if (typeof id === "number") return this.stage.actor(id) !== undefined;
    if (isFixture(id) || this.timeline.targets[id]?.sprite) return true;
    const names = Object.keys(this.timeline.targets).filter((name) => this.timeline.targets[name]?.sprite);
    throw new Fault(noSuch("sprite", id, [...new Set([...names, ...FIXTURES])]));
  }

  placeOf(id: TargetId): Point | undefined {
    const place = this.has(id) ? placeAt(this.timeline, id, this.locate) : undefined;
    return place && { x: place.x, y: place.y };
  }

  /** Nothing if all its targets are gone. `"home"` is that of `traveller`. */
  find(place: Place, traveller?: TargetId): Point | undefined {
    if (!Array.isArray(place)) return place;
    const points = place.flatMap((id) => {
      const isHome = id === "home" && traveller !== undefined;
      return (isHome ? (this.homes.get(traveller) ?? this.placeOf(traveller)) : this.placeOf(id)) ?? [];
    });
    const middle = (axis: keyof Point) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    return points.length > 0 ? { x: middle("x"), y: middle("y") } : undefined;
  }

  noteHome(id: TargetId): void {
    const place = this.homes.get(id) ?? this.placeOf(id);
    if (place) this.homes.set(id, place);
  }

  /** Call before tweening a target's x or y. An actor then goes with those tweens until they end. */
  pickUp(id: TargetId): void {
    this.noteHome(id);
    const place = this.placeOf(id);
    if (!place || typeof id !== "number" || this.carried.has(id)) return;
    const [x, y] = [propertyAt(this.timeline, id, "x"), propertyAt(this.timeline, id, "y")];
    if (x !== place.x || y !== place.y) this.timeline.reset(id, place);
    this.carried.add(id);
  }

  /** Keeps an actor from walking for as long as its clip says so. */
  root(id: number): void {
    const place = this.placeOf(id);
    if (place) this.rooted.set(id, place);
  }

  step(): void {
    if (this.rooted.size > 0) for (const [id, place] of this.rooted) this.hold(id, place);
    if (this.carried.size > 0) for (const id of this.carried) this.carry(id);
  }

  /** Puts an actor that has been picked up where its tweens have it now. */
  carry(id: TargetId): void {
    if (typeof id !== "number" || !this.carried.has(id)) return;
    const { timeline } = this;
    const actor = this.stage.actor(id);
    this.moved?.add(id);
    if (actor) {
      // A stage may take the way that an actor faces from its speed.
      const { facingLeft } = actor;
      actor.setVelocity(0, 0);
      if (actor.facingLeft !== facingLeft) actor.face(facingLeft);
      actor.moveTo(propertyAt(timeline, id, "x"), propertyAt(timeline, id, "y"));
    }
    if (!actor || !(timeline.moving(id, "x") || timeline.moving(id, "y"))) this.carried.delete(id);
  }

  /** Gives a set that from now on takes each actor that is carried. */
  recordMoves(): ReadonlySet<number> {
    this.moved = new Set();
    return this.moved;
  }

  /** Call when the timeline has been replaced, with the places to which it has taken actors. */
  resume(places: readonly [number, Point][]): void {
    for (const [id, { x, y }] of places) {
      this.carried.add(id);
      this.carry(id);
      this.stage.actor(id)?.moveTo(x, y);
    }
    for (const { id } of this.stage.actors()) if (this.timeline.targets[id]) this.root(id);
  }

  private hold(id: number, place: Point): void {
    const { timeline } = this;
    const actor = this.stage.actor(id);
    const clips = [propertyAt(timeline, id, "clip"), propertyAt(timeline, id, "idle")];
    if (!actor || !clips.some((clip) => clip?.rooted && clipFrameAt(clip, timeline.now))) this.rooted.delete(id);
    else if (actor.message & WALKING && actor.x !== place.x) actor.moveTo(place.x, place.y);
    else this.root(id);
  }
}
