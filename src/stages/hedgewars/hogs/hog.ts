import type { AmmoType } from "../../../core/constants/names.ts";
import { AmmoStore } from "../ammo.ts";
import { LEVEL } from "../control/aim.ts";
import { Gear } from "../gears/gear.ts";
import type { Pose } from "../snapshot.ts";
import type { Team } from "../teams.ts";
import type { World } from "../world.ts";

export class Hog extends Gear {
  override angle = LEVEL;
  hat = "NoHat";
  /** 0 for a player's hog, and 1 (best) to 5 for the computer's. */
  level = 0;
  /** What it starts with, and is resurrected with. */
  fullHealth = 0;
  /** With `gfKarma`, the wounds that it has dealt. It takes them with its own, but they do not end its turn. */
  karma = 0;
  hidden = false;
  /** False until the script or the world has given it a place. */
  placed = false;
  readonly effects = {
    heInvulnerable: 0,
    heResurrectable: 0,
    hePoisoned: 0,
    heResurrected: 0,
    heFrozen: 0,
    heArtillery: 0,
  };
  /** Shared with its team or clan, unless each hog has its own. */
  ammo = new AmmoStore();
  weapon: AmmoType = "amNothing";
  /** The ms before it can take another step or jump. */
  pause = 0;
  blocked = false;
  pose: Pose = "idle";
  poseSince = 0;

  constructor(
    world: World,
    readonly team: Team,
    override name: string,
  ) {
    super(world, world.gears.nextId(), "gtHedgehog", world.kindOf("gtHedgehog"));
  }

  override moveTo(x: number, y: number): void {
    super.moveTo(x, y);
    this.placed = true;
  }

  setPose(pose: Pose): void {
    if (pose === this.pose) return;
    this.pose = pose;
    this.poseSince = this.world.story.tick;
  }
}
