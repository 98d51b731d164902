import { createPen, INK, type Pen } from "../pen.ts";

const FAMILY = 'ui-rounded, "Nunito", "Segoe UI", "Noto Sans", system-ui, sans-serif';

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

/** Laying out text is slow, and the same words stay up for many frames. */
export class LayoutCache<Value> {
  private readonly values = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    if (this.values.size > 256) this.values.clear();
    const value = this.values.get(key) ?? make();
    this.values.set(key, value);
    return value;
  }
}
