/**
 * Read-only files under one root, with `/` between folders. A look-up forgives a leading slash, backslashes and
 * letter case, and never leaves the root. Reads are synchronous, because Lua's are.
 */
export interface FileSystem {
  /** The file's own spelling, or nothing if there is no such file. */
  find(path: string): string | undefined;
  /** Throws `NotFetched` if the file exists but has yet to arrive. */
  read(path: string): Uint8Array | undefined;
  /** The paths of all files below a folder, sorted. */
  list(folder: string): string[];
  /** Set where a Hedgewars data folder could have been mounted, and was not. */
  readonly lacksData?: boolean;
}

/** A read of a remote file that is not here yet: await `fetch()`, then do the same again. */
export class NotFetched extends Error {
  constructor(
    readonly path: string,
    readonly fetch: () => Promise<void>,
  ) {
    super(`${path} has not been fetched`);
  }
}

/** Runs `attempt` again and again, until it has every file that it reads. */
export async function whenFetched<Result>(attempt: () => Result, fetch = (miss: NotFetched) => miss.fetch()) {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
      await fetch(error);
    }
  }
}
