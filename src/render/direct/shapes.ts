// The figures that need no picture.
import type { Body } from "../../core/timeline/direction.ts";
import { linePoints } from "../../core/timeline/sample.ts";
import { css, mix } from "../colors.ts";
import { oval, rect } from "../paths.ts";
import { fill, gradient, line, type Pen, type Sketch, sketch } from "../pen.ts";
import { font, measurer, write } from "../story/text.ts";
import { centred, type Figure, NO_BOX, sketched } from "./figure.ts";

type Kind<Name> = Body & { kind: Name };

/** A sketch that is the same all along is painted this long, and stretched. */
const SWATCH = 4;
const TEXT = { lineHeight: 1.25, outline: 0.09, weight: 800 };
export const DOT_RADIUS = 8;

/** With a core, a shape is a light: bright in the middle, and soft at the edge. */
const lightColors = (color: number, core: number) => [
  css(core),
  css(core),
  css(color),
  css(color, 0.55),
  css(color, 0),
];

function paintDisc(pen: Pen, color: number, core: number | undefined): void {
  const light = pen.createRadialGradient(0, 0, 0, 0, 0, 1);
  const colors = core === undefined ? [css(color), css(color)] : lightColors(color, core);
  for (const [index, stop] of colors.entries()) light.addColorStop(index / (colors.length - 1), stop);
  fill(pen, oval(0, 0, 1), light);
}

/** One particle with no picture. */
export const dotSketch = (color: number, core: number | undefined, square = false) =>
  sketch(`dot ${color} ${core} ${square}`, DOT_RADIUS + 1, (pen) => {
    pen.scale(DOT_RADIUS, DOT_RADIUS);
    if (!square) return paintDisc(pen, color, core);
    fill(pen, rect(-1, -1, 2, 2, 0), css(color));
    if (core !== undefined) fill(pen, rect(-0.5, -0.5, 1, 1, 0), css(core));
  });

function paintStroke(pen: Pen, path: Path2D, { color, core }: { color: number; core?: number }, width: number): void {
  if (core !== undefined) {
    line(pen, path, css(color, 0.16), width * 2.2);
    line(pen, path, css(color, 0.3), width * 1.5);
  }
  line(pen, path, css(color), width);
  if (core === undefined) return;
  line(pen, path, css(mix(color, core, 0.6)), width * 0.65);
  line(pen, path, css(core), width * 0.35);
}

function barFigure({ width, height, color, core }: Kind<"rectangle" | "ellipse">): Figure {
  // A bar with a core is a beam along its longer side.
  const side = core === undefined ? SWATCH : 64;
  const half = core === undefined ? [css(color)] : lightColors(color, core).slice(1);
  const swatch = sketch(`bar ${color} ${core}`, [-SWATCH / 2, -side / 2, SWATCH, side], (pen) => {
    pen.fillStyle = gradient(pen, -side / 2, side / 2, [...half.toReversed(), ...half]);
    pen.fillRect(-SWATCH, -side, 2 * SWATCH, 2 * side);
  });
  const [long, short, rotation] =
    height > width && core !== undefined ? [height, width, Math.PI / 2] : [width, height, 0];
  return {
    box: centred(width, height),
    draw: (pool) => pool.draw(swatch, 0, 0, { scaleX: long / SWATCH, scaleY: short / side, rotation, density: 1 }),
  };
}

export function shapeFigure(body: Kind<"rectangle" | "ellipse">): Figure {
  const { kind, width, height, color, core, thickness } = body;
  if (kind === "rectangle" && !thickness) return barFigure(body);
  const margin = 1 + (thickness ?? 0) * 1.1;
  const art: Sketch = {
    key: JSON.stringify(body),
    box: [-width / 2 - margin, -height / 2 - margin, width + 2 * margin, height + 2 * margin],
    paint(pen) {
      const outline =
        kind === "ellipse" ? oval(0, 0, width / 2, height / 2) : rect(-width / 2, -height / 2, width, height, 0);
      if (thickness) return paintStroke(pen, outline, body, thickness);
      pen.scale(width / 2, height / 2);
      paintDisc(pen, color, core);
    },
  };
  return sketched(art, centred(width, height));
}

export function lineFigure(body: Kind<"line">, tick: number): Figure {
  const { to, thickness, color, core, jag = 0 } = body;
  // Painted lying flat, a slanting line needs only a thin texture.
  const length = Math.hypot(to.x, to.y);
  const joints = linePoints({ ...body, to: { x: length, y: 0 } }, tick);
  const margin = 1 + thickness * 1.1;
  const path = joints.map(({ x, y }, index) => `${index ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
  const art: Sketch = {
    key: `line ${color} ${core} ${thickness} ${jag} ${path}`,
    box: [-margin, -margin - jag, length + 2 * margin, 2 * (margin + jag)],
    paint: (pen) => paintStroke(pen, new Path2D(path), body, thickness),
  };
  return { box: NO_BOX, draw: (pool) => pool.draw(art, 0, 0, { rotation: Math.atan2(to.y, to.x) }) };
}

export function textFigure(body: Kind<"text">): Figure {
  const { text, size, color } = body;
  const style = { font: font(size, TEXT.weight), color: css(color), outline: size * TEXT.outline };
  const lines = text.split("\n");
  const width = Math.max(...lines.map(measurer(style.font)));
  const height = lines.length * size * TEXT.lineHeight;
  const art: Sketch = {
    key: JSON.stringify(body),
    box: [-(width + size) / 2, -(height + size / 2) / 2, width + size, height + size / 2],
    paint(pen) {
      for (const [row, words] of lines.entries()) {
        write(pen, words, 0, (row + 0.54) * size * TEXT.lineHeight - height / 2, style);
      }
    },
  };
  return sketched(art, centred(width, height));
}
