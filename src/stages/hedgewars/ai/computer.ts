import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import { mayUse } from "../control/choice.ts";
import type { Gear } from "../gears/gear.ts";
import { isMine } from "../gears/mines.ts";
import type { Hog } from "../hogs/hog.ts";
import { CELL } from "../land/cell.ts";
import { CATALOG, WEAPON_TYPES, type WeaponType } from "../weapons/catalog.ts";
import type { World } from "../world.ts";
import { Search, type Shot, withError } from "./search.ts";
import { TACTICS } from "./tactics.ts";
import { enemiesOf } from "./worth.ts";

const { gmLeft, gmRight, gmUp, gmDown, gmAttack } = MESSAGE;

/** Pauses that let the player follow what the hog is doing. */
const PAUSE_MS = { first: 1_000, beforeAiming: 350, beforeFiring: 300 };
/** With no shot, the hog walks closer and looks again, as long as it has the time to fire afterwards. */
const WALK = { ms: 2_500, times: 4, spareMs: 6_000 };
/** It walks only onto ground that is at most this far down, and keeps this far from mines. */
const SAFE = { aheadPx: 6, dropPx: 50, minePx: 60 };
/** Where an attack does not end the turn, the computer ends it this long after its own. */
const LINGER_MS = 3_000;

/** In order. With no shot, `thinking` leads to `walking`; that, and a shot that is not the last, lead back to `landing`. */
type Phase =
  | "starting"
  | "landing"
  | "thinking"
  | "walking"
  | "arming"
  | "aiming"
  | "steadying"
  | "charging"
  | "releasing"
  | "done";

/** One turn of a hog whose level is above 0, played with the same messages that a player's keys send. */
export class ComputerTurn {
  private phase: Phase = "starting";
  /** For a phase of a set length: the ticks that are left, and the `gm` flag that is held through them. */
  private msLeft = PAUSE_MS.first;
  private key = 0;
  private weapons: WeaponType[] = [];
  private search?: Search;
  private walk?: { fromX: number; side: number; mines: Gear[] };
  private walks = 0;
  /** The shot that it is taking, or took last. */
  private shot?: Shot;

  constructor(
    readonly hog: Hog,
    private readonly world: World,
  ) {}

  /** Runs in each tick in which the hog is free to act. */
  step(): void {
    while (!this.usesTick()) this.endPhase();
  }

  /** Undoes what the turn has set on the hog, so that a charge that a scene interrupts does not go off. */
  stop(): void {
    const { hog, phase } = this;
    if (this.key) hog.message &= ~this.key;
    if (phase === "thinking") hog.state &= ~STATE.gstHHThinking;
    if (phase !== "charging" && phase !== "releasing") return;
    hog.power = 0;
    hog.state &= ~STATE.gstAttacking;
  }

  /** Does the phase's work for this tick. False if the phase is over, which leaves the tick to the next. */
  private usesTick(): boolean {
    const { hog, phase } = this;
    if (phase === "done") return true;
    if (phase === "landing") return (hog.state & STATE.gstMoving) !== 0;
    if (phase === "thinking") return this.search?.step() ?? false;
    if (this.msLeft-- <= 0 || (phase === "walking" && !this.isSafeAhead())) return false;
    if (this.key) hog.message |= this.key;
    return true;
  }

  private endPhase(): void {
    const { hog, world, shot } = this;
    if (this.phase === "charging") hog.message &= ~gmAttack;
    else this.stop();
    switch (this.phase) {
      case "starting": {
        const mayPick = (type: WeaponType) => !world.hogControl.attack.hasShotsLeft(hog) || type === hog.weapon;
        this.weapons = WEAPON_TYPES.filter((type) => type in TACTICS && mayUse(hog, type, world) && mayPick(type));
        this.enter(hog.state & STATE.gstAttacked ? "done" : "landing");
        break;
      }
      case "landing":
        hog.state |= STATE.gstHHThinking;
        this.search = new Search(hog, shot ? [shot.weapon] : this.weapons, world);
        this.enter("thinking");
        break;
      case "thinking":
        if (this.search?.best) this.arm(withError(this.search.best, hog.level, world.random));
        else if (shot) this.finish();
        else this.approach();
        break;
      case "walking":
        if (hog.x === this.walk?.fromX) this.skip();
        else this.enter("landing");
        break;
      case "arming": {
        const turn = shot && "aimed" in CATALOG[shot.weapon] ? shot.angle - hog.angle : undefined;
        if (turn === undefined) this.enter("aiming");
        else this.enter("aiming", Math.abs(turn), turn < 0 ? gmUp : gmDown);
        break;
      }
      case "aiming":
        this.enter("steadying", PAUSE_MS.beforeFiring);
        break;
      case "steadying":
        // The tick of the release charges too.
        this.enter("charging", Math.max((shot?.power ?? 0) - 1, 1), gmAttack);
        break;
      case "charging":
        this.enter("releasing", 1);
        break;
      case "releasing":
        if (world.hogControl.attack.hasShotsLeft(hog)) this.enter("landing");
        else this.finish();
    }
  }

  private enter(phase: Phase, ms = 0, key = 0): void {
    this.phase = phase;
    this.msLeft = ms;
    this.key = key;
  }

  private arm(shot: Shot): void {
    const { hog } = this;
    this.shot = shot;
    hog.face(shot.facingLeft);
    hog.weapon = shot.weapon;
    if (shot.fuseMs) hog.ammo.setFuse(shot.weapon, shot.fuseMs);
    this.enter("arming", PAUSE_MS.beforeAiming);
  }

  /** Walks toward the nearest enemy, or gives the turn up. */
  private approach(): void {
    const { hog, world } = this;
    const [enemy] = enemiesOf(hog, world);
    const hasTime = this.walks++ < WALK.times && world.turn.timeLeft >= WALK.ms + WALK.spareMs;
    if (enemy && hasTime && this.weapons.length > 0) {
      const mines = world.gears.all().filter((gear) => isMine(gear) && gear.health > 0);
      this.walk = { fromX: hog.x, side: Math.sign(enemy.x - hog.x), mines };
      this.enter("walking", WALK.ms, this.walk.side < 0 ? gmLeft : gmRight);
    } else this.skip();
  }

  private isSafeAhead(): boolean {
    const { hog, world, walk } = this;
    if (!walk) return false;
    const [x, y] = [Math.floor(hog.x) + walk.side * SAFE.aheadPx, Math.floor(hog.y)];
    const mined = walk.mines.some((mine) => Math.abs(mine.x - x) < SAFE.minePx && Math.abs(mine.y - y) < SAFE.minePx);
    return !mined && world.land.firstIn(x, y, x, Math.min(y + SAFE.dropPx, world.waterLine - 1)) !== CELL.air;
  }

  private skip(): void {
    this.enter("done");
    this.world.turn.skip();
  }

  private finish(): void {
    const { hog, world } = this;
    this.enter("done");
    if (!(hog.state & STATE.gstAttacked) || world.has("gfInfAttack")) {
      world.turn.timeLeft = Math.min(world.turn.timeLeft, LINGER_MS);
    }
  }
}
