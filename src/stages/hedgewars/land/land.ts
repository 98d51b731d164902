import { SAVE, type Saved, type SavesItself } from "../../../base/saved-state.ts";
import type { LandEdit, LandSnapshot } from "../snapshot.ts";
import { CELL, type Cell } from "./cell.ts";
import { LandHistory } from "./history.ts";
import { type Bar, barRows, discRows, type RowVisitor, strokeRows } from "./shapes.ts";

const BYTES_PER_EDIT = 8;

/** The ground, one byte a pixel. Outside it is air. */
export class Land implements SavesItself {
  /** For reading only. */
  cells: Uint8Array;
  /** The playing field: the columns that the map covers, and its top row. Only making the map sets these five. */
  left = 0;
  right: number;
  top = 0;
  hasBorder = false;
  picture?: LandSnapshot["picture"];
  private edits: LandEdit[] = [];
  /** Shared by every snapshot until the next edit. */
  private shownEdits?: readonly LandEdit[];
  /** Begins at the first save, so that making the map costs nothing more. */
  private history?: LandHistory;
  private savedEdits?: readonly LandEdit[];

  constructor(
    readonly width: number,
    readonly height: number,
    /** The loaded map, which other runs share. */
    private readonly mapCells?: Uint8Array,
  ) {
    this.cells = mapCells ?? new Uint8Array(width * height);
    this.right = width - 1;
  }

  /** Most runs never change the land, so it is copied only for the first change. A save misses writes made to this. */
  ownCells(): Uint8Array {
    if (this.cells === this.mapCells) this.cells = this.cells.slice();
    return this.cells;
  }

  /** `x` and `y` are whole numbers. */
  cellAt(x: number, y: number): number {
    return x < 0 || x >= this.width || y < 0 || y >= this.height ? CELL.air : (this.cells[y * this.width + x] ?? 0);
  }

  isSolid(x: number, y: number): boolean {
    return this.cellAt(x, y) !== CELL.air;
  }

  /** The first cell of a rectangle, edges included, that is not air; air if there is none. */
  firstIn(left: number, top: number, right: number, bottom: number): number {
    const { cells, width } = this;
    const from = Math.max(left, 0);
    const to = Math.min(right, width - 1);
    for (let y = Math.max(top, 0); y <= bottom && y < this.height; y++) {
      for (let at = y * width + from, last = y * width + to; at <= last; at++) {
        const cell = cells[at];
        if (cell) return cell;
      }
    }
    return CELL.air;
  }

  /** Gives a visitor that sets rows of pixels. It leaves no record, so it is for making the map. */
  painter(cell: Cell): RowVisitor {
    return this.clipped((from, to) => this.ownCells().fill(cell, from, to));
  }

  digCrater(x: number, y: number, radius: number): void {
    if (this.dig((visit) => discRows(x, y, radius, visit))) this.record({ kind: "crater", x, y, radius });
  }

  digTunnel(x: number, y: number, toX: number, toY: number, radius: number): void {
    const dug = this.dig((visit) => strokeRows(x, y, toX, toY, radius + 0.5, visit));
    if (dug) this.record({ kind: "tunnel", x, y, toX, toY, radius });
  }

  /** Whether a bar would lie wholly on the field, and on no land. */
  hasRoomFor(bar: Bar): boolean {
    let free = true;
    barRows(bar, (y, from, to) => {
      const inside = y > this.top && y < this.height && from > this.left && to < this.right;
      free &&= inside && !this.firstIn(from, y, to, y);
    });
    return free;
  }

  /** Adds a bar of land, or with air takes one away. */
  placeBar(bar: Bar, cell: Cell, look: { look: string; tint?: number }): void {
    barRows(bar, this.painter(cell));
    this.record({ kind: "bar", ...bar, ...look, ...(cell === CELL.air && { erase: true }) });
  }

  snapshot(): LandSnapshot {
    this.shownEdits ??= Object.freeze([...this.edits]);
    return { width: this.width, height: this.height, picture: this.picture, edits: this.shownEdits };
  }

  [SAVE](): Saved {
    this.history ??= new LandHistory(this);
    const cells = this.history.save();
    const { edits } = this.snapshot();
    const bytes = cells.bytes + (edits === this.savedEdits ? 0 : edits.length * BYTES_PER_EDIT);
    this.savedEdits = edits;
    const restore = () => {
      cells.restore();
      this.edits = [...edits];
      this.shownEdits = this.savedEdits = edits;
    };
    return { bytes, restore };
  }

  /** Each edit keeps its identity, by which a view tells a longer list from that of another path through the story. */
  private record(edit: LandEdit): void {
    this.edits.push(Object.freeze(edit));
    this.shownEdits = undefined;
  }

  /** Clears all but indestructible land from a shape, and says whether there was any. */
  private dig(shape: (visit: RowVisitor) => void): boolean {
    const cells = this.ownCells();
    let dug = false;
    shape(
      this.clipped((from, to) => {
        for (let at = from; at < to; at++) {
          if (cells[at] === CELL.air || cells[at] === CELL.indestructible) continue;
          cells[at] = CELL.air;
          dug = true;
        }
      }),
    );
    return dug;
  }

  /** Turns each row into the range of `cells` that it covers, for `visit` to write to. */
  private clipped(visit: (from: number, to: number) => void): RowVisitor {
    return (y, left, right) => {
      const from = Math.max(left, 0);
      const to = Math.min(right + 1, this.width);
      if (!(y >= 0 && y < this.height && from < to)) return;
      this.history?.willChange(y, from, to - 1);
      visit(y * this.width + from, y * this.width + to);
    };
  }
}
