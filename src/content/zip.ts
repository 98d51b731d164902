import { Fault } from "../base/fault.ts";
import { type Limits, pastLimit } from "../base/limits.ts";
import type { FileSystem } from "./file-system.ts";
import { indexedFiles, layered, subfolder } from "./mounts.ts";
import { nameOf } from "./paths.ts";
import { zipEntries } from "./zip-entries.ts";

/** Folders that mean something at the root, so a zip that holds only one of them is not wrapped in it. */
const DATA_FOLDER = /^(Forts|Graphics|Locale|Maps|Missions|Music|Names|Scripts|Sounds|Themes)$/i;
/** Folder entries, and what Finder and Explorer leave behind. */
const NOT_CONTENT = /[\\/]$|(^|[\\/])(__MACOSX[\\/]|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
const LEAVES_ROOT = /(^|[\\/])\.\.([\\/]|$)|^[a-z]:[\\/]/i;

/** Decoded maps are cached by their bytes, so a restarted mission must get the same arrays again. */
const unpackedByZip = new WeakMap<Uint8Array, Map<string, Uint8Array>>();

/**
 * The files in a zip, each unpacked when it is first read. `file` is for messages.
 * `name` is that of the folder that wraps the files, or else the zip's own.
 */
export function openArchive(bytes: Uint8Array, file: string, limits: Limits): { name: string; files: FileSystem } {
  const entries = zipEntries(bytes, file).filter((entry) => !NOT_CONTENT.test(entry.name));
  const escaping = entries.find((entry) => LEAVES_ROOT.test(entry.name));
  if (escaping) throw new Fault(`the entry ${JSON.stringify(escaping.name)} points outside the zip`, { file });
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > limits.unpackedZipBytes) {
    throw new Fault(`the zip unpacks to ${size} bytes, ${pastLimit(limits, "unpackedZipBytes")}`, { file });
  }

  const unpacked = unpackedByZip.get(bytes) ?? new Map<string, Uint8Array>();
  unpackedByZip.set(bytes, unpacked);
  const files = indexedFiles(
    entries.map((entry) => [entry.name, entry]),
    (entry) => {
      const content = unpacked.get(entry.name) ?? entry.unpack();
      unpacked.set(entry.name, content);
      return content;
    },
  );
  const wrapper = wrappingFolder(files.list(""));
  return { name: nameOf(wrapper) || nameOf(file).replace(/(?<=[^.])\.\w+$/, ""), files: subfolder(files, wrapper) };
}

/** The folders that all paths start with, up to the first that has a meaning, such as `Maps`. */
export function wrappingFolder(paths: readonly string[]): string {
  let shared = paths[0]?.split("/").slice(0, -1) ?? [];
  for (const path of paths) {
    const folders = path.split("/").slice(0, -1);
    const end = shared.findIndex((folder, depth) => folder !== folders[depth] || DATA_FOLDER.test(folder));
    if (end >= 0) shared = shared.slice(0, end);
  }
  return shared.join("/");
}

/** Mounts the `NAME.hwp` that lies beside `NAME.lua`, if there is one, over `files`. */
export function withPack(files: FileSystem, scriptPath: string, limits: Limits): FileSystem {
  const pack = files.find(`${scriptPath.replace(/\.lua$/i, "")}.hwp`);
  const bytes = pack && files.read(pack);
  return bytes ? layered(openArchive(bytes, pack, limits).files, files) : files;
}
