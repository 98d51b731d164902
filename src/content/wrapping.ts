// Finds the content among all that comes in a zip or a dropped folder.
import { normalizePath } from "./paths.ts";

/** Folders that mean something at the root, so a zip that holds only one of them is not wrapped in it. */
const DATA_FOLDER = /^(Forts|Graphics|Locale|Maps|Missions|Music|Names|Scripts|Sounds|Themes)$/i;
const CAMPAIGN_PATH = /(^|\/)(Missions\/Campaign\/[^/]+\/)?campaign\.ini$/i;
const DOCUMENT = /\.(txt|md|pdf|rtf|docx?|odt|html?|url|nfo)$|(^|\/)[^./]+$/i;
/** What Finder and Explorer leave behind. */
const LEFT_BY_SYSTEM = /^(__MACOSX|Thumbs\.db|desktop\.ini)$/i;
/** Never content: `.git`, `.env` and the like must not be read, served or published with a campaign. */
export const PRIVATE_NAME = /^\.|^node_modules$/;

export function isContentPath(path: string): boolean {
  return normalizePath(path)
    .split("/")
    .every((name) => !PRIVATE_NAME.test(name) && !LEFT_BY_SYSTEM.test(name));
}

/** The folder to take as the root. What lies beside a campaign's folder, such as a README, does not count. */
export function wrappingFolder(paths: readonly string[]): string {
  const campaigns = paths.filter((path) => CAMPAIGN_PATH.test(path));
  if (campaigns.length > 0) return sharedStart(campaigns.map((path) => path.replace(CAMPAIGN_PATH, "").split("/")));
  // Folders such as Maps count only at the root, so documents beside their wrapping folder must not hold it back.
  const counted = paths.some(isInDataFolder)
    ? paths.filter((path) => isInDataFolder(path) || !DOCUMENT.test(path))
    : paths;
  return sharedStart(counted.map(foldersAboveData));
}

function foldersOf(path: string): string[] {
  return path.split("/").slice(0, -1);
}

function isInDataFolder(path: string): boolean {
  return foldersOf(path).some((folder) => DATA_FOLDER.test(folder));
}

function foldersAboveData(path: string): string[] {
  const folders = foldersOf(path);
  const data = folders.findIndex((folder) => DATA_FOLDER.test(folder));
  return data < 0 ? folders : folders.slice(0, data);
}

function sharedStart(paths: string[][]): string {
  const [first = []] = paths;
  const end = first.findIndex((folder, depth) => paths.some((path) => path[depth] !== folder));
  return (end < 0 ? first : first.slice(0, end)).join("/");
}
