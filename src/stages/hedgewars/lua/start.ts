import { Fault } from "../../../base/fault.ts";
import { Random } from "../../../base/random.ts";
import { MAP_GENERATORS } from "../../../core/constants/names.ts";
import type { AmmoStore } from "../ammo.ts";
import { landFromMap, landFromPoints, landFromSeed } from "../land/build.ts";
import type { Land } from "../land/land.ts";
import { loadMap, themePictures } from "../land/maps.ts";
import { startModes } from "../modes.ts";
import { populate } from "../placing.ts";
import type { CallScript } from "./callbacks.ts";
import type { WorldContext } from "./context.ts";
import { readSettings, writeLandGlobals, writeTeamGlobals } from "./globals.ts";

/** All that comes between the script's top level and the first tick. */
export function startGame(context: WorldContext, call: CallScript): void {
  const { world, seed } = context;
  call("onGameInit");
  readSettings(context);
  world.random = new Random(`world ${seed} ${world.settings.Seed}`);
  world.placing = new Random(`places ${seed} ${world.settings.Seed}`);
  runMapScript(context);

  call("onAmmoStoreInit");
  handOutAmmo(context, call);
  for (const { x, y, brush, mark } of [...context.drawing]) {
    if (brush) break;
    call("onSpecialPoint", x, y, mark ?? 0);
  }
  startModes(world);
  world.setLand(buildLand(context));
  for (const name of themePictures(world.settings.Theme)) context.pictures.add(name, () => ({ kind: "picture", name }));
  writeLandGlobals(context);
  writeTeamGlobals(context);
  populate(world);
  call("onGameStart");
}

/** A map's script runs too late for `onGameInit`. The callbacks that it defines replace the mission's. */
function runMapScript({ world, files, scripts, script }: WorldContext): void {
  const mapScript = world.settings.Map && files.find(`Maps/${world.settings.Map}/map.lua`);
  if (!mapScript || mapScript === files.find(script)) return;
  files.mountPackOf(mapScript);
  scripts.run(mapScript);
}

function buildLand({ world, files, limits, drawing, script }: WorldContext): Land {
  const { Map: name, MapGen, MapFeatureSize } = world.settings;
  try {
    if (name) return landFromMap(loadMap(files, name, limits, world.ground), limits);
    // A script with no hogs has no use for an island.
    const drawn = MAP_GENERATORS[MapGen] === "mgDrawn" || world.hogs.length === 0;
    if (drawn) return landFromPoints(drawing, world.ground, limits);
    return landFromSeed(world.random, MapFeatureSize, world.ground, limits);
  } catch (error) {
    throw error instanceof Fault && !error.place ? new Fault(error.reason, { file: script }) : error;
  }
}

/** Each team gets a store, or each clan, or each hog. `onNewAmmoStore` may change the rules before each is filled. */
function handOutAmmo({ world }: WorldContext, call: CallScript): void {
  const newStore = (teamIndex: number, hogIndex: number): AmmoStore => {
    call("onNewAmmoStore", teamIndex, hogIndex);
    return world.ammoRules.newStore();
  };
  const perHog = world.has("gfPerHogAmmo");
  for (const team of world.teams) {
    const shared = world.has("gfSharedAmmo") ? team.clan.teams[0]?.ammo : undefined;
    team.ammo = perHog ? undefined : (shared ?? newStore(team.index, -1));
    for (const [index, hog] of team.hogs.entries()) hog.ammo = team.ammo ?? newStore(team.index, index);
  }
}
