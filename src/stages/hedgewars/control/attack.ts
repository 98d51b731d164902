import { MESSAGE, STATE } from "../../../core/constants/flags.ts";
import type { AmmoType } from "../../../core/constants/names.ts";
import type { Point } from "../../../core/timeline/particles.ts";
import type { Gear } from "../gears/gear.ts";
import type { Hog } from "../hogs/hog.ts";
import { mayTarget } from "../weapons/building.ts";
import { ammoName, type Weapon, weaponInfo } from "../weapons/catalog.ts";
import { OPENS_AT_SPEED } from "../weapons/parachute.ts";
import type { World } from "../world.ts";
import { FULL_POWER } from "./aim.ts";
import { mayUse } from "./choice.ts";
import { launchValues } from "./launch.ts";

const { gstAttacking, gstAttacked, gstMoving } = STATE;

/** With `gfInfAttack`, a hog may attack again after this long. */
const REARM_MS = 100;

interface Use {
  hog: Hog;
  type: AmmoType;
  weapon: Weapon;
}

/** An attack, from the press of the key to the retreat. */
export class Attack {
  /** The gear that moves the hog and takes its keys, such as an open parachute. */
  tool?: Gear;
  toolSince = 0;
  /** The hog has another shot, and waits for the last one's effects to end. */
  betweenShots = false;
  /** The use whose tool is still at work. */
  private pending?: Use;
  /** A weapon of several shots, between its first and its last. */
  private partlyFired?: Use & { shotsLeft: number };
  private rearm?: { hog: Hog; tick: number };

  constructor(private readonly world: World) {}

  /** Whether the hog must keep the weapon that it has. */
  isCommitted(hog: Hog): boolean {
    return (hog.state & (gstAttacking | gstAttacked)) !== 0 || this.hasShotsLeft(hog);
  }

  hasShotsLeft(hog: Hog): boolean {
    return this.partlyFired?.hog === hog;
  }

  /** Charges or fires, as the hog's message says. */
  obey(hog: Hog): void {
    const held = (hog.message & MESSAGE.gmAttack) !== 0;
    const opensChute = hog.weapon === "amParachute" && hog.dy > OPENS_AT_SPEED && !(hog.state & gstAttacked);
    if (!held && !opensChute && hog.power === 0) return;
    const weapon = this.readyWeapon(hog);
    if (weapon?.trigger === "charge" && hog.power < FULL_POWER) {
      if (hog.power++ === 0) this.world.story.play({ sound: "sndThrowPowerUp" });
      hog.state |= gstAttacking;
      hog.setPose("idle");
      if (held) return;
    }
    const type = hog.weapon;
    hog.message &= ~MESSAGE.gmAttack;
    hog.state &= ~gstAttacking;
    if (weapon && weapon.trigger !== "target") this.fire({ hog, type, weapon });
    else if (type !== "amNothing" && !weaponInfo(type)) this.refuseUnavailable(type);
    hog.power = 0;
    this.world.events.emit("hogAttack", type);
  }

  /** Uses a weapon that is pointed at a place. */
  point(hog: Hog, place: Point): void {
    const type = hog.weapon;
    const weapon = this.readyWeapon(hog);
    if (weapon?.trigger !== "target") return;
    if (mayTarget(hog, place, this.world)) this.fire({ hog, type, weapon }, place);
    else {
      this.world.story.addEffect("vgtNoPlaceWarn", place.x, place.y, 600);
      this.world.story.play({ sound: "sndDenied" });
    }
    this.world.events.emit("hogAttack", type);
  }

  /** Makes a gear the `tool`. */
  wield(tool: Gear): void {
    this.tool = tool;
    this.toolSince = this.world.story.tick;
  }

  step(): void {
    const { tool, pending, rearm } = this;
    if (tool && !tool.live) this.tool = undefined;
    // A utility's ammo is spent at once, and a weapon's when its tool is gone.
    if (pending && (!this.tool || pending.weapon.retreatMs === undefined)) {
      this.pending = undefined;
      this.finish(pending);
    }
    if (rearm && this.world.story.tick >= rearm.tick) {
      rearm.hog.state &= ~gstAttacked;
      this.rearm = undefined;
    }
  }

  /** Shots that are left over are lost. */
  endTurn(): void {
    const { partlyFired } = this;
    this.partlyFired = undefined;
    if (partlyFired) this.spend(partlyFired);
  }

  private readyWeapon(hog: Hog): Weapon | undefined {
    const weapon = weaponInfo(hog.weapon);
    const steady = weapon?.inAir || !(hog.state & gstMoving);
    return steady && !(hog.state & gstAttacked) && mayUse(hog, hog.weapon, this.world) ? weapon : undefined;
  }

  private refuseUnavailable(type: AmmoType): void {
    this.world.story.play({ sound: "sndDenied" });
    this.world.story.warn("unsimulated", `the weapon ${ammoName(type)} is not simulated`);
  }

  private fire(use: Use, place?: Point): void {
    const { world } = this;
    const { hog, type, weapon } = use;
    if (weapon.sound) world.story.play({ sound: weapon.sound });
    if (weapon.gear) {
      const { x, y, ...values } = { ...launchValues(hog, weapon, hog), ...place };
      const fuse = weapon.fused ? hog.ammo.fuse(type) : weapon.gear === "gtMine" ? world.mineFuse() : undefined;
      const gear = world.gears.add(weapon.gear, x, y, { ...values, ...(fuse !== undefined && { timer: fuse }) });
      if (weapon.trigger === "charge") world.story.state.follow = { kind: "gear", id: gear.id };
      if (weapon.wielded) {
        hog.state |= gstAttacking;
        this.wield(gear);
        this.pending = use;
        return;
      }
    } else {
      world.turn.skip();
    }
    this.finish(use);
  }

  private finish(use: Use): void {
    const { world } = this;
    const { hog, weapon } = use;
    const inControl = world.hogControl.hog === hog;
    const shotsLeft = (this.partlyFired?.hog === hog ? this.partlyFired.shotsLeft : (weapon.shots ?? 1)) - 1;
    hog.state &= ~gstAttacking;
    if (world.has("gfMultiWeapon") && weapon.retreatMs !== undefined) return;
    this.partlyFired = shotsLeft > 0 ? { ...use, shotsLeft } : undefined;
    this.betweenShots = shotsLeft > 0 && inControl;
    if (this.partlyFired) return;

    this.spend(use);
    if (weapon.retreatMs === undefined || !inControl) return;
    if (world.has("gfInfAttack")) {
      hog.state |= gstAttacked;
      this.rearm = { hog, tick: world.story.tick + REARM_MS };
    } else {
      world.turn.readyTimeLeft = 0;
      world.turn.retreat(Math.floor((weapon.retreatMs * world.settings.GetAwayTime) / 100));
    }
  }

  private spend({ hog, type }: Use): void {
    this.world.events.emit("usedAmmo", type);
    hog.ammo.add(type, -1);
    if (hog.weapon === type && hog.ammo.count(type) === 0) hog.weapon = "amNothing";
  }
}
