import { JsonFile } from "../json-file.ts";
import type { Warn } from "../messages.ts";
import { Compilation, type CompileOptions } from "./compilation.ts";
import { addBlinks, addCastGlow, addLightning, addShakes, addSounds, addStageTurns } from "./effects.ts";
import { addEmitters } from "./emitters.ts";
import { addFilters } from "./filters.ts";
import { addFrames } from "./frames.ts";
import { addNumbers } from "./numbers.ts";
import type { Schedule } from "./schedule.ts";
import { recipe as schema } from "./schema.ts";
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

export type Compile = (options: CompileOptions) => Schedule;

/**
 * Reads a battle animation in the format of Golden Sun HTML5, to be played any number of times.
 *
 * ```ts
 * const compile = readRecipe(text, "spells/comet_db.json", warn);
 * compile(options).playOn(timeline);
 * ```
 */
export function readRecipe(text: string, file: string, warn: Warn): Compile {
  const source = new JsonFile(text, file, warn);
  const recipe = source.read(schema);
  return (options) => {
    const compilation = new Compilation(recipe, source, options);
    for (const add of PARTS) add(compilation);
    compilation.schedule.close();
    return compilation.schedule;
  };
}
