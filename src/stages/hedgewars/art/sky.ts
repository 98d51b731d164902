import { css, lighter } from "../../../render/colors.ts";
import { lerp, noise, pick, type Size, TURN } from "../../../render/geometry.ts";
import { oval, star } from "../../../render/paths.ts";
import { fill, glow, gradient, type Pen, type Sketch, sketch, within } from "../../../render/pen.ts";
import type { Theme } from "./themes.ts";

function paintStars(pen: Pen, stars: number, { width, height }: Size): void {
  for (let index = 0; index < (stars * width * height) / 3200; index++) {
    const depth = noise(index, 2);
    const color = pick([0xffffff, 0xcfdcff, 0xffedc8], noise(index, 5));
    const shape = oval(noise(index, 1) * width, depth * height * 0.7, 0.45 + noise(index, 3) ** 4 * 1.2);
    fill(pen, shape, css(color, (1 - depth) * lerp(0.35, 1, noise(index, 4))));
  }
}

const MOON_SEAS = [
  [-0.34, -0.3, 0.22],
  [0.3, 0.22, 0.27],
  [-0.25, 0.45, 0.13],
  [0.3, -0.48, 0.1],
  [-0.66, 0.14, 0.08],
  [0.72, -0.14, 0.07],
] as const;

function paintMoon(pen: Pen, x: number, y: number, radius: number): void {
  glow(pen, x, y, radius * 7, 0xaab8ff, 0.5);
  for (const ring of [1.3, 1.7]) fill(pen, oval(x, y, radius * ring), css(0xdfe4ff, 0.055));
  glow(pen, x, y, radius * 2.2, 0xfff6d8, 0.8);
  const disc = oval(x, y, radius);
  fill(pen, disc, "#ebdfc4");
  within(pen, disc, () => {
    fill(pen, oval(x - radius * 0.12, y - radius * 0.1, radius), "#fff8de");
    for (const [dx, dy, size] of MOON_SEAS) {
      fill(pen, oval(x + dx * radius, y + dy * radius, size * radius), "#e6d9bd");
      fill(pen, oval(x + (dx + size * 0.14) * radius, y + (dy + size * 0.14) * radius, size * radius * 0.8), "#f1e7cb");
    }
  });
}

function paintSun(pen: Pen, x: number, y: number, radius: number, color: number): void {
  glow(pen, x, y, radius * 7, color, 0.7);
  for (const ring of [1.35, 1.8]) fill(pen, oval(x, y, radius * ring), css(0xfff6d0, 0.13));
  fill(pen, oval(x, y, radius), "#fff8dc");
}

function paintShafts(pen: Pen, { haze }: Theme, { width, height }: Size): void {
  const light = gradient(pen, 0, height * 0.85, [css(lighter(haze, 0.5), 0.13), css(haze, 0)]);
  for (let shaft = 0; shaft < 7; shaft++) {
    const [x, wide] = [width * lerp(0.45, 0.9, noise(shaft, 7)), lerp(14, 70, noise(shaft, 8))];
    fill(pen, `M${x} 0h${wide}l${wide - height * 0.4} ${height}h${-wide * 2.6}z`, light);
  }
}

/** All that is too far off to move. */
export function skySketch(theme: Theme, size: Size): Sketch {
  const { width, height } = size;
  const radius = Math.min(Math.sqrt(width * height) * 0.058, width * 0.11);
  return sketch(`sky ${theme.name} ${width} ${height}`, [0, 0, width, height], (pen) => {
    const colors = theme.sky.map((color) => css(color));
    fill(pen, `M0 0H${width + 1}V${height + 1}H0z`, gradient(pen, 0, height * 0.66, colors));
    paintStars(pen, theme.stars, size);
    if (theme.light === "moon") paintMoon(pen, width * 0.79, height * 0.27, radius);
    if (theme.light === "lowSun") paintSun(pen, width * 0.72, height * 0.41, radius * 1.15, 0xffc27a);
    if (theme.light === "sun") paintSun(pen, width * 0.82, height * 0.23, radius * 0.7, 0xfffbe0);
    if (theme.light === "shafts") paintShafts(pen, theme, size);
  });
}

export const plainSketch = (color: number, { width, height }: Size): Sketch => ({
  key: `plain ${color} ${width} ${height}`,
  box: [0, 0, width, height],
  paint: (pen) => fill(pen, `M0 0H${width + 1}V${height + 1}H0z`, css(color)),
});

/** Stars alone, for the top of a screen. */
export const starsSketch = ({ width, height }: Size): Sketch => ({
  key: `stars ${width} ${height}`,
  box: [0, 0, width, height * 0.4],
  paint: (pen) => paintStars(pen, 1, { width, height: height * 0.55 }),
});

export const TWINKLE = sketch("twinkle", 9, (pen) => {
  glow(pen, 0, 0, 9, 0xcfdcff, 0.6);
  fill(pen, star(0, 0, 6, 1.1, 4), "#fffbe8");
});

export const moteSketch = (color: number) =>
  sketch(`mote ${color}`, 6, (pen) => {
    glow(pen, 0, 0, 6, color, 0.6);
    fill(pen, oval(0, 0, 0.8), css(lighter(color, 0.5)));
  });

export function cloudSketch(color: number, variant: number, unit: number): Sketch {
  return sketch(`cloud ${color} ${variant} ${unit}`, [-130 * unit, -56 * unit, 260 * unit, 58 * unit], (pen) => {
    pen.scale(unit, unit);
    const puffs = new Path2D();
    puffs.roundRect(-125, -13, 250, 13, 7);
    for (let puff = 0; puff < 6; puff++) {
      const radius = 12 + Math.sin(((puff + 0.6) / 6.2) * (TURN / 2)) * lerp(10, 32, noise(puff, variant));
      puffs.addPath(oval(-85 + puff * 33, -6, radius * 1.25, radius));
    }
    const body = gradient(pen, -50, 0, [css(lighter(color, 0.25)), css(color, 0.95), css(color, 0.55)]);
    within(pen, "M-130 -56H130V0H-130z", () => fill(pen, puffs, body));
  });
}
