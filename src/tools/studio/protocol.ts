/** What the studio's page and its server agree on. */

/**
 * Names the opened folder, on every answer of a server that can write it. The page sends it back, and the server
 * refuses a request that is meant for another folder: a tab may outlive its server, and the port be used again.
 */
export const STUDIO_HEADER = "x-moonstage-studio";
/** Gives a `Listing` to a request that accepts JSON. Otherwise it streams one at once, and one after each change. */
export const CHANGES_PATH = "studio/changes";
/**
 * `PUT` or `DELETE` a file below this, with `If-Match` and the SHA-256 of what it holds, or for a new file with
 * `If-None-Match: *`. Tests, which a site never serves, are read here too.
 */
export const FILES_PATH = "studio/files/";

/** Each file of the opened folder, with a stamp that changes when it does. */
export type Listing = [path: string, stamp: string][];

const TEXT_ENDINGS = "lua ini json cfg txt md csv tsv";
const PICTURE_ENDINGS = "png apng jpg jpeg webp svg gif avif bmp";
const SOUND_ENDINGS = "ogg oga opus mp3 m4a aac wav flac";
const endingIn = (endings: string) => new RegExp(`\\.(${endings.replaceAll(" ", "|")})$`, "i");

export const TEXT_FILE = endingIn(TEXT_ENDINGS);
export const PICTURE_FILE = endingIn(PICTURE_ENDINGS);
export const SOUND_FILE = endingIn(SOUND_ENDINGS);
/** A test may be made, read and deleted, but never replaced. */
export const TEST_FILE = /^test\/[^/]+\.spec\.js$/;
/** Hidden and installed files are no part of a campaign, and no system takes every one of these letters in a name. */
const BAD_PART = /^\.|^node_modules$|^$|[\\<>:"|?*\p{Cc}]|[ .]$/iu;

export const isMedia = (path: string) => PICTURE_FILE.test(path) || SOUND_FILE.test(path);
export const isStudioFile = (path: string) => TEXT_FILE.test(path) || TEST_FILE.test(path) || isMedia(path);

/** Why the studio will not write to a path, if it will not. */
export function refusal(path: string): string | undefined {
  if (path.split("/").some((part) => BAD_PART.test(part))) return "this is not a plain path inside the opened folder";
  if (isStudioFile(path)) return undefined;
  const endings = `${TEXT_ENDINGS} ${PICTURE_ENDINGS} ${SOUND_ENDINGS}`.replaceAll(" ", ", ");
  return `the studio writes only texts, pictures and sounds (${endings})`;
}
