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

/** A stretch of a row. It is empty if left exceeds right. */
interface Span {
  left: number;
  right: number;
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
  const middleX = (x + toX) / 2;
  for (let row = Math.floor(Math.min(y, toY) - reach) + 1; row < Math.max(y, toY) + reach; row++) {
    const span = { left: Number.POSITIVE_INFINITY, right: Number.NEGATIVE_INFINITY };
    widenByDisc(span, x, row - y, reach);
    widenByDisc(span, toX, row - toY, reach);
    if (length > 0) {
      const { left, right } = crossRectangle(row - (y + toY) / 2, dx / length, dy / length, length / 2, reach);
      widen(span, middleX + left, middleX + right);
    }
    if (span.left < span.right) visit(row, Math.floor(span.left) + 1, Math.ceil(span.right) - 1);
  }
}

function widen(span: Span, left: number, right: number): void {
  if (!(left < right)) return;
  span.left = Math.min(span.left, left);
  span.right = Math.max(span.right, right);
}

function widenByDisc(span: Span, x: number, dy: number, radius: number): void {
  const half = Math.sqrt(radius * radius - dy * dy);
  widen(span, x - half, x + half);
}

export function barRows({ x, y, length, thickness, angle }: Bar, visit: RowVisitor): void {
  const [alongX, alongY] = DIRECTIONS[angle];
  const reach = Math.ceil((length + thickness) / 2);
  for (let dy = -reach; dy <= reach; dy++) {
    // The bar's centre is a pixel's top left corner.
    const { left, right } = crossRectangle(dy + 0.5, alongX, alongY, length / 2, thickness / 2);
    const [from, to] = [Math.ceil(left - 0.5), Math.floor(right - 0.5)];
    if (from <= to) visit(y + dy, x + from, x + to);
  }
}

/** Where the row `dy` enters and leaves a turned rectangle about the origin. */
function crossRectangle(dy: number, alongX: number, alongY: number, halfLength: number, halfWidth: number): Span {
  const along = crossStrip(alongX, dy * alongY, halfLength);
  const across = crossStrip(-alongY, dy * alongX, halfWidth);
  return { left: Math.max(along.left, across.left), right: Math.min(along.right, across.right) };
}

/** The range of x in which `slope * x + offset` is within `half` of zero. */
function crossStrip(slope: number, offset: number, half: number): Span {
  if (slope === 0) {
    const end = Math.abs(offset) < half ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
    return { left: -end, right: end };
  }
  const a = (-half - offset) / slope;
  const b = (half - offset) / slope;
  return { left: Math.min(a, b), right: Math.max(a, b) };
}
