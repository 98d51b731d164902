import type { Saved } from "../../../base/saved-state.ts";

/** The side of a chunk, in px. A crater changes about six. */
const SIDE = 64;
const BYTES_PER_ENTRY = 48;

/** Copies of chunks, by their index. A copy is never written to, so checkpoints share them. */
type Chunks = ReadonlyMap<number, Uint8Array>;

/** Saves and restores the land's cells by square chunks, so the cost follows what has changed and not the map's size. */
export class LandHistory {
  /** Each chunk that has ever changed, as it was when the history began. */
  private readonly originals = new Map<number, Uint8Array>();
  /** The chunks that differed from their originals at the last save or restore. */
  private saved: Chunks = new Map();
  /** The chunks that have been written to since then. */
  private readonly dirty = new Set<number>();
  private readonly columns: number;

  constructor(private readonly land: { width: number; height: number; cells: Uint8Array }) {
    this.columns = Math.ceil(land.width / SIDE);
  }

  /** Call before writing to the pixels of a row from `left` to `right`, both included. */
  willChange(y: number, left: number, right: number): void {
    const first = Math.floor(y / SIDE) * this.columns;
    for (let chunk = first + Math.floor(left / SIDE); chunk <= first + Math.floor(right / SIDE); chunk++) {
      if (!this.originals.has(chunk)) this.originals.set(chunk, this.copy(chunk));
      this.dirty.add(chunk);
    }
  }

  save(): Saved {
    let bytes = 0;
    if (this.dirty.size > 0) {
      this.saved = new Map([...this.saved, ...Array.from(this.dirty, (chunk) => [chunk, this.copy(chunk)] as const)]);
      bytes = this.dirty.size * SIDE * SIDE + this.saved.size * BYTES_PER_ENTRY;
      this.dirty.clear();
    }
    const { saved } = this;
    return { bytes, restore: () => this.restore(saved) };
  }

  private restore(wanted: Chunks): void {
    for (const [chunk, original] of this.originals) {
      if (!this.dirty.has(chunk) && this.saved.get(chunk) === wanted.get(chunk)) continue;
      const copy = wanted.get(chunk) ?? original;
      for (const [y, row] of this.rowsOf(chunk).entries()) row.set(copy.subarray(y * SIDE, y * SIDE + row.length));
    }
    this.saved = wanted;
    this.dirty.clear();
  }

  private copy(chunk: number): Uint8Array {
    const copy = new Uint8Array(SIDE * SIDE);
    for (const [y, row] of this.rowsOf(chunk).entries()) copy.set(row, y * SIDE);
    return copy;
  }

  /** Views of the live cells. */
  private rowsOf(chunk: number): Uint8Array[] {
    const { width, height, cells } = this.land;
    const left = (chunk % this.columns) * SIDE;
    const top = Math.floor(chunk / this.columns) * SIDE;
    return Array.from({ length: Math.min(SIDE, height - top) }, (_, y) => {
      const from = (top + y) * width + left;
      return cells.subarray(from, from + Math.min(SIDE, width - left));
    });
  }
}
