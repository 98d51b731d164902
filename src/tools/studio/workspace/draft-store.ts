import { computed, signal } from "@preact/signals";
import { Fault } from "../../../base/fault.ts";
import { crc32 } from "../../../content/crc.ts";
import { type FileSystem, whenFetched } from "../../../content/file-system.ts";
import { layered, memoryFiles, only } from "../../../content/mounts.ts";
import { bytesOf, type Draft, type Drafts, draftOf, parseDrafts, storedDrafts } from "./draft-format.ts";
import { type Store, type StoreListener, sameBytes } from "./store.ts";

/** A folder that cannot be written, with the author's changes kept over it in the browser. */
export class DraftStore implements Store {
  readonly kind = "drafts";
  readonly drafts = signal<Drafts>({});
  readonly files = computed(() => {
    const drafts = this.drafts.value;
    const written = Object.entries(drafts).flatMap(([path, draft]) => {
      const bytes = bytesOf(draft);
      return bytes ? [[path, bytes] as const] : [];
    });
    return layered(
      memoryFiles(Object.fromEntries(written)),
      only(this.original, (path) => !Object.hasOwn(drafts, path)),
    );
  });
  /** The checksums of the site's files that have changed under a draft. */
  private readonly republished = signal<Record<string, number>>({});
  private warned = false;

  /** `storage` throws in a browser that allows none. */
  constructor(
    private readonly original: FileSystem,
    readonly id: string,
    private readonly storage: () => Pick<Storage, "getItem" | "setItem">,
    private readonly listener: StoreListener,
  ) {
    this.reload();
  }

  /** Takes up what another tab has stored, and returns whether that changed anything. */
  reload(): boolean {
    const drafts = this.readStorage()?.drafts ?? this.drafts.value;
    if (JSON.stringify(drafts) === JSON.stringify(this.drafts.value)) return false;
    this.drafts.value = drafts;
    return true;
  }

  async write(path: string, bytes: Uint8Array | undefined, base: Uint8Array | undefined): Promise<boolean> {
    const original = await this.checksumOfOriginal(path);
    this.reload();
    if (!sameBytes(await whenFetched(() => this.files.value.read(path)), base)) return false;
    const began = this.drafts.value[path] ?? { original };
    this.keep(path, bytes || original !== null ? { ...draftOf(bytes), original: began.original } : undefined);
    return true;
  }

  /** Goes back to the site's own file, or to none. */
  discard(path: string): void {
    this.reload();
    this.keep(path, undefined);
    this.listener.changed();
  }

  /** Keeps a draft over the site's file as that is now, so that it is no longer outdated. */
  async confirm(path: string): Promise<void> {
    const original = await this.checksumOfOriginal(path);
    this.reload();
    const draft = this.drafts.value[path];
    this.keep(path, draft && { ...draft, original });
  }

  /** Looks for drafts over files that have been published again, and tells the author of each. */
  async compareWithSite(): Promise<void> {
    for (const [path, draft] of Object.entries(this.drafts.value)) {
      // A file that cannot be fetched is reported by whatever needs it.
      const now = await this.checksumOfOriginal(path).catch(() => null);
      const bytes = bytesOf(draft);
      if (now === null || now === draft.original || (bytes && now === crc32(bytes))) continue;
      this.republished.value = { ...this.republished.value, [path]: now };
      const changed = draft.original === undefined ? "may have changed" : "has changed";
      this.listener.notice(`This site's ${path} ${changed} since your draft of it began. You see the draft.`);
    }
  }

  /** Whether a draft hides a newer file of the site's. */
  isOutdated(path: string): boolean {
    const [draft, now] = [this.drafts.value[path], this.republished.value[path]];
    return draft !== undefined && now !== undefined && draft.original !== now;
  }

  private async checksumOfOriginal(path: string): Promise<number | null> {
    const bytes = await whenFetched(() => this.original.read(path));
    return bytes ? crc32(bytes) : null;
  }

  private keep(file: string, draft: Draft | undefined): void {
    const { [file]: _, ...others } = this.drafts.value;
    const drafts = draft ? { ...others, [file]: draft } : others;
    const key = this.readStorage()?.key;
    try {
      if (key) this.storage().setItem(key, storedDrafts(drafts));
    } catch {
      throw new Fault("the browser has no room for this draft; copy your changes, or export a zip", { file });
    }
    this.drafts.value = drafts;
  }

  /** The first key whose drafts we can read. Those before it are left just as they are. */
  private readStorage(): { key: string; drafts: Drafts } | undefined {
    try {
      for (let number = 1; ; number++) {
        const key = `moonstage drafts ${number} ${this.id}`;
        const drafts = parseDrafts(this.storage().getItem(key));
        if (drafts) return { key, drafts };
        this.warn(
          `Some drafts are damaged or from a newer Moonstage. They stay in the browser's storage, as "${key}".`,
        );
      }
    } catch {
      this.warn(
        "This browser allows no storage, so drafts last only until the page closes. Export a zip to keep them.",
      );
      return undefined;
    }
  }

  private warn(message: string): void {
    if (!this.warned) this.listener.notice(message);
    this.warned = true;
  }
}
