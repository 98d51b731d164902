import { signal } from "@preact/signals";
import { Fault } from "../../../base/fault.ts";
import { type FileSystem, NotFetched } from "../../../content/file-system.ts";
import { indexedFiles } from "../../../content/mounts.ts";
import { encodePath } from "../../../content/remote.ts";
import { CHANGES_PATH, FILES_PATH, type Listing, STUDIO_HEADER, TEST_FILE } from "../protocol.ts";
import { type Store, type StoreListener, sameBytes } from "./store.ts";

const CHANGED_ON_DISK = 412;
const NO_SERVER = "the studio's server does not answer; start moonstage studio again";
const OTHER_FOLDER = "this address now serves something else; start moonstage studio on this tab's folder again";
const PATIENCE_MS = 30_000;
/** Between two looks for changes. A large folder, which takes long to list, is looked at less often. */
const REST_MS = { least: 250, most: 3_000, perMsLooking: 20 };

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

  private constructor(
    private readonly folderUrl: string,
    readonly id: string,
  ) {}

  /** Resolves once the folder has been listed. */
  static async open(folderUrl: string, id: string, listener: StoreListener): Promise<DiskStore> {
    const store = new DiskStore(folderUrl, id);
    await store.look();
    void store.watch(listener);
    return store;
  }

  write(path: string, bytes: Uint8Array | undefined, base: Uint8Array | undefined): Promise<boolean> {
    return this.inTurn(async () => {
      const headers: HeadersInit = base ? { "if-match": `"${await sha256(base)}"` } : { "if-none-match": "*" };
      const init = { method: bytes ? "PUT" : "DELETE", headers, body: bytes?.slice() };
      const response = await this.request(FILES_PATH + encodePath(path), init, path);
      if (!response.ok && response.status !== CHANGED_ON_DISK) throw new Fault((await response.text()).trim());
      const now = response.ok ? bytes : await this.download(path);
      if (now) this.versions.set(path, { path, bytes: now });
      else this.versions.delete(path);
      this.publish();
      return response.ok;
    });
  }

  /** It asks again and again. A stream would hold a connection for each tab, and a browser allows a server only six. */
  private async watch(listener: StoreListener): Promise<never> {
    let failure: { reason: string; notice: { remove(): void } } | undefined;
    for (;;) {
      const began = performance.now();
      let reason: string | undefined;
      try {
        if (await this.look()) listener.changed();
      } catch (error) {
        reason = error instanceof Fault ? error.reason : NO_SERVER;
      }
      if (reason !== failure?.reason) {
        failure?.notice.remove();
        const message = `Nothing can be saved for now: ${reason}. Your edits stay here.`;
        failure = reason === undefined ? undefined : { reason, notice: listener.notice(message) };
      }
      const restMs = Math.min(
        REST_MS.most,
        Math.max(REST_MS.least, (performance.now() - began) * REST_MS.perMsLooking),
      );
      await new Promise((resolve) => setTimeout(resolve, restMs));
    }
  }

  private look(): Promise<boolean> {
    return this.inTurn(async () => {
      const response = await this.request(CHANGES_PATH, { headers: { accept: "application/json" } });
      // A listing fails while a folder is being moved. The next will see it whole.
      return response.ok && this.applyListing(await response.json());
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
    const folder = TEST_FILE.test(path) ? FILES_PATH : this.folderUrl;
    const response = await this.request(folder + encodePath(path), {}, path);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  }

  private async request(url: string, init: RequestInit, file?: string): Promise<Response> {
    const place = file === undefined ? undefined : { file };
    const headers = { ...init.headers, [STUDIO_HEADER]: this.id };
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(url, { ...init, headers, signal, cache: "no-store" }).catch(() => {
      throw new Fault(NO_SERVER, place);
    });
    if (response.headers.get(STUDIO_HEADER) !== this.id) throw new Fault(OTHER_FOLDER, place);
    return response;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }
}

async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes.slice()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
