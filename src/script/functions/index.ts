import type { StageContext } from "../context.ts";
import type { Topic } from "../declare.ts";
import { ACTORS } from "./actors.ts";
import { NUMBERS } from "./numbers.ts";
import { SCREEN } from "./screen.ts";
import { SCRIPTING } from "./scripting.ts";
import { SOUND } from "./sound.ts";
import { VISUAL_GEARS } from "./visual-gears.ts";

/** The functions that work on any stage. They are all that Animate needs. */
export const STAGE_TOPICS: readonly Topic<StageContext>[] = [ACTORS, SCREEN, VISUAL_GEARS, SOUND, SCRIPTING, NUMBERS];
