import type Phaser from "phaser";
import type { FileSystem } from "../../content/file-system.ts";
import { indexedFiles } from "../../content/mounts.ts";

/** What the host has loaded with `load.text` and `load.binary`. A file's key is its path. */
export function cachedFiles({ text, binary }: Phaser.Cache.CacheManager): FileSystem {
  return indexedFiles<() => Uint8Array>(
    [
      ...text.getKeys().map((key) => [key, () => new TextEncoder().encode(text.get(key))] as const),
      ...binary.getKeys().map((key) => [key, () => new Uint8Array(binary.get(key))] as const),
    ],
    (read) => read(),
  );
}
