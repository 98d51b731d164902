import { JsonFile, type Warn } from "../json-file.ts";
import { addBlinks, addCastGlow, addLightning, addShakes, addSounds, addStageTurns } from "./effects.ts";
import { addEmitters } from "./emitters.ts";
import { addFilters } from "./filters.ts";
import { addFrames } from "./frames.ts";
import { addNumbers } from "./numbers.ts";
import { type Occasion, Production } from "./production.ts";
import { recipe as schema } from "./schema.ts";
import type { Score } from "./score.ts";
import { addSprites } from "./sprites.ts";

/** Fighters are moved before anything is aimed at them. */
const PARTS = [
  addCastGlow,
  addSprites,
  addNumbers,
  addFrames,
  addFilters,
  addBlinks,
  addShakes,
  addStageTurns,
  addLightning,
  addEmitters,
  addSounds,
];

export type Compile = (occasion: Occasion) => Score;

/**
 * Reads a battle animation in the format of Golden Sun HTML5, to be played any number of times.
 *
 * ```ts
 * const compile = readRecipe(text, "spells/comet_db.json", warn);
 * compile(occasion).playOn(timeline);
 * ```
 */
export function readRecipe(text: string, file: string, warn: Warn): Compile {
  const source = new JsonFile(text, file, warn);
  const recipe = source.read(schema);
  return (occasion) => {
    const production = new Production(recipe, source, occasion);
    for (const add of PARTS) add(production);
    production.score.close();
    return production.score;
  };
}
