import { STATE } from "../../core/constants/flags.ts";
import { isUtility } from "./ammo.ts";
import { touch } from "./gears/contact.ts";
import type { Gear } from "./gears/gear.ts";
import { addCrate } from "./gears/props.ts";
import type { Hog } from "./hogs/hog.ts";
import type { World } from "./world.ts";

const TRIES = 400;
/** For the first half of the tries, a place must be this far from every hog. */
const CLEARANCE_PX = 90;

/** Stands a gear on free ground between two columns, and says whether there was any. */
export function placeAtRandom(gear: Gear, world: World, left = world.land.left, right = world.land.right): boolean {
  const { placing: random, hogs, gears } = world;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const x = left + random.below(right - left);
    const ledges = ledgesAt(gear, world, x);
    const y = ledges[random.below(ledges.length)];
    if (y === undefined) continue;
    const crowded = hogs.some(
      (hog) => hog.live && hog !== gear && Math.abs(hog.x - x) + Math.abs(hog.y - y) < CLEARANCE_PX,
    );
    if (crowded && attempt < TRIES / 2) continue;
    gear.moveTo(x, y);
    gear.placedByChance = true;
    gears.grid.add(gear);
    return true;
  }
  return false;
}

/** Gives a gear a random place, or deletes it if the land has none. */
export function placeOrRemove(gear: Gear, world: World, left?: number, right?: number): Gear | undefined {
  if (gear.live && placeAtRandom(gear, world, left, right)) return gear;
  world.gears.remove(gear);
  return undefined;
}

/** Places the hogs that the script has not, and scatters the mines and barrels that the settings ask for. */
export function populate(world: World): void {
  const { hogs, gears, settings } = world;
  for (const hog of hogs) if (!hog.placed && hog.live) placeHog(hog, world);
  const scatter = (count: number, add: () => Gear) => {
    for (let made = 0; made < count && placeOrRemove(add(), world); made++);
  };
  scatter(settings.MinesNum, () => gears.add("gtMine", 0, 0, { timer: world.mineFuse(), state: STATE.gsttmpFlag }));
  scatter(settings.Explosives, () => gears.add("gtExplosives", 0, 0));
}

/** With `gfDivideTeams`, each clan starts in its own strip of the field, if that has any room. */
function placeHog(hog: Hog, world: World): void {
  const { land, clans } = world;
  const width = Math.floor((land.right - land.left) / clans.length);
  const left = land.left + hog.team.clan.index * width;
  if (!world.has("gfDivideTeams") || !placeAtRandom(hog, world, left, left + width)) placeOrRemove(hog, world);
}

/** Between turns, drops a crate by the odds that the settings give. */
export function dropCrate(world: World): Gear | undefined {
  const { settings, random, ammoRules, gears } = world;
  if (settings.CaseFreq <= 0 || random.below(settings.CaseFreq) !== 0) return undefined;
  if (gears.all().filter((gear) => gear.crate).length >= settings.MaxCaseDrops) return undefined;
  if (random.below(100) < settings.HealthCaseProb) {
    return placeOrRemove(addCrate(world, 0, 0, { kind: "health" }, settings.HealthCaseAmount), world);
  }
  const ammo = ammoRules.draw(random, () => true);
  return ammo && placeOrRemove(addCrate(world, 0, 0, { kind: isUtility(ammo) ? "utility" : "ammo", ammo }), world);
}

/** Every height in a column at which the gear would stand on land, with room round it. */
function ledgesAt(gear: Gear, { land, waterLine }: World, x: number): number[] {
  const { radius } = gear;
  const ledges: number[] = [];
  let headroom = 0;
  for (let y = land.top; y < Math.min(waterLine, land.height); y++) {
    if (!land.firstIn(x - radius + 1, y, x + radius - 1, y)) {
      headroom++;
      continue;
    }
    if (headroom > 2 * radius && !touch(gear, x - radius + 1, y - 2 * radius, x + radius - 1, y - 1))
      ledges.push(y - radius);
    headroom = 0;
    // Solid ground hides no ledge, so pass through it by its middle column alone.
    while (land.isSolid(x, y + 1)) y++;
  }
  return ledges;
}
