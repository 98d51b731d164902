/** Takes one row of a shape: the pixels from `left` to `right`, both included. */
export type RowVisitor = (y: number, left: number, right: number) => void;

/** A rectangle about its centre. `angle` is in degrees, clockwise. */
export interface Bar {
  x: number;
  y: number;
  length: number;
  thickness: number;
  angle: 0 | 45 | 90 | 135;
}

const DIRECTIONS = {
  0: [1, 0],
  45: [Math.SQRT1_2, Math.SQRT1_2],
  90: [0, 1],
  135: [-Math.SQRT1_2, Math.SQRT1_2],
} as const;

/** Whether the pixel at that offset from a disc's centre belongs to it. */
export function inDisc(dx: number, dy: number, radius: number): boolean {
  return dx * dx + dy * dy < radius * radius + radius;
}

export function discRows(x: number, y: number, radius: number, visit: RowVisitor): void {
  for (let dy = -radius; dy <= radius; dy++) {
    const half = Math.floor(Math.sqrt(radius * radius + radius - 1 - dy * dy));
    if (half >= 0) visit(y + dy, x - half, x + half);
  }
}

/** Every pixel nearer than `reach` to a line. */
export function strokeRows(x: number, y: number, toX: number, toY: number, reach: number, visit: RowVisitor): void {
  const [dx, dy] = [toX - x, toY - y];
  const length = Math.sqrt(dx * dx + dy * dy);
  for (let row = Math.floor(Math.min(y, toY) - reach) + 1; row < Math.max(y, toY) + reach; row++) {
    const span = { left: Number.POSITIVE_INFINITY, right: Number.NEGATIVE_INFINITY };
    const cover = (left: number, right: number) => {
      if (!(left < right)) return;
      span.left = Math.min(span.left, left);
      span.right = Math.max(span.right, right);
    };
    const cap = (endX: number, endY: number) => {
      const half = Math.sqrt(reach * reach - (row - endY) * (row - endY));
      cover(endX - half, endX + half);
    };
    cap(x, y);
    cap(toX, toY);
    if (length > 0) {
      const [left, right] = crossRectangle(row - (y + toY) / 2, dx / length, dy / length, length / 2, reach);
      cover((x + toX) / 2 + left, (x + toX) / 2 + right);
    }
    if (span.left < span.right) visit(row, Math.floor(span.left) + 1, Math.ceil(span.right) - 1);
  }
}

export function barRows({ x, y, length, thickness, angle }: Bar, visit: RowVisitor): void {
  const [alongX, alongY] = DIRECTIONS[angle];
  const reach = Math.ceil((length + thickness) / 2);
  for (let dy = -reach; dy <= reach; dy++) {
    // The bar's centre is a pixel's top left corner.
    const [left, right] = crossRectangle(dy + 0.5, alongX, alongY, length / 2, thickness / 2);
    const [from, to] = [Math.ceil(left - 0.5), Math.floor(right - 0.5)];
    if (from <= to) visit(y + dy, x + from, x + to);
  }
}

/** Where the row `dy` enters and leaves a turned rectangle about the origin. Left exceeds right if it misses. */
function crossRectangle(dy: number, alongX: number, alongY: number, halfLength: number, halfWidth: number) {
  const [alongLeft, alongRight] = crossStrip(alongX, dy * alongY, halfLength);
  const [acrossLeft, acrossRight] = crossStrip(-alongY, dy * alongX, halfWidth);
  return [Math.max(alongLeft, acrossLeft), Math.min(alongRight, acrossRight)] as const;
}

/** The range of x in which `slope * x + offset` is within `half` of zero. */
function crossStrip(slope: number, offset: number, half: number): readonly [number, number] {
  const all = Number.POSITIVE_INFINITY;
  if (slope === 0) return Math.abs(offset) < half ? [-all, all] : [all, -all];
  const [a, b] = [(-half - offset) / slope, (half - offset) / slope];
  return a < b ? [a, b] : [b, a];
}
