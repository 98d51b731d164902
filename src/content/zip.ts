import { Fault } from "../base/fault.ts";
import { type Limits, pastLimit } from "../base/limits.ts";
import type { FileSystem } from "./file-system.ts";
import { indexedFiles, layered, subfolder } from "./mounts.ts";
import { nameOf } from "./paths.ts";
import { isContentPath, wrappingFolder } from "./wrapping.ts";
import { zipEntries } from "./zip-entries.ts";

const FOLDER_ENTRY = /[\\/]$/;
const LEAVES_ROOT = /(^|[\\/])\.\.([\\/]|$)|^[a-z]:[\\/]/i;

/** Decoded maps are cached by their bytes, so a restarted mission must get the same arrays again. */
const unpackedByZip = new WeakMap<Uint8Array, Map<string, Uint8Array>>();

/**
 * The files in a zip, each unpacked when it is first read. `file` is for messages.
 * `name` is that of the folder that wraps the files, or else the zip's own.
 */
export function openArchive(bytes: Uint8Array, file: string, limits: Limits): { name: string; files: FileSystem } {
  const entries = zipEntries(bytes, file).filter(({ name }) => !FOLDER_ENTRY.test(name) && isContentPath(name));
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

/** Mounts the `NAME.hwp` that lies beside `NAME.lua`, if there is one, over `files`. */
export function withPack(files: FileSystem, scriptPath: string, limits: Limits): FileSystem {
  const pack = files.find(`${scriptPath.replace(/\.lua$/i, "")}.hwp`);
  const bytes = pack && files.read(pack);
  return bytes ? layered(openArchive(bytes, pack, limits).files, files) : files;
}
