import { EXPLOSION_FLAG, MESSAGE } from "../../../core/constants/flags.ts";
import { CAPTION_GROUPS } from "../../../core/constants/names.ts";
import { INFINITE_AMMO, isUtility } from "../ammo.ts";
import { showHealthChange } from "../damage.ts";
import { explode } from "../explosion.ts";
import type { CrateContent, Gear } from "../gears/gear.ts";
import type { GridTest } from "../gears/grid.ts";
import type { Hog } from "../hogs/hog.ts";
import { distance } from "../weapons/blows.ts";
import { ammoName } from "../weapons/catalog.ts";
import type { World } from "../world.ts";

const REACH_PX = 36;
const { EXPLAutoSound, EXPLNoDamage, EXPLPoisoned } = EXPLOSION_FLAG;

const isInReach: GridTest<Hog> = (gear, hog) =>
  gear.crate !== undefined && !(gear.message & MESSAGE.gmDestroy) && distance(gear, hog) < REACH_PX;

/** Opens a crate that the hog has come to. In `onGearDelete`, scripts know an opened crate by its `gmDestroy` flag. */
export function pickUp(hog: Hog, world: World): void {
  const { x, y } = hog;
  const crate = world.gears.grid.find(x - REACH_PX, y - REACH_PX, x + REACH_PX, y + REACH_PX, hog, isInReach);
  if (!crate?.crate) return;
  world.gears.removeSoon(crate);
  const { kind, fake } = crate.crate;
  if (fake) openFake(crate, fake, world);
  else if (kind === "health") heal(hog, crate.health, world);
  else supply(hog, crate.crate, world);
}

function openFake(crate: Gear, { explodes, poisons }: NonNullable<CrateContent["fake"]>, world: World): void {
  const flags = EXPLAutoSound | (explodes ? 0 : EXPLNoDamage) | (poisons ? EXPLPoisoned : 0);
  if (explodes || poisons) explode(world, Math.floor(crate.x), Math.floor(crate.y), crate.boom, flags);
  else world.story.addEffect("vgtSmokeWhite", crate.x, crate.y, 800);
}

function heal(hog: Hog, health: number, world: World): void {
  hog.health += health;
  hog.effects.hePoisoned = 0;
  showHealthChange(hog, world, health);
  announce(hog, `+${health}`, world);
}

function supply(hog: Hog, content: CrateContent, world: World): void {
  const { ammoRules, random } = world;
  const type = content.ammo ?? ammoRules.draw(random, (each) => isUtility(each) === (content.kind === "utility"));
  if (!type) return;
  const amount = content.amount ?? ammoRules.byType[type].inCrate;
  hog.ammo.add(type, amount);
  announce(hog, `${ammoName(type)} (${amount >= INFINITE_AMMO ? "∞" : `+${amount}`})`, world);
}

function announce(hog: Hog, text: string, { story }: World): void {
  story.play({ sound: "sndShotgunReload" });
  story.caption(text, { color: hog.team.clan.color, group: CAPTION_GROUPS.indexOf("capgrpAmmoinfo") });
}
