import { css, darker, lighter, mix } from "../../../render/colors.ts";
import { lerp, noise, pick, TURN } from "../../../render/geometry.ts";
import { oval } from "../../../render/paths.ts";
import { fill, glow, gradient, type Pen, type Sketch, sketch, within } from "../../../render/pen.ts";
import type { Theme } from "./themes.ts";

/** A ridge repeats after this width. Its crest lies about y = 0, and it is solid at its foot. */
export const RIDGE = { width: 1280, above: 120, below: 110 };

export type Distance = 0 | 1 | 2;

/** Sines whose periods divide the width, so that the ends meet. */
function crest(x: number, distance: Distance): number {
  const swell = (count: number) => Math.sin((x / RIDGE.width) * TURN * count + noise(count, distance) * TURN);
  return swell(2) * 17 + swell(3) * 11 + swell(7) * 3;
}

function outline(distance: Distance): Path2D {
  const path = new Path2D();
  for (let x = -8; x <= RIDGE.width + 8; x += 4) path.lineTo(x, crest(x, distance));
  path.lineTo(RIDGE.width + 8, RIDGE.below + 8);
  path.lineTo(-8, RIDGE.below + 8);
  return path;
}

/** Each stands at the origin and is about 1 tall. */
const GROWTH: Record<Theme["growth"], (pen: Pen, color: number, theme: Theme, seed: number) => void> = {
  pines(pen, color, { haze }) {
    const side = "Q.06 -.8 .15 -.68L.08 -.69Q.13 -.52 .23 -.41L.13 -.42Q.19 -.24 .31 -.13L.04 -.14V.2H-.01V-1z";
    fill(pen, `M0 -1${side}`, css(mix(color, haze, 0.1)));
    pen.scale(-1, 1);
    fill(pen, `M0 -1${side}`, css(color));
  },
  trees(pen, color, { haze }) {
    fill(pen, "M-.03 -.4H.03L.05 .2H-.05z", css(color));
    fill(pen, oval(0.03, -0.63, 0.23), css(mix(color, haze, 0.16)));
    for (const crown of [oval(0, -0.6, 0.22), oval(-0.17, -0.38, 0.19), oval(0.17, -0.39, 0.2)]) {
      fill(pen, crown, css(color));
    }
  },
  crystals(pen, color, { blooms }, seed) {
    const light = pick(blooms, noise(seed, 9));
    const shine = noise(seed, 10) < 0.35 ? 0.45 : 0.1;
    glow(pen, 0, -0.3, 0.9, light, shine * 0.6);
    pen.rotate(noise(seed, 11) * 0.8 - 0.4);
    fill(pen, "M0 -.9L.13 -.72L.08 .2H-.08L-.13 -.72z", css(mix(color, light, shine * 0.6)));
    fill(pen, "M0 -.9L.13 -.72L.08 .2H0z", css(mix(color, light, shine)));
  },
};

function paintGrowth(pen: Pen, theme: Theme, distance: Distance): void {
  const count = distance === 1 ? 90 : 34;
  for (let index = 0; index < count; index++) {
    const x = ((index + noise(index, distance)) / count) * RIDGE.width;
    const inClearing = Math.sin((x / RIDGE.width) * TURN * 3 + distance * 2) > 0.35;
    if (inClearing) continue;
    const tall = lerp(0.55, 1, noise(index, distance + 4)) * (distance === 1 ? 42 : 88);
    for (const repeat of [-RIDGE.width, 0, RIDGE.width]) {
      pen.save();
      pen.translate(x + repeat, crest(x, distance) + 2);
      pen.scale(tall, tall);
      GROWTH[theme.growth](pen, theme.ridges[distance], theme, index);
      pen.restore();
    }
  }
}

/** The colour at a ridge's foot. */
export const ridgeFoot = ({ ridges, haze }: Theme, distance: Distance) =>
  mix(ridges[distance], haze, [0.85, 0.5, 0.14][distance] ?? 0);

/** Peaks with a lit face to the right, and a cap of snow on the tallest. */
function paintMountains(pen: Pen, theme: Theme): void {
  const [color, mist] = [theme.ridges[0], css(ridgeFoot(theme, 0))];
  const face = (top: number) => gradient(pen, -95, 85, [css(top), css(mix(top, ridgeFoot(theme, 0), 0.3)), mist]);
  const count = 9;
  const peaks = Array.from({ length: count }, (_, index) => ({
    x: ((index + noise(index, 50) * 0.6) / count) * RIDGE.width,
    y: -lerp(index % 2 ? 0 : 55, index % 2 ? 45 : 112, noise(index, 51)),
  }));
  for (const { x, y } of peaks.sort((a, b) => a.y - b.y)) {
    for (const at of [x - RIDGE.width, x, x + RIDGE.width]) {
      const right = `M${at} ${y}l14 7l26 30l16 6l48 52l22 8l130 130`;
      const peak = `${right}H${at - 262}l136 -140l20 -6l44 -46l14 -3z`;
      fill(pen, peak, face(color));
      fill(pen, `${right}H${at + 20}l22 -110l-30 -32l10 -26l-26 -28l8 -14z`, face(mix(color, theme.haze, 0.42)));
      if (y > -60 || theme.growth === "crystals") continue;
      const snow = `M${at - 70} ${y}v44l28 -8l8 8l14 -14l12 16l14 -14l14 12l10 -10l40 10v-44z`;
      within(pen, peak, () => fill(pen, snow, css(lighter(theme.haze, 0.6), 0.4)));
    }
  }
  fill(pen, `M-8 85H${RIDGE.width + 8}V${RIDGE.below + 8}H-8z`, mist);
}

export function ridgeSketch(theme: Theme, distance: Distance, unit: number): Sketch {
  const color = theme.ridges[distance];
  return {
    key: `ridge ${theme.name} ${distance} ${unit}`,
    box: [0, -RIDGE.above * unit, RIDGE.width * unit, (RIDGE.above + RIDGE.below) * unit],
    paint(pen) {
      pen.scale(unit, unit);
      if (distance === 0) return paintMountains(pen, theme);
      paintGrowth(pen, theme, distance);
      fill(pen, outline(distance), gradient(pen, -5, RIDGE.below - 25, [css(color), css(ridgeFoot(theme, distance))]));
    },
  };
}

/** The roof of a cave, hanging from y = 0. */
export function roofSketch(theme: Theme, unit: number): Sketch {
  return sketch(`roof ${theme.name} ${unit}`, [0, 0, RIDGE.width * unit, 250 * unit], (pen) => {
    pen.scale(unit, unit);
    for (const [row, color] of [theme.ridges[1], darker(theme.ridges[2], 0.35)].entries()) {
      const [count, base] = [34 - row * 12, 96 - row * 34];
      const ceiling = (x: number) => base + Math.sin((x / RIDGE.width) * TURN * 3 + row * 2) * 14;
      let roof = "M0 0";
      for (let x = 0; x <= RIDGE.width; x += 16) roof += `L${x} ${ceiling(x)}`;
      fill(pen, `${roof}V0z`, css(color));
      for (let spike = 0; spike < count; spike++) {
        const long = lerp(26, 140, noise(spike, row + 20) ** 2.5);
        const [x, half] = [lerp(40, RIDGE.width - 40, (spike + noise(spike, row + 22)) / count), 10 + long * 0.16];
        const tip = `M${x} ${ceiling(x) - 12 + long}`;
        const side = (way: number) =>
          `l${way * half * 0.3} ${-long * 0.45}l${way * half * 0.25} ${-long * 0.25}L${x + way * half} ${ceiling(x) - 12}H${x}z`;
        fill(pen, `${tip}${side(-1)}`, css(color));
        fill(
          pen,
          `${tip}${side(1)}`,
          gradient(pen, ceiling(x), ceiling(x) + long, [css(color), css(mix(color, theme.haze, 0.4))]),
        );
      }
    }
  });
}
