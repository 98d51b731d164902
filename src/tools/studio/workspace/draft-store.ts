import { computed, signal } from "@preact/signals";
import * as z from "zod/mini";
import { Fault } from "../../../base/fault.ts";
import { type FileSystem, whenFetched } from "../../../content/file-system.ts";
import { layered, memoryFiles } from "../../../content/mounts.ts";
import { type Store, type StoreListener, sameBytes } from "./store.ts";

const VERSION = 1;
const DRAFTS = z.object({ version: z.literal(VERSION), files: z.record(z.string(), z.string()) });

type Drafts = Record<string, string>;

/** Nothing if the text is damaged, or from a newer Moonstage. */
function parse(stored: string | null): Drafts | undefined {
  try {
    return stored === null ? {} : DRAFTS.parse(JSON.parse(stored)).files;
  } catch {
    return undefined;
  }
}

/** A folder that cannot be written, with the author's changes kept over it in the browser. */
export class DraftStore implements Store {
  readonly kind = "drafts";
  readonly drafts = signal<Drafts>({});
  readonly files = computed(() => layered(memoryFiles(this.drafts.value), this.original));
  private warned = false;

  /** `storage` throws in a browser that allows none. */
  constructor(
    private readonly original: FileSystem,
    private readonly name: string,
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

  async write(path: string, bytes: Uint8Array, base: Uint8Array | undefined): Promise<boolean> {
    this.reload();
    if (!sameBytes(await whenFetched(() => this.files.value.read(path)), base)) return false;
    this.keep({ ...this.drafts.value, [path]: new TextDecoder().decode(bytes) }, path);
    return true;
  }

  /** Goes back to the site's own file, or to none. */
  discard(path: string): void {
    this.reload();
    this.keep(Object.fromEntries(Object.entries(this.drafts.value).filter(([other]) => other !== path)), path);
    this.listener.changed();
  }

  private keep(drafts: Drafts, file: string): void {
    const key = this.readStorage()?.key;
    try {
      if (key) this.storage().setItem(key, JSON.stringify({ version: VERSION, files: drafts }));
    } catch {
      throw new Fault("the browser has no room for this draft; copy your changes, or export a zip", { file });
    }
    this.drafts.value = drafts;
  }

  /** The first key whose drafts we can read. Those before it are left just as they are. */
  private readStorage(): { key: string; drafts: Drafts } | undefined {
    try {
      for (let number = 1; ; number++) {
        const key = `moonstage drafts ${number} ${this.name}`;
        const drafts = parse(this.storage().getItem(key));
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
