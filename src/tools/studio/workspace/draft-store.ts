import * as z from "zod/mini";
import { Fault } from "../../../base/fault.ts";
import { type FileSystem, whenFetched } from "../../../content/file-system.ts";
import { layered, memoryFiles } from "../../../content/mounts.ts";
import { type Store, type StoreListener, sameBytes } from "./store.ts";

const VERSION = 1;
const DRAFTS = z.object({ version: z.literal(VERSION), files: z.record(z.string(), z.string()) });

type Drafts = Record<string, string>;
type Shelf = Pick<Storage, "getItem" | "setItem">;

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
  files: FileSystem;
  drafts: Drafts = {};
  private warned = false;

  /** `storage` throws in a browser that allows none. */
  constructor(
    private readonly original: FileSystem,
    private readonly name: string,
    private readonly storage: () => Shelf,
    private readonly listener: StoreListener,
  ) {
    this.files = original;
    this.reload();
  }

  /** Takes up what another tab has stored, and returns whether that changed anything. */
  reload(): boolean {
    const drafts = this.slot()?.drafts ?? this.drafts;
    if (JSON.stringify(drafts) === JSON.stringify(this.drafts)) return false;
    this.publish(drafts);
    return true;
  }

  async write(path: string, bytes: Uint8Array, base: Uint8Array | undefined): Promise<boolean> {
    this.reload();
    if (!sameBytes(await whenFetched(() => this.files.read(path)), base)) return false;
    this.keep({ ...this.drafts, [path]: new TextDecoder().decode(bytes) }, path);
    return true;
  }

  /** Goes back to the site's own file, or to none. */
  discard(path: string): void {
    this.reload();
    this.keep(Object.fromEntries(Object.entries(this.drafts).filter(([other]) => other !== path)), path);
    this.listener.changed();
  }

  private keep(drafts: Drafts, file: string): void {
    const key = this.slot()?.key;
    try {
      if (key) this.storage().setItem(key, JSON.stringify({ version: VERSION, files: drafts }));
    } catch {
      throw new Fault("the browser has no room for this draft; copy your changes, or export a zip", { file });
    }
    this.publish(drafts);
  }

  /** The first key whose drafts we can read. Those before it are left just as they are. */
  private slot(): { key: string; drafts: Drafts } | undefined {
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

  private publish(drafts: Drafts): void {
    this.drafts = drafts;
    this.files = layered(memoryFiles(drafts), this.original);
  }
}
