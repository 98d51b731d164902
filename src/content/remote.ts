import { type FileSystem, NotFetched, whenFetched } from "./file-system.ts";
import type { Loader, Resource } from "./loader.ts";
import { indexedFiles } from "./mounts.ts";

/** The priority of a file that is read outside any group. Its reader is waiting, so it goes first. */
const BLOCKING = Number.MAX_SAFE_INTEGER;

class RemoteMiss extends NotFetched {
  constructor(
    readonly resource: Resource,
    readonly loader: Loader,
  ) {
    super(resource.path, async () => {
      await loader.load(resource, BLOCKING);
    });
  }
}

export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** The listed files under the URL `base`, which ends in a slash. */
export function remoteFiles(base: string, paths: readonly string[], loader: Loader): FileSystem {
  return indexedFiles(
    paths.map((path) => [path, path]),
    (path) => {
      const url = base + encodePath(path);
      const bytes = loader.bytesOf(url);
      if (!bytes) throw new RemoteMiss({ url, path }, loader);
      return bytes;
    },
  );
}

/** Counted in files. `total` grows as more are asked for. */
export interface Progress {
  loaded: number;
  total: number;
}

/** The files of one mission or the like. They share a priority and a progress bar, and are cancelled together. */
export class LoadGroup {
  private readonly stop = new AbortController();
  private readonly wanted = new Set<string>();
  private readonly loaded = new Set<string>();

  constructor(private readonly options: { priority?: number; onProgress?: (progress: Progress) => void } = {}) {}

  get cancelled(): boolean {
    return this.stop.signal.aborted;
  }

  /** Drops what no other group wants. Whatever waits on this group rejects with an `AbortError`. */
  cancel(): void {
    this.stop.abort();
  }

  /** Like `whenFetched`, with the fetches in this group. */
  whenFetched<Result>(attempt: () => Result): Promise<Result> {
    const unlessCancelled = () => {
      this.stop.signal.throwIfAborted();
      return attempt();
    };
    return whenFetched(unlessCancelled, (miss) => (miss instanceof RemoteMiss ? this.fetch(miss) : miss.fetch()));
  }

  read(files: FileSystem, path: string): Promise<Uint8Array | undefined> {
    return this.whenFetched(() => files.read(path));
  }

  private async fetch({ resource, loader }: RemoteMiss): Promise<void> {
    this.count(this.wanted, resource.url);
    await loader.load(resource, this.options.priority ?? 0, this.stop.signal);
    this.count(this.loaded, resource.url);
  }

  private count(urls: Set<string>, url: string): void {
    urls.add(url);
    this.options.onProgress?.({ loaded: this.loaded.size, total: this.wanted.size });
  }
}
