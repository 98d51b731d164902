import type { Limits } from "../../base/limits.ts";
import { Random } from "../../base/random.ts";
import { GAME_FLAG } from "../../core/constants/flags.ts";
import type { GearType } from "../../core/constants/names.ts";
import type { Actor, ActorRow, Stage, StageOutcome } from "../../core/stage.ts";
import type { Story } from "../../core/story.ts";
import { AmmoRules } from "./ammo.ts";
import { HogControl } from "./control/control.ts";
import { Events } from "./events.ts";
import type { GameFlag } from "./game-flags.ts";
import type { Gear, Kind } from "./gears/gear.ts";
import { Gears } from "./gears/gears.ts";
import { KINDS, PLAIN_KIND } from "./gears/kinds.ts";
import { tripMines } from "./gears/mines.ts";
import { Hog } from "./hogs/hog.ts";
import { addBorder, addFloor, isCave } from "./land/build.ts";
import { CELL, type Cell } from "./land/cell.ts";
import { Land } from "./land/land.ts";
import { keepModes } from "./modes.ts";
import { describeGears, outcomeOf } from "./outcome.ts";
import { Results } from "./results.ts";
import { DEFAULT_SETTINGS, type Settings } from "./settings.ts";
import type { WorldSnapshot } from "./snapshot.ts";
import { exactSpeed, NORMAL_GRAVITY } from "./speed.ts";
import { snapshotOfWorld } from "./take-snapshot.ts";
import { keepTallies } from "./tallies.ts";
import type { Clan, Team } from "./teams.ts";
import { Turn } from "./turns/turn.ts";
import { WEAPON_KINDS } from "./weapons/kinds.ts";

/** Land, water, gears, teams and turns, at one tick a millisecond. */
export class World implements Stage<WorldSnapshot> {
  readonly settings: Settings = { ...DEFAULT_SETTINGS };
  readonly events = new Events();
  readonly gears = new Gears(this);
  readonly turn = new Turn(this);
  readonly ammoRules = new AmmoRules();
  readonly results = new Results();
  readonly clans: Clan[] = [];
  readonly teams: Team[] = [];
  /** Every hog that was ever added, the dead and the hidden too. */
  readonly hogs: Hog[] = [];
  readonly kinds: Partial<Record<GearType, Kind>> = { ...KINDS, ...WEAPON_KINDS };
  readonly hogControl = new HogControl(this);
  land = new Land(0, 0);
  random = new Random(0);
  /** Draws only places, so that a crate's place does not depend on how many turns came before it. */
  placing = new Random(0);
  waterLine = 2_048;
  /** From -100 (blowing left) to 100. */
  wind = 0;
  gravity = NORMAL_GRAVITY;
  inputMask = 0xffffffff;

  constructor(
    readonly story: Story,
    readonly limits: Limits,
  ) {
    keepTallies(this);
    keepModes(this);
  }

  has(flag: GameFlag): boolean {
    return (this.settings.GameFlags & GAME_FLAG[flag]) !== 0;
  }

  /** What new land is made of. */
  get ground(): Cell {
    return this.has("gfSolidLand") ? CELL.indestructible : CELL.solid;
  }

  /** Takes a map as the land, with the borders that the settings ask for. */
  setLand(land: Land): void {
    if (this.has("gfBorder") || isCave(land)) addBorder(land);
    if (this.has("gfBottomBorder")) addFloor(land);
    this.land = land;
    this.waterLine = land.height;
  }

  setWaterLine(y: number): void {
    this.waterLine = y;
    for (const gear of this.gears.all()) if (gear.y + gear.radius >= y) this.gears.wake(gear);
  }

  setGravity(percent: number): void {
    this.gravity = exactSpeed((NORMAL_GRAVITY * percent) / 100);
    for (const gear of this.gears.all()) this.gears.wake(gear);
  }

  kindOf(type: GearType): Kind {
    return this.kinds[type] ?? PLAIN_KIND;
  }

  /** A frozen hog takes half. */
  scaleDamage(damage: number, victim: Gear): number {
    const share = victim instanceof Hog && victim.effects.heFrozen ? 0.5 : 1;
    return Math.floor((damage * this.settings.DamagePercent * share) / 100);
  }

  /** A negative `MinesTime` gives each mine a fuse of its own, from 0 to 5 s. */
  mineFuse(): number {
    return this.settings.MinesTime < 0 ? this.random.below(6) * 1_000 : this.settings.MinesTime;
  }

  actor(id: number): Gear | undefined {
    return this.gears.get(id);
  }

  actors(): Gear[] {
    return this.gears.all();
  }

  giveControl(actor: Actor): void {
    if (actor instanceof Hog) this.turn.switchTo(actor);
  }

  endGame(): void {
    this.turn.endGame();
  }

  step(): void {
    this.turn.announce();
    tripMines(this);
    this.gears.step();
    this.hogControl.step();
    this.turn.step();
  }

  snapshot(): WorldSnapshot {
    return snapshotOfWorld(this);
  }

  describeActors(): ActorRow[] {
    return describeGears(this.snapshot());
  }

  outcome(): StageOutcome {
    return outcomeOf(this);
  }

  isAtRest(): boolean {
    if (this.story.state.closing) return false;
    // A new crate hangs in the air for a while before it drops.
    return !this.actors().some(({ dx, dy, crate, awake }) => (crate ? awake : Math.abs(dx) + Math.abs(dy) > 1e-5));
  }
}
