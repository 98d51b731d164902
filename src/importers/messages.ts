import type { Place } from "../base/fault.ts";
import { nearest } from "../base/nearest.ts";

export type Warn = (message: string, place: Place) => void;

const LONGEST_QUOTE = 40;

/** Part of a user's text, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** The end of a message about a name that may be mistyped. */
export function hint(name: string, known: Iterable<string>): string {
  const match = nearest(name, known);
  return match === undefined ? "" : `; did you mean "${match}"?`;
}
