import type { ReadonlySignal } from "@preact/signals";
import type { FileSystem } from "../../../content/file-system.ts";

/** Where the files of one folder are kept. */
export interface Store {
  readonly kind: "disk" | "drafts";
  /** Tells this folder from any other that the same address has served. */
  readonly id: string;
  /** The files as they are now. A change makes a new file system, and leaves this one to the runs that use it. */
  readonly files: ReadonlySignal<FileSystem>;
  /**
   * Writes a file, or with no `bytes` deletes it, if it still holds `base` (nothing for a new file).
   * False if it does not: `files` then shows why.
   */
  write(path: string, bytes: Uint8Array | undefined, base: Uint8Array | undefined): Promise<boolean>;
}

export interface StoreListener {
  /** Something other than `write` has changed the files. */
  changed(): void;
  /** Something that the author has to know. It can be removed once it is no longer true. */
  notice(message: string): { remove(): void };
}

export function sameBytes(one: Uint8Array | undefined, other: Uint8Array | undefined): boolean {
  if (!one || !other || one === other) return one === other;
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}
