import { Fault } from "../base/fault.ts";
import type { FileSystem } from "./file-system.ts";
import { foldName, joinPath, normalizePath, pathBelow } from "./paths.ts";

/** Picks among names that differ only in letter case: the exact one, or else the only one. */
export function chooseSpelling(wanted: string, spellings: readonly string[]): string | undefined {
  if (spellings.includes(wanted)) return wanted;
  if (spellings.length <= 1) return spellings[0];
  throw new Fault(`could mean ${spellings.join(" or ")}: spell it exactly, or rename one of them`, { file: wanted });
}

/** Files whose paths are known beforehand. `open` is asked for one's bytes at every read. */
export function indexedFiles<Entry>(
  entries: Iterable<readonly [path: string, entry: Entry]>,
  open: (entry: Entry) => Uint8Array,
): FileSystem {
  const byPath = new Map(Array.from(entries, ([path, entry]) => [normalizePath(path), entry]));
  const paths = [...byPath.keys()].sort();
  const spellings = new Map(paths.map((path) => [foldName(path), [] as string[]]));
  for (const path of paths) spellings.get(foldName(path))?.push(path);

  function find(path: string): string | undefined {
    const wanted = normalizePath(path);
    return chooseSpelling(wanted, spellings.get(foldName(wanted)) ?? []);
  }

  return {
    find,
    read(path) {
      const found = find(path);
      const entry = found === undefined ? undefined : byPath.get(found);
      return entry === undefined ? undefined : open(entry);
    },
    list: (folder) => paths.filter((path) => pathBelow(folder, path)),
  };
}

/** Files held in memory. Text is stored as UTF-8. */
export function memoryFiles(files: Record<string, string | Uint8Array>): FileSystem {
  const encoder = new TextEncoder();
  const entries = Object.entries(files).map(
    ([path, content]) => [path, typeof content === "string" ? encoder.encode(content) : content] as const,
  );
  return indexedFiles(entries, (bytes) => bytes);
}

/** Several file systems as one. A file hides those of the same path in the layers under it. */
export function layered(...topFirst: FileSystem[]): FileSystem {
  function first<Found>(ask: (layer: FileSystem) => Found | undefined): Found | undefined {
    for (const layer of topFirst) {
      const found = ask(layer);
      if (found !== undefined) return found;
    }
    return undefined;
  }
  return {
    lacksData: topFirst.some((layer) => layer.lacksData),
    find: (path) => first((layer) => layer.find(path)),
    read: (path) => first((layer) => layer.read(path)),
    list(folder) {
      const shown: string[][] = [];
      const hidden = new Set<string>();
      for (const layer of topFirst) {
        const paths = layer.list(folder).filter((path) => !hidden.has(foldName(path)));
        for (const path of paths) hidden.add(foldName(path));
        shown.push(paths);
      }
      return shown.flat().sort();
    },
  };
}

/** The same files, moved into `folder`. */
export function mountedAt(folder: string, files: FileSystem): FileSystem {
  return {
    find(path) {
      const inner = pathBelow(folder, path);
      const found = inner ? files.find(inner) : undefined;
      return found === undefined ? undefined : joinPath(folder, found);
    },
    read(path) {
      const inner = pathBelow(folder, path);
      return inner ? files.read(inner) : undefined;
    },
    list(listed) {
      const inner = pathBelow(listed, folder) === undefined ? pathBelow(folder, listed) : "";
      return inner === undefined ? [] : files.list(inner).map((path) => joinPath(folder, path));
    },
  };
}

/** The files below `folder`, with that folder as their root. */
export function subfolder(files: FileSystem, folder: string): FileSystem {
  const outer = (path: string) => joinPath(folder, normalizePath(path));
  return {
    find(path) {
      const found = files.find(outer(path));
      return found === undefined ? undefined : pathBelow(folder, found);
    },
    read: (path) => files.read(outer(path)),
    list: (listed) => files.list(outer(listed)).flatMap((path) => pathBelow(folder, path) ?? []),
  };
}

/** Those of the files whose path passes a test. */
export function only(files: FileSystem, passes: (path: string) => boolean): FileSystem {
  function find(path: string): string | undefined {
    const found = files.find(path);
    return found !== undefined && passes(found) ? found : undefined;
  }
  return {
    find,
    read: (path) => (find(path) === undefined ? undefined : files.read(path)),
    list: (folder) => files.list(folder).filter(passes),
  };
}
