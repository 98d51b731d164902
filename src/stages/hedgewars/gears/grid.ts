import type { Gear } from "./gear.ts";

const SQUARE_SHIFT = 6;
const SIDE = 512;
const WIDEST_SEARCH_PX = 4_096;
/** Shifts work on 32 bits. */
const FARTHEST_PX = 2 ** 30;

/** The row or column of squares that a coordinate is in. */
const lineOf = (px: number) => (px >> SQUARE_SHIFT) & (SIDE - 1);

/** Finds the gears that stand still near a place, without looking at the others. Far places may share a square. */
export class Grid {
  private readonly squares = new Map<number, Gear[]>();
  private readonly found: Gear[] = [];
  /** No gear that has stood still was larger. */
  private largestRadius = 0;

  add(gear: Gear): void {
    if (gear.square >= 0) return;
    this.largestRadius = Math.max(this.largestRadius, gear.radius + 1);
    gear.square = lineOf(gear.y) * SIDE + lineOf(gear.x);
    const square = this.squares.get(gear.square);
    if (square) square.push(gear);
    else this.squares.set(gear.square, [gear]);
  }

  remove(gear: Gear): void {
    const square = this.squares.get(gear.square);
    square?.splice(square.lastIndexOf(gear), 1);
    gear.square = -1;
  }

  /** The first gear whose box meets a rectangle and that passes a test, which is given the same rectangle. */
  find<Asker>(left: number, top: number, right: number, bottom: number, asker: Asker, test: GridTest<Asker>) {
    const { largestRadius } = this;
    if (
      !(
        right - left < WIDEST_SEARCH_PX &&
        bottom - top < WIDEST_SEARCH_PX &&
        Math.abs(left) + Math.abs(top) < FARTHEST_PX
      )
    ) {
      return this.findAnywhere(left, top, right, bottom, asker, test);
    }
    const lastColumn = (right + largestRadius) >> SQUARE_SHIFT;
    const lastRow = (bottom + largestRadius) >> SQUARE_SHIFT;
    for (let row = (top - largestRadius) >> SQUARE_SHIFT; row <= lastRow; row++) {
      for (let column = (left - largestRadius) >> SQUARE_SHIFT; column <= lastColumn; column++) {
        const square = this.squares.get((row & (SIDE - 1)) * SIDE + (column & (SIDE - 1)));
        if (!square) continue;
        for (let index = 0; index < square.length; index++) {
          const gear = square[index] as Gear;
          if (meets(gear, left, top, right, bottom) && test(gear, asker, left, top, right, bottom)) return gear;
        }
      }
    }
    return undefined;
  }

  /** Every gear whose box is within `reach` of a place. The array is good until the next call. */
  near(x: number, y: number, reach: number): readonly Gear[] {
    this.found.length = 0;
    this.find(x - reach, y - reach, x + reach, y + reach, this.found, collect);
    return this.found;
  }

  /** For a rectangle so large or far that its squares cannot be gone through. */
  private findAnywhere<Asker>(
    left: number,
    top: number,
    right: number,
    bottom: number,
    asker: Asker,
    test: GridTest<Asker>,
  ) {
    return [...this.squares.values()]
      .flat()
      .find((gear) => meets(gear, left, top, right, bottom) && test(gear, asker, left, top, right, bottom));
  }
}

export type GridTest<Asker> = (
  gear: Gear,
  asker: Asker,
  left: number,
  top: number,
  right: number,
  bottom: number,
) => boolean;

function meets({ x, y, radius }: Gear, left: number, top: number, right: number, bottom: number): boolean {
  return x + radius >= left && x - radius <= right + 1 && y + radius >= top && y - radius <= bottom + 1;
}

function collect(gear: Gear, found: Gear[]): boolean {
  found.push(gear);
  return false;
}
