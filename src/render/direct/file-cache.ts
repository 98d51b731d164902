import { Fault } from "../../base/fault.ts";
import { decodeAtlas } from "../../content/atlas.ts";
import { type FileSystem, whenFetched } from "../../content/file-system.ts";
import type { UnshownFile } from "../../script/picture-uses.ts";
import { hashBytes } from "../hash.ts";
import { decodePicture } from "./decode.ts";

/** A file that nothing has shown for this many frames is freed. */
const KEPT_FRAMES = 1_800;

const DECODERS = { picture: decodePicture, atlas: decodeAtlas };
type Kind = keyof typeof DECODERS;

interface CachedFile<Of extends Kind = Kind> {
  /** Changes when the file does. */
  key: string;
  /** Nothing if the file is missing, or cannot be read. */
  content?: Awaited<ReturnType<(typeof DECODERS)[Of]>>;
  /** Why it cannot be read. */
  cause?: string;
}

interface Entry {
  path: string;
  /** Why something that was asked of it is not in it. */
  lack?: string;
  file?: CachedFile;
  loading?: Promise<unknown>;
  stale?: boolean;
  lastUsed: number;
}

/** Pictures and atlases, decoded as they are first asked for. */
export class FileCache {
  private readonly entries = new Map<string, Entry>();
  private frame = 0;

  /** Nothing until it has loaded. */
  get<Of extends Kind>(kind: Of, files: FileSystem, path: string): CachedFile<Of> | undefined {
    const known = this.entries.get(`${kind} ${path}`);
    const entry: Entry = known && !known.stale ? known : { path, file: known?.file, lastUsed: 0 };
    entry.loading ??= load(kind, files, path, entry.file).then((file) => Object.assign(entry, { file }));
    entry.lastUsed = this.frame;
    this.entries.set(`${kind} ${path}`, entry);
    return entry.file as CachedFile<Of> | undefined;
  }

  get loading(): boolean {
    return [...this.entries.values()].some(({ file }) => !file);
  }

  /** The files in use that a placeholder stands in for. One that does not exist is left out: the run warns of that. */
  get unshown(): UnshownFile[] {
    return [...this.entries.values()].flatMap(({ path, file, stale, lack }) => {
      const cause = file?.cause ?? lack;
      return cause && !stale ? { path, cause } : [];
    });
  }

  protected noteLack(kind: Kind, path: string, cause: string): void {
    const entry = this.entries.get(`${kind} ${path}`);
    if (entry) entry.lack ??= cause;
  }

  /** Each file is read again when it is next asked for, and decoded again if it has changed. */
  markStale(): void {
    for (const entry of this.entries.values()) entry.stale = true;
  }

  /** Resolves when all that has been asked for is there. */
  async loaded(): Promise<void> {
    await Promise.all(Array.from(this.entries.values(), ({ loading }) => loading));
  }

  /** Call once a frame, after drawing. */
  sweep(): void {
    for (const [path, { lastUsed }] of this.entries) if (this.frame - lastUsed > KEPT_FRAMES) this.entries.delete(path);
    this.frame++;
  }
}

async function load(kind: Kind, files: FileSystem, path: string, known?: CachedFile): Promise<CachedFile> {
  try {
    const bytes = await whenFetched(() => files.read(path));
    if (!bytes) return { key: `no ${path}` };
    const key = `${path} ${bytes.length}:${hashBytes(bytes)}`;
    return known?.key === key ? known : { key, content: await DECODERS[kind](bytes, path) };
  } catch (error) {
    // The scene goes on with a placeholder, as it does for a file that is missing.
    return { key: `no ${path}`, cause: error instanceof Fault ? error.reason : String(error) };
  }
}
