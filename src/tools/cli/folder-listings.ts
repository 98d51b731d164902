import fs from "node:fs";
import { foldName } from "../../content/paths.ts";

/** How long two changes of a folder can get the same time. Some disks keep only every other second. */
const SAME_TIME_MS = { fine: 20, coarse: 2_000 };

interface Listing {
  /** Changes when a name in the folder does. */
  stamp: string;
  /** When the stamp has been there for so long that any further change must alter it. */
  settlesAt: number;
  /** Whether it was read after that. */
  isSettled: boolean;
  byFoldedName: Map<string, string[]>;
}

/** Finds names in any letter case. A folder is read again only when it may have changed, so its size costs a look-up nothing. */
export class FolderListings {
  private readonly listings = new Map<string, Listing>();

  /** The names in a folder on disk that differ from `name` in letter case at most. */
  spellings(folder: string, name: string): string[] {
    return this.listing(folder)?.byFoldedName.get(foldName(name)) ?? [];
  }

  private listing(folder: string): Listing | undefined {
    const stats = fs.statSync(folder, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const stamp = [stats.ino, stats.mtimeMs, stats.ctimeMs].join();
    const known = this.listings.get(folder);
    if (known?.stamp === stamp && known.isSettled) return known;

    const now = performance.now();
    const waitMs = stats.ctimeMs % 1_000 === 0 ? SAME_TIME_MS.coarse : SAME_TIME_MS.fine;
    const settlesAt = known?.stamp === stamp ? known.settlesAt : now + waitMs;
    const byFoldedName = new Map<string, string[]>();
    for (const name of namesIn(folder)) {
      const folded = foldName(name);
      byFoldedName.set(folded, [...(byFoldedName.get(folded) ?? []), name]);
    }
    const listing = { stamp, settlesAt, isSettled: now >= settlesAt, byFoldedName };
    this.listings.set(folder, listing);
    return listing;
  }
}

export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // Not a folder, or one that we may not read.
    return [];
  }
}
