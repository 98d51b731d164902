import type { Place } from "../base/fault.ts";
import type { StoryEvent } from "../core/state.ts";

/** A picture or an atlas that cannot be drawn, and why. */
export interface UnshownFile {
  path: string;
  cause: string;
}

export interface PictureUse {
  kind: "picture" | "atlas";
  /** The path as the script wrote it. */
  name: string;
  place?: Place;
}

/**
 * Where a run first asked for each picture. A run never reads one, so that it neither waits for it nor depends on it.
 * Whoever does read it, and fails, finds here the line to blame.
 */
export class PictureUses {
  readonly byPath = new Map<string, PictureUse>();

  add(path: string, use: () => PictureUse): void {
    if (!this.byPath.has(path)) this.byPath.set(path, use());
  }

  warningFor({ path, cause }: UnshownFile, tick = 0): Extract<StoryEvent, { kind: "warning" }> {
    const { name = path, place } = this.byPath.get(path) ?? {};
    return { kind: "warning", topic: "file", message: `${name} cannot be shown: ${cause}`, place, tick };
  }
}
