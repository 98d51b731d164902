/** Stands in for `localStorage`. */
export class MemoryStorage {
  full = false;
  blocked = false;

  constructor(stored = {}) {
    this.stored = stored;
  }

  getItem(key) {
    if (this.blocked) throw new Error("denied");
    return this.stored[key] ?? null;
  }

  setItem(key, text) {
    if (this.full || this.blocked) throw new Error("denied");
    this.stored[key] = text;
  }
}
