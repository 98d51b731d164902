import { EXPLOSION_FLAG, STATE } from "../../core/constants/flags.ts";
import { clamp } from "../../core/timeline/math.ts";
import { hurt } from "./damage.ts";
import type { Gear } from "./gears/gear.ts";
import { Hog } from "./hogs/hog.ts";
import type { World } from "./world.ts";

const { EXPLAutoSound, EXPLDontDraw, EXPLDoNotTouchAny, EXPLDoNotTouchHH, EXPLNoDamage, EXPLNoGfx, EXPLPoisoned } =
  EXPLOSION_FLAG;

/** The speed that a blast gives, along each axis, to a gear of density 1. */
const THROW = { least: 0.03, perDamage: 0.015 };
/** The upward speed that a grave gets for each point of damage. */
const GRAVE_HOP = 0.004;
const BIG_RADIUS = 50;
/** It covers the largest land, and bounds the rows that a crater has. */
const LARGEST_RADIUS = 32_768;
const POISON = 5;

const reachOf = (radius: number) => 2 * radius + 4;

/** The damage that a blast does `apart` px from its centre. It is not positive out of reach. */
export function blastForce(radius: number, apart: number): number {
  return Math.min(radius, (reachOf(radius) - apart) >> 1);
}

/** Digs a crater, and hurts and throws what is within about twice its radius. */
export function explode(world: World, x: number, y: number, size: number, flags: number = EXPLAutoSound): void {
  const { story, gears, land } = world;
  const radius = clamp(size, 0, LARGEST_RADIUS);
  if (flags & EXPLAutoSound) story.play({ sound: "sndExplosion" });
  if (!(flags & EXPLNoGfx))
    story.addEffect(radius > BIG_RADIUS ? "vgtBigExplosion" : "vgtExplosion", x, y, 600, { radius });

  for (const gear of gears.around(x, y, reachOf(radius))) {
    const [dx, dy] = [gear.x - x, gear.y - y];
    // A blast's reach is a diamond, though its force falls off in circles.
    if (Math.abs(dx) + Math.abs(dy) >= reachOf(radius)) continue;
    const force = blastForce(radius, Math.floor(Math.sqrt(dx * dx + dy * dy)));
    if (force > 0 && gear.live)
      hit(gear, world, world.scaleDamage(force, gear), dx > 0 ? 1 : -1, dy > 0 ? 1 : -1, flags);
  }
  if (flags & EXPLDontDraw) return;
  land.digCrater(x, y, radius);
  gears.wakeAround(x, y, radius + 1);
}

function hit(gear: Gear, world: World, damage: number, sideX: number, sideY: number, flags: number): void {
  if (gear.state & (STATE.gstNoDamage | STATE.gstDrowning)) return;
  if (gear.type === "gtGrave" && !(flags & EXPLDoNotTouchAny)) gear.setVelocity(gear.dx, -damage * GRAVE_HOP);
  if (!gear.kind.fragile) return;
  const isHog = gear instanceof Hog;
  if (!(flags & EXPLNoDamage)) hurt(gear, world, damage);
  if (isHog && flags & EXPLPoisoned && !gear.effects.heInvulnerable && !gear.effects.heFrozen)
    gear.effects.hePoisoned ||= POISON;
  if (gear.density === 0 || flags & EXPLDoNotTouchAny || (isHog && flags & EXPLDoNotTouchHH)) return;

  const speed = (THROW.least + damage * THROW.perDamage) / gear.density;
  gear.fling(gear.dx + sideX * speed, gear.dy + sideY * speed);
}
