import type * as z from "zod/mini";

/** The part of `localStorage` that saves use. Either call may throw. */
export interface SaveStorage {
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
}

const VERSION = 1;

/** A note kept beside the save, and not exported with it. One that cannot be read counts as `fallback`. */
export class StoredValue<Value> {
  /** What storage refused. It lasts as long as the page. */
  private unwritten?: { value: Value };

  constructor(
    private readonly storage: SaveStorage,
    private readonly key: string,
    private readonly schema: z.ZodMiniType<Value>,
    private readonly fallback: Value,
  ) {}

  get(): Value {
    if (this.unwritten) return this.unwritten.value;
    try {
      const { version, value } = JSON.parse(this.storage.getItem(this.key) ?? "{}");
      return version === VERSION ? this.schema.parse(value) : this.fallback;
    } catch {
      return this.fallback;
    }
  }

  set(value: Value): void {
    try {
      this.storage.setItem(this.key, JSON.stringify({ version: VERSION, value }));
      this.unwritten = undefined;
    } catch {
      this.unwritten = { value };
    }
  }
}
