// Where the author was in a mission, kept for as long as the tab lives, so that a reload goes back there.
import * as z from "zod/mini";
import type { Input } from "../../core/input.ts";

const VERSION = 1;
const variables = z.record(z.string(), z.string());
const input = z.custom<Input>((value) => typeof Object(value).kind === "string");

const PLACE = z.object({
  version: z.literal(VERSION),
  tick: z.int(),
  seed: z.int(),
  variables: z.object({ campaign: variables, mission: variables }),
  inputs: z.array(z.object({ input, landmark: z.string(), ms: z.number() })),
  /** The file in the editor, and the cursor's line. */
  editing: z.optional(z.object({ path: z.string(), line: z.int() })),
});

export type KeptPlace = Omit<z.infer<typeof PLACE>, "version">;

const keyOf = (mission: string) => `moonstage studio place ${mission}`;

/** Nothing if there is none that can be read. The studio then starts from the beginning. */
export function keptPlace(mission: string): KeptPlace | undefined {
  try {
    return PLACE.parse(JSON.parse(sessionStorage.getItem(keyOf(mission)) ?? ""));
  } catch {
    return undefined;
  }
}

export function keepPlace(mission: string, place: KeptPlace): void {
  try {
    sessionStorage.setItem(keyOf(mission), JSON.stringify({ version: VERSION, ...place }));
  } catch {
    // The page is closing, so there is nobody to tell that storage is full or blocked.
  }
}
