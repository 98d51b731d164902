import { JsonFile } from "../json-file.ts";
import type { Warn } from "../messages.ts";
import { type CompileOptions, Compiler } from "./compiler.ts";
import { addBlinks, addCastGlow, addLightning, addShakes, addSounds, addStageTurns } from "./effects.ts";
import { addEmitters } from "./emitters.ts";
import { addFilters } from "./filters.ts";
import { addFrames } from "./frames.ts";
import { addNumbers } from "./numbers.ts";
import type { Schedule } from "./schedule.ts";
import { recipe as schema } from "./schema.ts";
import { addSprites } from "./sprites.ts";

/** In this order, so that lightning and particles can aim at where the tweens have moved a fighter. */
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

/**
 * Reads a battle animation in the format of Golden Sun HTML5, to be played any number of times.
 *
 * ```ts
 * const compile = readRecipe(text, "spells/comet_db.json", warn);
 * compile(options).playOn(timeline);
 * ```
 */
export function readRecipe(text: string, file: string, warn: Warn): (options: CompileOptions) => Schedule {
  const source = new JsonFile(text, file, warn);
  const recipe = source.read(schema);
  return (options) => {
    const compiler = new Compiler(recipe, source, options);
    for (const add of PARTS) add(compiler);
    compiler.schedule.close();
    return compiler.schedule;
  };
}
