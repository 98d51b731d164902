import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import type { Point } from "../../../core/timeline/particles.ts";
import { ComputerTurn } from "../ai/computer.ts";
import { showHealthChange } from "../damage.ts";
import type { Gear } from "../gears/gear.ts";
import { Hog } from "../hogs/hog.ts";
import { BUILD_RANGE, GIRDER_FRAMES, mayTarget } from "../weapons/building.ts";
import type { World } from "../world.ts";
import { turnAim } from "./aim.ts";
import { Attack } from "./attack.ts";
import { choose, mayUse, type Requests } from "./choice.ts";
import { Keys } from "./keys.ts";
import { pickUp } from "./pickup.ts";

const { gmLeft, gmRight, gmSwitch, gmSlot, gmWeapon, gmTimer } = MESSAGE;
const CHOICES = gmSlot | gmWeapon | gmTimer;
/** The share of its enemies' wounds that a vampire gains. */
const VAMPIRE_SHARE = 0.8;

const wholePx = ({ x, y }: Point) => ({ x: Math.round(x), y: Math.round(y) });

/** Turns the current hog's message into choosing a weapon, aiming and attacking. Walking and jumping are in `hogs/`. */
export class HogControl {
  readonly keys: Keys;
  readonly attack: Attack;
  readonly requests: Requests = { weapon: "amNothing", slot: 0, fuseSeconds: 3 };
  girderFrame = 0;
  /** How far from the hog a girder may be built. 0 is any distance. */
  buildRange = BUILD_RANGE;
  laserSight = false;
  vampiric = false;
  private target?: Point;
  private computer?: ComputerTurn;

  constructor(private readonly world: World) {
    this.keys = new Keys(world);
    this.attack = new Attack(world);
    world.events.on("newTurn", () => this.beginTurn());
    world.events.on("endTurn", () => this.endTurn());
    world.events.on("gearDamage", (gear, damage) => this.healVampire(gear, damage));
  }

  /** The current hog, if it is in control. */
  get hog(): Hog | undefined {
    const { hog, timeLeft } = this.world.turn;
    return hog?.live && hog.state & STATE.gstHHDriven && timeLeft > 0 ? hog : undefined;
  }

  get stopsClock(): boolean {
    return this.attack.betweenShots || ((this.world.turn.hog?.state ?? 0) & STATE.gstAttacking) !== 0;
  }

  /** Whether the weapon in hand, if it is one that is pointed, may be used at a place. */
  mayPoint(place: Point): boolean {
    const { hog } = this;
    return hog !== undefined && mayTarget(hog, wholePx(place), this.world);
  }

  /** A click on the world, which the hog takes in its next tick. */
  point(place: Point): void {
    this.target = wholePx(place);
  }

  /** Runs first in each tick of the hog in control. True keeps the hog from walking, jumping and falling. */
  steer(hog: Hog): boolean {
    const { world, attack } = this;
    if (hog.pose !== "idle" || attack.tool) pickUp(hog, world);
    if (attack.tool) return true;
    if (attack.betweenShots) {
      if (hog.state & STATE.gstMoving) return false;
      world.gears.rest(hog);
      return true;
    }
    this.stepComputer(hog);
    if (hog.message) this.obey(hog);
    if (this.target) attack.point(hog, this.target);
    attack.obey(hog);
    return attack.tool !== undefined;
  }

  /** Runs after the gears' tick. */
  step(): void {
    this.target = undefined;
    this.attack.step();
    this.keys.step();
  }

  /** The last shot's effects are over: the hog may fire again. */
  resume(): void {
    const { gears, turn } = this.world;
    this.attack.betweenShots = false;
    if (turn.hog) gears.wake(turn.hog);
  }

  /** Lets the player switch hogs, at no cost in ammo. */
  offerSwitch(): void {
    const { hog } = this;
    if (hog && !this.attack.tool) this.attack.wield(this.world.gears.add("gtSwitcher", hog.x, hog.y, { thrower: hog }));
  }

  /** The computer keeps out of a scene, and plans afresh after it. */
  private stepComputer(hog: Hog): void {
    const plays = hog.level > 0 && !this.world.story.state.cinematic.on;
    if (!plays || this.computer?.hog !== hog) this.stopComputer();
    if (!plays) return;
    this.computer ??= new ComputerTurn(hog, this.world);
    this.computer.step();
  }

  private stopComputer(): void {
    this.computer?.stop();
    this.computer = undefined;
  }

  private obey(hog: Hog): void {
    const { world } = this;
    if (hog.message & CHOICES && !this.attack.isCommitted(hog)) choose(hog, this.requests, world);
    hog.message &= ~(CHOICES | gmSwitch);
    turnAim(hog, world.story.tick);
    if (hog.weapon === "amGirder" && hog.message & (gmLeft | gmRight) && !world.story.state.cinematic.on) {
      this.girderFrame = (this.girderFrame + (hog.message & gmLeft ? GIRDER_FRAMES - 1 : 1)) % GIRDER_FRAMES;
      hog.message &= ~(gmLeft | gmRight);
    }
  }

  private beginTurn(): void {
    const { world, hog } = this;
    this.laserSight = world.has("gfLaserSight");
    this.vampiric = world.has("gfVampiric");
    if (world.has("gfResetWeps")) for (const each of world.hogs) each.ammo.refill();
    if (!hog) return;
    if (!mayUse(hog, hog.weapon, world)) hog.weapon = "amNothing";
    if (world.has("gfSwitchHog") && hog.level === 0) this.offerSwitch();
  }

  private endTurn(): void {
    this.stopComputer();
    for (const hog of this.world.hogs) hog.power = 0;
    this.attack.endTurn();
  }

  private healVampire(victim: Gear, damage: number): void {
    const { hog } = this.world.turn;
    if (!this.vampiric || !hog?.live || !(victim instanceof Hog) || victim === hog) return;
    const gain = Math.floor(Math.min(damage, victim.health) * VAMPIRE_SHARE);
    if (gain === 0) return;
    hog.health += gain;
    showHealthChange(hog, this.world, gain);
  }
}
