import type { AmmoType, SPRITES } from "../../core/constants/names.ts";
import type { Gear } from "./gears/gear.ts";
import type { Hog } from "./hogs/hog.ts";

/** What happens in the world, with what a listener is told. */
export interface WorldEvents {
  gearAdd: [gear: Gear];
  /** The gear can still be looked up. */
  gearDelete: [gear: Gear];
  gearDamage: [gear: Gear, damage: number];
  /** `effect` is the id of the puff in which it comes back. */
  gearResurrect: [hog: Hog, effect: number];
  gearWaterSkip: [gear: Gear];
  hogHide: [hog: Hog];
  hogRestore: [hog: Hog];
  /** Also when the attack comes to nothing. */
  hogAttack: [weapon: AmmoType];
  usedAmmo: [weapon: AmmoType];
  /** The player has switched away from this hog. */
  hogSwitch: [hog: Hog];
  /** A girder or a rubber band has become land. */
  placement: [sprite: (typeof SPRITES)[number], frame: number, x: number, y: number];
  newTurn: [];
  endTurn: [];
  skipTurn: [];
  /** The moment between turns at which a crate may drop, with the crate if one did. */
  caseDrop: [crate: Gear | undefined];
  suddenDeath: [];
  /** The winning clan, or -1 for a draw. */
  gameResult: [clan: number];
  /** The pause after the result, or after `EndGame`, is over. */
  gameOver: [];
}

type Listener<Name extends keyof WorldEvents> = (...details: WorldEvents[Name]) => void;

export class Events {
  private readonly listeners: { [Name in keyof WorldEvents]?: Listener<Name>[] } = {};

  on<Name extends keyof WorldEvents>(name: Name, listener: Listener<Name>): void {
    const listeners: { [Key in Name]?: Listener<Key>[] } = this.listeners;
    listeners[name] = [...(listeners[name] ?? []), listener];
  }

  emit<Name extends keyof WorldEvents>(name: Name, ...details: WorldEvents[Name]): void {
    for (const listener of this.listeners[name] ?? []) listener(...details);
  }
}
