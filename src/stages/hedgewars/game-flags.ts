import { GAME_FLAG } from "../../core/constants/flags.ts";
import type { World } from "./world.ts";

export type GameFlag = keyof typeof GAME_FLAG;

/** When each flag is looked at. As in Hedgewars, it is too late to set a `start` flag once the land is made. */
const TAKES_EFFECT: Record<GameFlag, "always" | "start" | "never"> = {
  gfAISurvival: "always",
  gfArtillery: "start",
  gfBorder: "start",
  gfBottomBorder: "start",
  // Our land has no girders or objects to leave out.
  gfDisableGirders: "always",
  gfDisableLandObjects: "always",
  gfDisableWind: "always",
  gfDivideTeams: "start",
  gfInfAttack: "always",
  gfInvulnerable: "start",
  gfKarma: "always",
  gfKing: "start",
  gfLaserSight: "always",
  gfLowGravity: "start",
  gfMoreWind: "always",
  gfMultiWeapon: "always",
  gfOneClanMode: "always",
  gfPerHogAmmo: "start",
  gfPlaceHog: "never",
  gfRandomOrder: "never",
  gfResetHealth: "always",
  gfResetWeps: "always",
  gfSharedAmmo: "start",
  gfShoppaBorder: "never",
  gfSolidLand: "start",
  gfSwitchHog: "always",
  gfTagTeam: "always",
  gfVampiric: "always",
};

/** Sets the flags, and warns once of each new one that will do nothing. */
export function setGameFlags(world: World, flags: number): void {
  const { settings, story, land } = world;
  const added = flags & ~settings.GameFlags;
  settings.GameFlags = flags;
  for (const [name, when] of Object.entries(TAKES_EFFECT)) {
    if (!(added & GAME_FLAG[name as GameFlag])) continue;
    if (when === "never") story.warn("unsimulated", `the game flag ${name} is not simulated`);
    if (when === "start" && land.width > 0) story.warn("argument", `${name} is set too late: set it in onGameInit`);
  }
}
