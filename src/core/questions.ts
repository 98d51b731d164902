import type { Happening } from "./state.ts";

/** The option that was picked, counted from 1, by `questionKey`. */
export type Answers = Record<string, number>;

/** Tells a choice from every other in its mission, and is the same in every run. */
export function questionKey({ place, text, options }: Extract<Happening, { kind: "prompt" }>): string {
  return JSON.stringify([place?.file, place?.line, text, ...options]);
}
