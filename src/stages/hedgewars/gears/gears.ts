import { Fault } from "../../../base/fault.ts";
import { pastLimit } from "../../../base/limits.ts";
import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import type { GearType } from "../../../core/constants/names.ts";
import type { World } from "../world.ts";
import { Gear } from "./gear.ts";
import { Grid, type GridTest } from "./grid.ts";
import { isMine } from "./mines.ts";
import { sink } from "./water.ts";

/** The live gears. Only those that are awake get ticks, so a gear at rest costs nothing. */
export class Gears {
  /** The gears that stand still. */
  readonly grid = new Grid();
  /** Whether the last tick ran nothing that a turn must wait for. */
  atRest = false;
  /** Until there has been a mine, no hog need look for one. */
  hasHadMine = false;
  private readonly byId = new Map<number, Gear>();
  private readonly running: Gear[] = [];
  private readonly leaving = new Set<Gear>();
  private lastId = 0;

  constructor(private readonly world: World) {}

  get(id: number): Gear | undefined {
    return this.byId.get(id);
  }

  /** Oldest first. A hog that was hidden and restored counts as new. */
  all(): Gear[] {
    return [...this.byId.values()];
  }

  /** Every gear that may be within `reach` of a place, oldest first. */
  around(x: number, y: number, reach: number): Gear[] {
    const moving = this.running.filter((gear) => gear.live && gear.square < 0);
    return [...moving, ...this.grid.near(x, y, reach)].sort((a, b) => a.id - b.id);
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** Makes a gear and brings it into the world. `values` are set before `gearAdd` is emitted. */
  add(type: GearType, x: number, y: number, values?: Partial<Gear>): Gear {
    const gear = Object.assign(new Gear(this.world, this.nextId(), type, this.world.kindOf(type)), { x, y }, values);
    gear.state |= gear.kind.state ?? 0;
    gear.facingLeft = gear.dx < 0;
    this.enter(gear);
    this.world.events.emit("gearAdd", gear);
    return gear;
  }

  remove(gear: Gear): void {
    // A listener may delete the gear that it is being told of.
    if (!gear.live || this.leaving.has(gear)) return;
    this.leaving.add(gear);
    this.world.events.emit("gearDelete", gear);
    this.leaving.delete(gear);
    this.leave(gear);
  }

  /** Deletes a gear in its next tick, so that a script never loses one in the middle of a callback. */
  removeSoon(gear: Gear): void {
    gear.message |= MESSAGE.gmDestroy;
    this.wake(gear);
  }

  /** Brings a gear into the world, with no event. */
  enter(gear: Gear): void {
    const { limits } = this.world;
    if (this.byId.size >= limits.liveGears) throw new Fault(`too many gears, ${pastLimit(limits, "liveGears")}`);
    this.byId.set(gear.id, gear);
    this.hasHadMine ||= isMine(gear);
    gear.live = true;
    this.wake(gear);
  }

  /** Takes a gear out of the world, with no event. */
  leave(gear: Gear): void {
    this.dislodge(gear);
    this.byId.delete(gear.id);
    gear.live = false;
    gear.awake = false;
  }

  wake(gear: Gear): void {
    if (!gear.live) return;
    gear.awake = true;
    if (gear.listed) return;
    gear.listed = true;
    this.running.push(gear);
  }

  wakeAround(x: number, y: number, reach: number): void {
    this.grid.find(x - reach, y - reach, x + reach, y + reach, this, wakeEach);
  }

  /** Wakes a gear that is about to move, and whatever stood on it. */
  dislodge(gear: Gear): void {
    this.wake(gear);
    if (gear.square < 0) return;
    this.grid.remove(gear);
    if (gear.kind.obstacle) this.wakeAround(gear.x, gear.y, gear.radius + 1);
  }

  /** Stops a gear's ticks until something wakes it. */
  rest(gear: Gear): void {
    if (!gear.live) return;
    gear.awake = false;
    this.grid.add(gear);
  }

  step(): void {
    const { running, world } = this;
    let kept = 0;
    this.atRest = true;
    // Newest first. Gears that wake on the way join the end of the list, and wait for the next tick.
    for (let index = running.length - 1; index >= 0; index--) {
      const gear = running[index];
      if (!gear?.awake) continue;
      if (gear.message & MESSAGE.gmDestroy) this.remove(gear);
      else if (gear.state & STATE.gstDrowning) sink(gear, world);
      else gear.kind.step(gear, world);
    }
    for (let index = 0; index < running.length; index++) {
      const gear = running[index] as Gear;
      gear.listed = gear.awake;
      if (!gear.awake) continue;
      running[kept++] = gear;
      if (!gear.kind.ambient) this.atRest = false;
    }
    if (kept < running.length) running.length = kept;
  }
}

const wakeEach: GridTest<Gears> = (gear, gears) => {
  gears.wake(gear);
  return false;
};
