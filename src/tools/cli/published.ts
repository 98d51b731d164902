import { campaignHome } from "../../content/opening.ts";
import { folderOf, pathBelow } from "../../content/paths.ts";
import { pathsNamedIn } from "../../content/prefetch.ts";
import { skimText } from "../../content/text.ts";
import type { Target } from "./node-files.ts";
import { MISSION_FILE } from "./site.ts";

/** The list of missions, and the terms that may have to go with the pictures and sounds. */
const CAMPAIGN_PAPERS = /(^|\/)(campaign\.ini|(licen[cs]e|copying|credits|authors)([-_][^/.]*)?(\.md)?)$/i;
/** The settings of npm and other tools, and tests with their results. They often hold paths on the author's machine. */
const TOOL_FILE =
  /(^|\/)((package|package-lock|npm-shrinkwrap|[jt]sconfig[^/]*|biome|deno|[^/]*\.config)\.json$|(test-results|(playwright|blob)-report|coverage|[^/]*-snapshots)\/)|^tests?\//i;

/**
 * Which of a target's own files go on a public site: the kinds that missions read, and any other file that `scripts` or
 * another published script names. The rest of an author's folder is private.
 */
export function publishedPaths({ name, files }: NonNullable<Target["own"]>, scripts: string[]): Set<string> {
  const find = (path: string) => files.find(pathBelow(campaignHome(name), path) ?? path) ?? [];
  const usual = files
    .list("")
    .filter((path) => (MISSION_FILE.test(path) || CAMPAIGN_PAPERS.test(path)) && !TOOL_FILE.test(path));
  const missions = new Set(scripts.flatMap(find));
  const published = new Set([...usual, ...missions]);
  for (const path of published) {
    if (!/\.lua$/i.test(path) && !missions.has(path)) continue;
    const source = skimText(files.read(path) ?? new Uint8Array());
    for (const named of pathsNamedIn(source, folderOf(path)).flatMap(find)) published.add(named);
  }
  return published;
}
