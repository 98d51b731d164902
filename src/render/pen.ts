import { css, INK } from "./colors.ts";
import { oval } from "./paths.ts";

export type Pen = CanvasRenderingContext2D;

/** A drawing in its own units, which is painted into a texture the first time that it is shown. */
export interface Sketch {
  /** Sketches with the same key look the same. */
  key: string;
  /** What it covers, about its origin. */
  box: readonly [left: number, top: number, width: number, height: number];
  paint(pen: Pen): void;
}

/** A number for `box` is how far the sketch reaches each way from its origin. */
export function sketch(key: string, box: Sketch["box"] | number, paint: Sketch["paint"]): Sketch {
  return { key, box: typeof box === "number" ? [-box, -box, 2 * box, 2 * box] : box, paint };
}

export function createPen(width: number, height: number, settings?: CanvasRenderingContext2DSettings): Pen {
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.ceil(width));
  canvas.height = Math.max(1, Math.ceil(height));
  const pen = canvas.getContext("2d", settings);
  if (!pen) throw new Error(`the browser refused a canvas of ${canvas.width} x ${canvas.height} px`);
  pen.lineJoin = "round";
  pen.lineCap = "round";
  return pen;
}

/** SVG path data, or a path. */
type Shape = string | Path2D;
type Paint = string | CanvasGradient | CanvasPattern;

const toPath = (shape: Shape) => (typeof shape === "string" ? new Path2D(shape) : shape);

export function fill(pen: Pen, shape: Shape, paint: Paint): void {
  pen.fillStyle = paint;
  pen.fill(toPath(shape));
}

export function line(pen: Pen, shape: Shape, paint: Paint = INK, width = 0.9): void {
  pen.strokeStyle = paint;
  pen.lineWidth = width;
  pen.stroke(toPath(shape));
}

/** Fills a shape, and outlines it in `INK`. */
export function inked(pen: Pen, shape: Shape, paint: Paint, outline = 0.8): void {
  line(pen, shape, INK, 2 * outline);
  fill(pen, shape, paint);
}

/** Paints only inside a shape. */
export function within(pen: Pen, shape: Shape, paint: () => void): void {
  pen.save();
  pen.clip(toPath(shape));
  paint();
  pen.restore();
}

/** A top-to-bottom gradient through evenly spaced colours. */
export function gradient(pen: Pen, top: number, bottom: number, colors: readonly string[]): CanvasGradient {
  const paint = pen.createLinearGradient(0, top, 0, bottom);
  for (const [index, color] of colors.entries()) paint.addColorStop(index / (colors.length - 1), color);
  return paint;
}

/** A soft round light. */
export function glow(pen: Pen, x: number, y: number, radius: number, color: number, alpha: number): void {
  const paint = pen.createRadialGradient(x, y, 0, x, y, radius);
  for (const at of [0, 0.25, 0.5, 0.75, 1]) paint.addColorStop(at, css(color, alpha * (1 - at) ** 2));
  fill(pen, oval(x, y, radius), paint);
}
