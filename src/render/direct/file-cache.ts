import { type FileSystem, whenFetched } from "../../content/file-system.ts";
import { hashBytes } from "../hash.ts";

/** A file that nothing has shown for this many frames is let go. */
const KEPT_FRAMES = 1_800;

export interface CachedFile<Content> {
  /** Changes when the file does. */
  key: string;
  /** Nothing if the file is missing, or cannot be read. */
  content?: Content;
}

interface Entry<Content> {
  asset?: CachedFile<Content>;
  loading: Promise<void>;
  stale: boolean;
  lastUsed: number;
}

/** Files of one kind, decoded as they are first asked for. */
export class FileCache<Content> {
  private readonly entries = new Map<string, Entry<Content>>();
  private frame = 0;

  constructor(private readonly decode: (path: string, bytes: Uint8Array) => Content | Promise<Content>) {}

  /** Nothing until it has loaded. */
  get(files: FileSystem, path: string): CachedFile<Content> | undefined {
    let entry = this.entries.get(path);
    if (!entry || entry.stale) {
      const fresh: Entry<Content> = {
        asset: entry?.asset,
        stale: false,
        lastUsed: this.frame,
        loading: this.load(files, path, entry?.asset).then((asset) => {
          fresh.asset = asset;
        }),
      };
      this.entries.set(path, fresh);
      entry = fresh;
    }
    entry.lastUsed = this.frame;
    return entry.asset;
  }

  get loading(): boolean {
    return [...this.entries.values()].some(({ asset }) => !asset);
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

  private async load(files: FileSystem, path: string, known?: CachedFile<Content>): Promise<CachedFile<Content>> {
    try {
      const bytes = await whenFetched(() => files.read(path));
      if (!bytes) return { key: `no ${path}` };
      const key = `${path} ${bytes.length}:${hashBytes(bytes)}`;
      return known?.key === key ? known : { key, content: await this.decode(path, bytes) };
    } catch (error) {
      // The scene goes on with a placeholder, as it does for a file that is missing.
      console.warn(`${path} cannot be shown: ${(error as Error).message}`);
      return { key: `no ${path}` };
    }
  }
}
