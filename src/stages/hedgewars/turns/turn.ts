import { STATE } from "../../../core/constants/flags.ts";
import { settleWounds } from "../damage.ts";
import { armMines } from "../gears/mines.ts";
import type { Hog } from "../hogs/hog.ts";
import { startDying } from "../hogs/life.ts";
import { endPassingEffects } from "../modes.ts";
import { dropCrate } from "../placing.ts";
import type { Clan } from "../teams.ts";
import type { World } from "../world.ts";
import { nextHog } from "./order.ts";
import { announceResult, applyAilments, isDecided } from "./rules.ts";

/**
 * opening -> supplies -> handover -> playing -> wounds -> verdict -> ailments -> supplies ...
 *                                                            \-> cheering -> over
 *
 * A phase ends after its pause, and a pause runs only while every gear is at rest.
 */
export type Phase =
  "opening" | "playing" | "wounds" | "verdict" | "ailments" | "supplies" | "handover" | "cheering" | "over";

const OPENING_MS = 2_000;
const PAUSE_MS = { opening: 3, wounds: 501, skipped: 1_000, verdict: 2, ailments: 115, supplies: 754, handover: 101 };
/** What stands for the verdict and the ailments before the first turn. */
const FIRST_SUPPLIES_MS = 811;
const CHEERING_MS = 3_000;
/** The end waits this long after a scene, so that a follow-up function or an event can start another. */
const AFTER_SCENE_MS = 500;
const CLOSING_MS = 3_000;
/** With `gfInfAttack`, wounds are counted this often within a turn. */
const WOUNDS_EVERY_MS = 5_000;

/** Whose turn it is, and the cycle from one turn to the next. */
export class Turn {
  phase: Phase = "opening";
  /** The hog that is playing or played last. It may be dead or hidden. */
  hog?: Hog;
  timeLeft = 0;
  /** The turn's clock waits for this one. */
  readyTimeLeft = 0;
  clockStopped = false;
  /** Counted from 0, and -1 before the first turn. */
  round = -1;
  /** The clan that played first. A round starts when its turn comes again. */
  firstClan?: Clan;
  suddenDeath = false;
  /** The last tick of a game that the script has ended. */
  private lastTick?: number;
  private pause = PAUSE_MS.opening;
  private skipped = false;
  private unannounced = false;

  constructor(private readonly world: World) {}

  /** Gears still move until the end, but no phase follows this one. */
  endGame(): void {
    this.world.story.state.closing = true;
    this.lastTick ??= this.world.story.tick + CLOSING_MS - 1;
  }

  /** Passes control to a hog, within the same turn. */
  switchTo(hog: Hog): void {
    if (this.hog) {
      this.hog.state &= ~STATE.gstHHDriven;
      this.hog.message = 0;
      this.world.gears.wake(this.hog);
    }
    this.hog = hog;
    hog.team.lastHog = hog.team.hogs.indexOf(hog);
    hog.state |= STATE.gstHHDriven;
    this.world.gears.wake(hog);
  }

  /** Leaves the current hog `ms` to get away, with no more attacks. */
  retreat(ms: number): void {
    this.timeLeft = ms;
    if (this.hog) this.hog.state |= STATE.gstAttacked;
  }

  skip(): void {
    this.world.events.emit("skipTurn");
    this.timeLeft = 0;
    this.skipped = true;
  }

  /** Runs before the gears' tick: a turn that began in the last one emits `newTurn` before its hog can move. */
  announce(): void {
    if (!this.unannounced) return;
    this.unannounced = false;
    this.world.events.emit("newTurn");
  }

  /** Runs after the gears' tick. */
  step(): void {
    const { world } = this;
    if (world.story.inScene && this.aboutToEnd) this.pause = Math.max(this.pause, AFTER_SCENE_MS);
    if (world.story.tick === this.lastTick) world.events.emit("gameOver");
    const waits = this.lastTick !== undefined || !world.gears.atRest || world.story.tick < OPENING_MS;
    if (!waits && --this.pause <= 0) this.advance();
    if (this.phase === "playing" && world.story.tick % WOUNDS_EVERY_MS === 0 && world.has("gfInfAttack"))
      this.countWounds();
    if (this.timeLeft === 0 || !this.hog?.live || !(this.hog.state & STATE.gstHHDriven)) return;
    if (this.clockStopped || world.hogControl.stopsClock) return;
    if (this.readyTimeLeft > 0) this.readyTimeLeft--;
    else this.timeLeft--;
  }

  private get aboutToEnd(): boolean {
    return this.phase === "cheering" || (this.phase === "verdict" && isDecided(this.world));
  }

  private advance(): void {
    const { world } = this;
    switch (this.phase) {
      case "opening":
        if (this.countWounds()) break;
        // A game that has one clan from the start is played all the same.
        if (isDecided(world) && world.hogs.some((hog) => !hog.live && !hog.hidden))
          this.enter("verdict", PAUSE_MS.verdict);
        else this.enter("supplies", FIRST_SUPPLIES_MS);
        break;
      case "playing":
        if (world.hogControl.attack.betweenShots) {
          if (!this.countWounds()) world.hogControl.resume();
          break;
        }
        this.enter("wounds", 1);
        this.readyTimeLeft = 0;
        armMines(world);
        world.events.emit("endTurn");
        break;
      case "wounds":
        if (!this.countWounds()) this.enter("verdict", PAUSE_MS.verdict);
        break;
      case "verdict":
        if (isDecided(world)) {
          this.enter("cheering", CHEERING_MS);
          announceResult(world);
        } else {
          this.enter("ailments", PAUSE_MS.ailments + (this.skipped ? PAUSE_MS.skipped : 0));
        }
        break;
      case "ailments":
        this.enter("supplies", PAUSE_MS.supplies + (applyAilments(world) ? PAUSE_MS.wounds : 0));
        break;
      case "supplies":
        this.enter("handover", PAUSE_MS.handover);
        world.events.emit("caseDrop", this.round < 0 ? undefined : dropCrate(world));
        break;
      case "handover":
        this.begin();
        break;
      case "cheering":
        this.enter("over", Number.POSITIVE_INFINITY);
        world.events.emit("gameOver");
        break;
      case "over":
    }
  }

  private enter(phase: Phase, pause: number): void {
    this.phase = phase;
    this.pause = pause;
  }

  /** Lets one hog die, or else shows the wounds. Says whether there was anything to do. */
  private countWounds(): boolean {
    const { world } = this;
    const dead = world.hogs.find((hog) => hog.live && hog.health === 0 && !(hog.state & STATE.gstHHDeath));
    if (dead) startDying(dead, world);
    else if (settleWounds(world)) this.pause = this.phase === "playing" ? 0 : PAUSE_MS.wounds;
    else return false;
    return true;
  }

  private begin(): void {
    const { world } = this;
    const next = nextHog(world);
    if (!next) {
      this.enter("wounds", PAUSE_MS.wounds);
      return;
    }
    if (next.startsRound) this.round++;
    this.firstClan ??= next.hog.team.clan;
    if (this.hog) endPassingEffects(this.hog.team, world);
    this.switchTo(next.hog);
    next.hog.state &= ~STATE.gstAttacked;
    next.hog.team.clan.lastTeam = next.hog.team.clan.teams.indexOf(next.hog.team);
    this.timeLeft = world.settings.TurnTime;
    this.readyTimeLeft = next.hog.level === 0 ? world.settings.Ready : 0;
    this.skipped = false;
    this.enter("playing", 0);
    if (!world.has("gfDisableWind")) world.wind = world.random.below(201) - 100;
    world.story.state.follow = { kind: "gear", id: next.hog.id };
    this.unannounced = true;
  }
}
