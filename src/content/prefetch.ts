import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import type { FileSystem } from "./file-system.ts";
import { folderOf, joinPath } from "./paths.ts";
import type { LoadGroup } from "./remote.ts";
import { readText } from "./text.ts";
import { withPack } from "./zip.ts";

const STRING_LITERAL = /"([^"\n]{1,200})"|'([^'\n]{1,200})'/g;
const MAP = /\bMap\s*=\s*["']([^"'\n]{1,200})["']/g;
const MAP_FILES = ["mask.png", "map.png", "map.lua", "map.hwp"];
const THEME = /\bTheme\s*=\s*["']([^"'\n]{1,200})["']/g;
/** A folder with more scripts than this holds many missions, so the script's neighbours are not fetched. */
const MAX_SIBLINGS = 24;

/**
 * Fetches what a mission is likely to read, so that it seldom has to wait. Only the script and its pack must arrive:
 * the rest is a guess, and a file that does matter is named when the mission reads it.
 */
export async function prefetchMission(files: FileSystem, script: string, group: LoadGroup, limits: Limits) {
  const [packed] = await Promise.all([
    group.whenFetched(() => withPack(files, script, limits)),
    group.read(files, script),
  ]);
  const folder = folderOf(script);
  const seen = new Set<string>();

  async function follow(wanted: string): Promise<void> {
    try {
      const path = packed.find(wanted);
      if (path === undefined || seen.has(path)) return;
      seen.add(path);
      await group.read(packed, path);
      if (/\.lua$/i.test(path))
        await Promise.all(pathsNamedIn(readText(packed, path, limits) ?? "", folder).map(follow));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }

  // What a sibling names is not fetched: it may be another mission, with a map of its own.
  const fetchOnly = (path: string) => group.read(packed, path).catch(() => undefined);
  const siblings = files.list(folder).filter((path) => /\.(lua|json)$/i.test(path) && folderOf(path) === folder);
  await Promise.all([follow(script), ...(siblings.length <= MAX_SIBLINGS ? siblings.map(fetchOnly) : [])]);
}

/** Every path that a string in the source might stand for. */
export function pathsNamedIn(source: string, folder: string): string[] {
  const literals = new Set(Array.from(source.matchAll(STRING_LITERAL), (match) => match[1] ?? match[2] ?? ""));
  const valuesOf = (setting: RegExp) => Array.from(source.matchAll(setting), (match) => match[1]);
  return [
    ...[...literals].flatMap((text) => [text, joinPath(folder, text)]),
    ...valuesOf(MAP).flatMap((map) => MAP_FILES.map((file) => `Maps/${map}/${file}`)),
    ...valuesOf(THEME).map((theme) => `Themes/${theme}/theme.cfg`),
  ];
}
