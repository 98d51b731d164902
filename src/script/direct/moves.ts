import { MESSAGE, STATE } from "../../core/constants/flags.ts";
import type { Actor } from "../../core/stage.ts";
import type { Point } from "../../core/timeline/particles.ts";
import type { StageContext } from "../context.ts";
import type { Region } from "./schemas.ts";

const WALKING = MESSAGE.gmLeft | MESSAGE.gmRight | MESSAGE.gmUp | MESSAGE.gmDown;
/** An actor that goes further in one tick has not walked there. */
const LONGEST_STEP_PX = 10;

const holds = (region: Region, { x, y }: Point) =>
  x >= region.x && x < region.x + region.width && y >= region.y && y < region.y + region.height;

/** Tells the hooks on `onRegionEnter` and `onGearBlocked` how actors move. It costs nothing while there are none. */
export class MoveWatcher {
  /** By the serial of each such hook, its region if it has one. */
  private readonly hooks = new Map<number, Region | undefined>();
  /** Where each actor was on the last tick, and whether its walk was blocked. */
  private last = new Map<number, Point & { blocked: boolean }>();

  constructor(private readonly context: StageContext) {}

  watch(hook: number, region?: Region): void {
    if (this.hooks.size === 0) {
      this.last = new Map(this.context.stage.actors().map(({ id, x, y }) => [id, { x, y, blocked: false }]));
    }
    this.hooks.set(hook, region);
  }

  unwatch(hook: number): void {
    this.hooks.delete(hook);
  }

  step(): void {
    if (this.hooks.size === 0) return;
    const { stage, scripts } = this.context;
    const before = this.last;
    this.last = new Map();
    // A copy, since a hook may add or remove actors.
    for (const actor of [...stage.actors()]) {
      const from = before.get(actor.id);
      const refused = this.enterRegions(actor, from);
      const { id, x, y } = actor;
      const stillBlocked = from?.blocked && from.x === x && from.y === y;
      const blocked = (actor.message & WALKING) !== 0 && Boolean(refused || actor.blocked || stillBlocked);
      this.last.set(id, { x, y, blocked });
      if (blocked && !stillBlocked) scripts.call("Direct/hooks", "blocked", id);
    }
  }

  /** Returns true if a hook has refused the actor's step, which is then taken back. */
  private enterRegions(actor: Actor, from: Point | undefined): boolean {
    const { vm, scripts } = this.context;
    const { id, x, y } = actor;
    if (from?.x === x && from.y === y) return false;
    const entered = [...this.hooks].filter(([, area]) => area && holds(area, actor) && !(from && holds(area, from)));
    if (entered.length === 0) return false;
    const overridden = scripts.call(
      "Direct/hooks",
      "entered",
      id,
      vm.createTable(entered.map(([hook]) => [hook, true])),
    );
    const movedByHook = actor.x !== x || actor.y !== y;
    if (!overridden || movedByHook || !from || !hasWalked(actor, from)) return false;
    actor.moveTo(from.x, from.y);
    return true;
  }
}

function hasWalked({ x, y, dy, message, state }: Actor, from: Point): boolean {
  const inTheAir = dy !== 0 || (state & STATE.gstMoving) !== 0;
  return (message & WALKING) !== 0 && !inTheAir && Math.abs(x - from.x) + Math.abs(y - from.y) <= LONGEST_STEP_PX;
}
