/** What the studio's page and its server agree on. */

/** The server puts this header on the catalog, to say that the opened folder can be written. */
export const STUDIO_HEADER = "x-moonstage-studio";
/** A stream of events, each a `Listing` in JSON: one at once, and one after each change. */
export const CHANGES_PATH = "studio/changes";
/** `PUT` a file below this, with `If-Match` and the SHA-256 of what it replaces, or with `If-None-Match: *`. */
export const FILES_PATH = "studio/files/";

/** Each file of the opened folder, with a stamp that changes when it does. */
export type Listing = [path: string, stamp: string][];

export const TEXT_FILE = /\.(lua|ini|json|cfg|txt|md|[ct]sv)$/i;
/** A recorded test may be made, but it is never read back or replaced. */
export const TEST_FILE = /^test\/[^/]+\.spec\.js$/;
/** Hidden and installed files are no part of a campaign, and no system takes every one of these letters in a name. */
const BAD_PART = /^\.|^node_modules$|^$|[\\<>:"|?*\p{Cc}]|[ .]$/iu;

/** Why the studio will not write to a path, if it will not. */
export function refusal(path: string): string | undefined {
  if (path.split("/").some((part) => BAD_PART.test(part))) return "this is not a plain path inside the opened folder";
  if (TEXT_FILE.test(path) || TEST_FILE.test(path)) return undefined;
  return "the studio writes only .lua, .ini, .json, .cfg, .txt, .md, .csv and .tsv files";
}
