import { flag, numberWhere } from "../../base/schemas.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import { propertyAt } from "../../core/timeline/sample.ts";
import { readRecipe } from "../../importers/recipe/index.ts";
import type { Fighter } from "../../importers/recipe/layout.ts";
import type { Schedule } from "../../importers/recipe/schedule.ts";
import type { LuaValue } from "../../vm/values.ts";
import type { DirectEngine } from "../direct/engine.ts";
import type { Natives } from "../direct/natives.ts";
import { color, options, read, targetId } from "../direct/read.ts";
import { targets } from "../direct/schemas.ts";
import { playAfter } from "../direct/sound.ts";
import { RecipeAssets } from "./assets.ts";
import { opener } from "./open.ts";

const USUAL_ELEMENT = 0x7cc4ff;

const recipeOptions = options({
  allies: targets,
  others: targets,
  element: color,
  scale: numberWhere((value) => value >= 0.1 && value <= 10, "a number from 0.1 to 10"),
  dodged: flag,
  noEffect: flag,
  wait: flag,
});

export interface OpenRecipe {
  compile: ReturnType<typeof readRecipe>;
  assets: RecipeAssets;
}

export function recipeNatives(direct: DirectEngine): Natives {
  const { context, timeline, places } = direct;
  const open = opener(direct, "recipe", direct.recipes, (source, file, warn) => ({
    compile: readRecipe(source, file, warn),
    assets: new RecipeAssets(context, file),
  }));

  function fightersOf(ids: TargetId[] = []): Fighter[] {
    return [...new Set(ids)].flatMap((id) => {
      const place = places.placeOf(id);
      return place ? { id, ...place } : [];
    });
  }

  function facesLeft(id: TargetId): boolean {
    return typeof id === "number" ? !!context.stage.actor(id)?.facingLeft : propertyAt(timeline, id, "flipX");
  }

  return {
    recipe(who, path, whom, settings) {
      const casterId = read(targetId, who, "the caster");
      const aimedAt = fightersOf(whom === undefined ? [casterId] : read(targets, whom, "the targets"));
      const given = settings === undefined ? {} : read(recipeOptions, settings, "the options");
      const { scale = 1, element = USUAL_ELEMENT, dodged = false, noEffect = false } = given;
      const { compile, assets } = open(path);
      const [caster] = fightersOf([casterId]);
      if (!caster || aimedAt.length === 0) return 0;

      const [allies, others] = [fightersOf(given.allies), fightersOf(given.others)];
      const lineup = { caster, targets: aimedAt, allies, others, facingLeft: facesLeft(casterId), scale };
      const number = ++direct.recipesPlayed;
      const [prefix, seed] = [`#recipe ${number}`, direct.drawSeed()];
      return play(direct, number, compile({ lineup, assets, live: timeline, prefix, seed, element, dodged, noEffect }));
    },
  };
}

/** Returns how long it takes, and a function that cuts it short. */
function play(direct: DirectEngine, number: number, recipe: Schedule): LuaValue[] {
  const { context, timeline, delayedSounds } = direct;
  recipe.playOn(timeline);
  for (const { tick, cue } of recipe.sounds)
    playAfter(direct, tick - timeline.now, { kind: "cue", cue, recipe: number });
  const stop = context.vm.createFunction(() => {
    delayedSounds.drop((sound) => sound.kind === "cue" && sound.recipe === number);
    if (timeline.now < recipe.end) recipe.undoOn(timeline);
    return undefined;
  });
  return [recipe.end - timeline.now, stop];
}
