import { STATE } from "../../../core/constants/flags.ts";
import type { Gear } from "../gears/gear.ts";
import type { Hog } from "./hog.ts";

/** The least speed at which a hog moves what it hits, when thrown and when jumping. */
const SHOVES_AT = { thrown: 0.03, jumping: 0.4 };
/** A shoved gear gets all the hog's speed along the blow, and this share of its speed across it. */
const SHARE_ACROSS = 0.5;
const REACH_PX = 2;

/** Knocks away the gear that is against a hog's left (-1) or right (1) side. Says whether the way is now clear. */
export function shoveAside(hog: Hog, side: number): boolean {
  const x = Math.floor(hog.x) + side * hog.radius;
  const y = Math.floor(hog.y);
  if (!fastEnough(hog, hog.dx) || hog.world.land.firstIn(x, y - hog.radius + 1, x, y + hog.radius - 1)) return false;
  return shove(hog, (other) => other.x > hog.x === side > 0, hog.dx, hog.dy * SHARE_ACROSS);
}

/** The same for the gear that is over (-1) or under (1) it. */
export function shoveUpOrDown(hog: Hog, way: number): boolean {
  const x = Math.floor(hog.x);
  const y = Math.floor(hog.y) + way * hog.radius;
  if (!fastEnough(hog, hog.dy) || hog.world.land.firstIn(x - hog.radius + 1, y, x + hog.radius - 1, y)) return false;
  return shove(hog, (other) => other.y > hog.y === way > 0, hog.dx * SHARE_ACROSS, hog.dy);
}

function fastEnough(hog: Hog, speed: number): boolean {
  return Math.abs(speed) >= (hog.state & STATE.gstHHJumping ? SHOVES_AT.jumping : SHOVES_AT.thrown);
}

function shove(hog: Hog, isAhead: (other: Gear) => boolean, dx: number, dy: number): boolean {
  const { gears } = hog.world;
  const other = gears.grid
    .near(hog.x, hog.y, hog.radius + REACH_PX)
    .find((other) => other !== hog && isAhead(other) && givesWay(other) && touches(hog, other));
  if (!other) return false;
  gears.dislodge(other);
  other.setVelocity(dx, dy);
  other.state |= STATE.gstMoving;
  return true;
}

/** A barrel gives way only once it lies on its side. */
function givesWay({ type, state }: Gear): boolean {
  if (type === "gtExplosives") return (state & STATE.gsttmpFlag) !== 0;
  return (type === "gtHedgehog" || type === "gtMine") && !(state & STATE.gstNotKickable);
}

function touches(hog: Hog, other: Gear): boolean {
  const dx = Math.floor(hog.x) - Math.floor(other.x);
  const dy = Math.floor(hog.y) - Math.floor(other.y);
  const reach = hog.radius + other.radius + REACH_PX;
  return dx * dx + dy * dy <= reach * reach;
}
