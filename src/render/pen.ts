import { lerp, TURN } from "./geometry.ts";

export type Pen = CanvasRenderingContext2D;

/** A drawing in its own units, which is painted into a texture the first time that it is shown. */
export interface Sketch {
  /** Sketches with the same key look the same. */
  key: string;
  /** What it covers, about its origin. */
  box: readonly [left: number, top: number, width: number, height: number];
  paint(pen: Pen): void;
}

/** Every outline has this colour, which holds the style together. */
export const INK = "#2a1b33";
export const PAPER = "#fffaf0";
export const GOLD = "#ffd166";

/** A sketch that reaches `reach` units each way from its origin. */
export const sketch = (key: string, reach: number, paint: (pen: Pen) => void): Sketch => ({
  key,
  box: [-reach, -reach, 2 * reach, 2 * reach],
  paint,
});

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

/** 0xRRGGBB as CSS. */
export const css = (color: number, alpha = 1) => `rgba(${color >> 16},${(color >> 8) & 255},${color & 255},${alpha})`;

export function mix(from: number, to: number, share: number): number {
  const channel = (shift: number) => Math.round(lerp((from >> shift) & 255, (to >> shift) & 255, share)) << shift;
  return channel(16) | channel(8) | channel(0);
}

export const isDark = (color: number) => (color >> 16) + ((color >> 8) & 255) + (color & 255) < 130;

export const lighter = (color: number, share: number) => mix(color, 0xffffff, share);
export const darker = (color: number, share: number) => mix(color, 0x1a1030, share);

/** An outline: SVG path data, or a path. */
type Shape = string | Path2D;
type Paint = string | CanvasGradient | CanvasPattern;

const toPath = (shape: Shape) => (typeof shape === "string" ? new Path2D(shape) : shape);

export function oval(x: number, y: number, radiusX: number, radiusY = radiusX, angle = 0): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, radiusX, radiusY, angle, 0, TURN);
  return path;
}

export function roundRect(x: number, y: number, width: number, height: number, corner: number): Path2D {
  const path = new Path2D();
  path.roundRect(x, y, width, height, corner);
  return path;
}

export function star(x: number, y: number, outer: number, inner: number, points = 5): Path2D {
  const path = new Path2D();
  for (let corner = 0; corner < 2 * points; corner++) {
    const [radius, angle] = [corner % 2 ? inner : outer, (corner / points) * Math.PI];
    path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
  }
  path.closePath();
  return path;
}

export function fill(pen: Pen, shape: Shape, paint: Paint): void {
  pen.fillStyle = paint;
  pen.fill(toPath(shape));
}

export function line(pen: Pen, shape: Shape, paint: Paint = INK, width = 0.9): void {
  pen.strokeStyle = paint;
  pen.lineWidth = width;
  pen.stroke(toPath(shape));
}

/** Fills a shape, with ink round the outside. */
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
export function verticalGradient(pen: Pen, top: number, bottom: number, colors: readonly string[]): CanvasGradient {
  const gradient = pen.createLinearGradient(0, top, 0, bottom);
  for (const [index, color] of colors.entries()) gradient.addColorStop(index / (colors.length - 1), color);
  return gradient;
}

/** A soft round light. */
export function glow(pen: Pen, x: number, y: number, radius: number, color: number, alpha: number): void {
  const gradient = pen.createRadialGradient(x, y, 0, x, y, radius);
  for (const at of [0, 0.25, 0.5, 0.75, 1]) gradient.addColorStop(at, css(color, alpha * (1 - at) ** 2));
  fill(pen, oval(x, y, radius), gradient);
}
