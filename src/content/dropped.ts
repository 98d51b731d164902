import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import { type CampaignList, listCampaigns } from "./campaign-list.ts";
import type { FileSystem } from "./file-system.ts";
import { memoryFiles, only, subfolder } from "./mounts.ts";
import { openingOf } from "./opening.ts";
import { nameOf } from "./paths.ts";
import { isContentPath, wrappingFolder } from "./wrapping.ts";
import { openArchive } from "./zip.ts";

/** Bytes by relative path. */
type Dropped = Record<string, Uint8Array>;

/** The ids of its campaigns come from names alone, so another drop may have the same. */
export interface DroppedList extends CampaignList {
  /** The files that were dropped, without the data folder. */
  own: FileSystem;
}

/** Opens what was dropped on the page: a folder's files, a zip, or a script with or without its pack. */
export async function openDropped(dropped: Dropped, limits: Limits, data?: FileSystem): Promise<DroppedList> {
  const { name, files: own } = unwrap(dropped, limits);
  const opening = openingOf(own, name, name);
  const list = await listCampaigns([{ id: `dropped/${name}`, name, own, opening }], limits, data);
  if (!list.open) throw list.faults[0];
  return { ...list, own };
}

function unwrap(dropped: Dropped, limits: Limits): { name: string; files: FileSystem } {
  const [first, ...others] = Object.entries(dropped);
  if (!first) throw new Fault("there are no files in what was dropped");
  const [path, bytes] = first;
  if (others.length === 0 && /\.(zip|hwp)$/i.test(path)) return openArchive(bytes, path, limits);
  const files = only(memoryFiles(dropped), isContentPath);
  const folder = wrappingFolder(files.list(""));
  return { name: nameOf(folder) || "files", files: subfolder(files, folder) };
}
