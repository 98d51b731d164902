import fs from "node:fs";
import path from "node:path";
import { Fault, type Place } from "../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits } from "../../base/limits.ts";
import { CAMPAIGN_FILE } from "../../content/campaign.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { chooseSpelling, layered } from "../../content/mounts.ts";
import { campaignHome, type Opening, openingAt, openingOf, overData } from "../../content/opening.ts";
import { joinPath, normalizePath, pathBelow } from "../../content/paths.ts";
import { PRIVATE_NAME } from "../../content/wrapping.ts";
import { openArchive } from "../../content/zip.ts";
import { onDisk, pathInside } from "./disk.ts";
import { FolderListings, namesIn } from "./folder-listings.ts";

/** Shared, as a command may open one folder for each of its scripts. */
const listings = new FolderListings();

interface Found {
  /** The content path, as the disk spells it. */
  spelling: string;
  /** Where it is on disk, past any symbolic links. */
  real: string;
  stats: fs.Stats;
}

/** A folder on disk, as it is at each look-up. Symbolic links count only while they stay inside it. */
export function folderFiles(dir: string): FileSystem {
  const root = realPath(dir);
  const top: Found = { spelling: "", real: root, stats: fs.statSync(root) };
  if (!top.stats.isDirectory()) throw new Fault("this is not a folder", { file: dir });
  const lastRead = new Map<string, { stamp: string; bytes: Uint8Array }>();

  function enter(folder: Found, name: string): Found | undefined {
    try {
      const real = fs.realpathSync.native(path.join(folder.real, name));
      const inside = pathInside(root, real);
      if (inside === undefined || inside.split("/").some((part) => PRIVATE_NAME.test(part))) return undefined;
      return { spelling: joinPath(folder.spelling, name), real, stats: fs.statSync(real) };
    } catch {
      // A dangling or circular link.
      return undefined;
    }
  }

  function locate(wanted: string): Found | undefined {
    let found: Found | undefined = top;
    for (const part of normalizePath(wanted).split("/").filter(Boolean)) {
      const name: string | undefined = chooseSpelling(part, listings.spellings(found.real, part));
      found = name === undefined ? undefined : enter(found, name);
      if (!found) return undefined;
    }
    return found;
  }

  function locateFile(wanted: string): Found | undefined {
    const found = locate(wanted);
    return found?.stats.isFile() ? found : undefined;
  }

  function walk(folder: Found, above: readonly string[]): string[] {
    if (above.includes(folder.real)) return [];
    return namesIn(folder.real).flatMap((name) => {
      const found = enter(folder, name);
      if (!found) return [];
      return found.stats.isFile() ? [found.spelling] : walk(found, [...above, folder.real]);
    });
  }

  return {
    find: (wanted) => locateFile(wanted)?.spelling,
    read(wanted) {
      const found = locateFile(wanted);
      if (!found) return undefined;
      // An unchanged file gives the same array again, so what was decoded from it is still good.
      const stamp = [found.stats.ino, found.stats.size, found.stats.ctimeMs].join();
      const known = lastRead.get(found.real);
      if (known?.stamp === stamp) return known.bytes;
      const bytes = onDisk(found.spelling, () => fs.readFileSync(found.real));
      lastRead.set(found.real, { stamp, bytes });
      return bytes;
    },
    list(wanted) {
      const folder = locate(wanted);
      return folder ? walk(folder, []).sort() : [];
    },
  };
}

function realPath(file: string): string {
  return onDisk(file, () => fs.realpathSync.native(file));
}

/** A Hedgewars data folder under the `.hwp` packs at its top. Of two packs, the later name wins. */
export function dataFiles(dir: string, limits?: Partial<Limits>): FileSystem {
  const loose = folderFiles(dir);
  const names = onDisk(dir, () => fs.readdirSync(dir)).filter((name) => /\.hwp$/i.test(name));
  const packs = names.sort().flatMap((name) => {
    const bytes = loose.read(name);
    return bytes ? openArchive(bytes, path.join(dir, name), { ...DEFAULT_LIMITS, ...limits }).files : [];
  });
  return layered(...packs.reverse(), loose);
}

/** What a command was pointed at. `script` and `campaign` are paths in `files`. */
export interface Target extends Opening {
  files: FileSystem;
  /** The opened folder or zip without the data folder, and its name; absent for a target inside the data folder. */
  own?: { name: string; files: FileSystem };
  /** The opened folder on disk: the data folder for a target inside it, and for a zip the zip itself. */
  root: string;
  /** The path as the user would type it, for messages. */
  displayPath(contentPath: string): string;
}

/** The same place, with the path that the user would type. */
export function placeOnDisk(target: Target, place?: Place): Place | undefined {
  return place && { ...place, file: target.displayPath(place.file) };
}

export interface TargetOptions {
  data?: string;
  limits?: Partial<Limits>;
}

/** Opens a script, a campaign's folder, a zip or a script in one. docs/content.md says which files it can then read. */
export function openTarget(target: string, options: TargetOptions = {}): Target {
  const inZip = splitAtZip(target);
  const real = realPath(inZip?.zip ?? target);
  const isFolder = fs.statSync(real).isDirectory();
  const data =
    options.data === undefined ? undefined : { typed: options.data, files: dataFiles(options.data, options.limits) };
  const inData = (file: string) => (data?.files.find(file) ? path.join(data.typed, file) : file);

  function layerOver(own: FileSystem, name: string, root: string, typedRoot: string): Target {
    const displayPath = (file: string) => {
      const inner = [file, pathBelow(campaignHome(name), file)].find((inner) => inner && own.find(inner));
      return inner ? path.join(typedRoot, inner) : inData(file);
    };
    return { files: overData(own, name, data?.files), own: { name, files: own }, root, displayPath };
  }

  if (!isFolder && /\.(zip|hwp)$/i.test(real)) {
    const zip = inZip?.zip ?? target;
    const bytes = onDisk(zip, () => fs.readFileSync(real));
    const { name, files: own } = openArchive(bytes, zip, { ...DEFAULT_LIMITS, ...options.limits });
    const start = inZip ? openingAt(own, name, inZip.inner, target) : openingOf(own, name, zip);
    return { ...layerOver(own, name, real, zip), ...start };
  }

  if (!isFolder && path.basename(real).startsWith(".")) {
    throw new Fault("a file whose name starts with a dot is never mounted; rename it", { file: target });
  }
  const campaign = isFolder ? real : campaignAbove(real);
  if (isFolder && !holdsCampaign(real)) {
    const reason = `this folder has no ${CAMPAIGN_FILE}; name a campaign's folder, a zip or a script`;
    throw new Fault(reason, { file: target });
  }
  const opening = (root: string, place: string): Opening => {
    const contentPath = (file?: string) => file && joinPath(place, pathInside(root, file) ?? "");
    return { script: isFolder ? undefined : contentPath(real), campaign: contentPath(campaign) };
  };

  if (data && pathInside(realPath(data.typed), campaign ?? real)) {
    const root = realPath(data.typed);
    return { files: data.files, root, displayPath: inData, ...opening(root, "") };
  }
  const root = campaign ?? path.dirname(real);
  const name = path.basename(root);
  const typedRoot = path.join(target, path.relative(real, root));
  const start = opening(root, campaign ? campaignHome(name) : "");
  return { ...layerOver(folderFiles(root), name, root, typedRoot), ...start };
}

/** Parts a path such as `addon.hwp/Missions/raid.lua`, unless `addon.hwp` is a folder. */
function splitAtZip(target: string): { zip: string; inner: string } | undefined {
  const [, zip, inner] = /^(.+\.(?:zip|hwp))[\\/](.+\.lua)$/i.exec(target) ?? [];
  return zip && inner && fs.existsSync(zip) && fs.statSync(zip).isFile() ? { zip, inner } : undefined;
}

function holdsCampaign(folder: string): boolean {
  return folderFiles(folder).find(CAMPAIGN_FILE) !== undefined;
}

function campaignAbove(file: string): string | undefined {
  const folder = path.dirname(file);
  if (folder === file || PRIVATE_NAME.test(path.basename(file))) return undefined;
  return holdsCampaign(folder) ? folder : campaignAbove(folder);
}
