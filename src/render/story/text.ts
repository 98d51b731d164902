import { INK } from "../colors.ts";
import { createPen, type Pen, type Sketch } from "../pen.ts";

const FAMILY = 'ui-rounded, "Nunito", "Segoe UI", "Noto Sans", system-ui, sans-serif';

/** No text is set smaller, in CSS px. */
export const SMALLEST_PX = 11;

export const font = (px: number, weight = 600) => `${weight} ${px}px ${FAMILY}`;

export type Measure = (text: string) => number;

let ruler: Pen | undefined;

export const measurer =
  (typeface: string): Measure =>
  (text) => {
    ruler ??= createPen(1, 1);
    ruler.font = typeface;
    return ruler.measureText(text).width;
  };

const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** Text runs the way of its first letter. */
export const isRightToLeft = (text: string) => RIGHT_TO_LEFT.test(text);

export interface TextStyle {
  font: string;
  color: string;
  align?: CanvasTextAlign;
  rightToLeft?: boolean;
  /** The width of an ink outline. */
  outline?: number;
}

/** `y` is the middle of the line. */
export function write(pen: Pen, text: string, x: number, y: number, style: TextStyle): void {
  pen.font = style.font;
  pen.textAlign = style.align ?? "center";
  pen.textBaseline = "middle";
  pen.direction = (style.rightToLeft ?? isRightToLeft(text)) ? "rtl" : "ltr";
  if (style.outline) {
    pen.strokeStyle = INK;
    pen.lineWidth = 2 * style.outline;
    pen.strokeText(text, x, y);
  }
  pen.fillStyle = style.color;
  pen.fillText(text, x, y);
}

/** Keeps the sketches that `layOut` makes, by its arguments: layout is slow, and words stay up for many frames. */
export function cachedSketch<Args extends unknown[]>(name: string, layOut: (...args: Args) => Omit<Sketch, "key">) {
  const sketches = new Map<string, Sketch>();
  return (...args: Args): Sketch => {
    const key = `${name} ${JSON.stringify(args)}`;
    if (sketches.size > 256) sketches.clear();
    const sketch = sketches.get(key) ?? { key, ...layOut(...args) };
    sketches.set(key, sketch);
    return sketch;
  };
}
