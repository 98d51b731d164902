import { signal } from "@preact/signals";
import { Fault } from "../../../base/fault.ts";
import { type FileSystem, NotFetched } from "../../../content/file-system.ts";
import { indexedFiles } from "../../../content/mounts.ts";
import { encodePath } from "../../../content/remote.ts";
import { CHANGES_PATH, FILES_PATH, type Listing, TEST_FILE } from "../protocol.ts";
import { type Store, type StoreListener, sameBytes } from "./store.ts";

const CHANGED_ON_DISK = 412;
const NO_SERVER = "the studio's server does not answer; start moonstage studio again";

/** One version of one file. Its bytes are fetched when they are first read. */
interface Version {
  path: string;
  stamp?: string;
  bytes?: Uint8Array;
}

/** The folder that `moonstage studio` has opened. */
export class DiskStore implements Store {
  readonly kind = "disk";
  readonly files = signal<FileSystem>(indexedFiles([], () => new Uint8Array()));
  private versions = new Map<string, Version>();
  /** Writes and listings take turns, so that an old answer never lands on top of a new one. */
  private turn: Promise<unknown> = Promise.resolve();

  private constructor(private readonly folderUrl: string) {}

  /** Resolves once the folder has been listed. */
  static open(folderUrl: string, listener: StoreListener): Promise<DiskStore> {
    const store = new DiskStore(folderUrl);
    const changes = new EventSource(CHANGES_PATH);
    let state: "opening" | "connected" | "lost" = "opening";
    return new Promise((resolve, reject) => {
      changes.onmessage = async ({ data }) => {
        const first = state === "opening";
        state = "connected";
        const changed = await store.inTurn(() => store.applyListing(JSON.parse(data)));
        if (first) resolve(store);
        else if (changed) listener.changed();
      };
      changes.onerror = () => {
        if (state === "opening") {
          changes.close();
          reject(new Fault(NO_SERVER));
        }
        if (state === "connected") listener.notice(`Nothing can be saved for now: ${NO_SERVER}. Your edits stay here.`);
        state = "lost";
      };
    });
  }

  write(path: string, bytes: Uint8Array, base: Uint8Array | undefined): Promise<boolean> {
    return this.inTurn(async () => {
      const headers: HeadersInit = base ? { "if-match": `"${await sha256(base)}"` } : { "if-none-match": "*" };
      const response = await request(FILES_PATH + encodePath(path), path, {
        method: "PUT",
        headers,
        body: bytes.slice(),
      });
      if (!response.ok && response.status !== CHANGED_ON_DISK) throw new Fault((await response.text()).trim());
      if (TEST_FILE.test(path)) return response.ok;
      const now = response.ok ? bytes : await this.download(path);
      if (now) this.versions.set(path, { path, bytes: now });
      else this.versions.delete(path);
      this.publish();
      return response.ok;
    });
  }

  /** Returns whether anything has changed: our own writes come back with new stamps, but the same bytes. */
  private async applyListing(listing: Listing): Promise<boolean> {
    const old = this.versions;
    const versions = await Promise.all(
      listing.map(async ([path, stamp]): Promise<Version> => {
        const known = old.get(path);
        if (known?.stamp === stamp) return known;
        const bytes = known?.bytes && (await this.download(path).catch(() => undefined));
        return known && bytes && sameBytes(bytes, known.bytes)
          ? Object.assign(known, { stamp })
          : { path, stamp, bytes };
      }),
    );
    if (versions.length === old.size && versions.every((version) => version === old.get(version.path))) return false;
    this.versions = new Map(versions.map((version) => [version.path, version]));
    this.publish();
    return true;
  }

  private publish(): void {
    this.files.value = indexedFiles(this.versions, (version) => {
      if (version.bytes) return version.bytes;
      throw new NotFetched(version.path, async () => {
        const bytes = await this.download(version.path);
        if (!bytes) throw new Fault("this file is no longer there", { file: version.path });
        version.bytes ??= bytes;
      });
    });
  }

  private async download(path: string): Promise<Uint8Array | undefined> {
    const response = await request(this.folderUrl + encodePath(path), path, { cache: "no-store" });
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }
}

function request(url: string, file: string, init: RequestInit): Promise<Response> {
  return fetch(url, init).catch(() => {
    throw new Fault(NO_SERVER, { file });
  });
}

async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes.slice()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
