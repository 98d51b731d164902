import { lerp, noise, pick, TURN } from "../geometry.ts";
import { css, darker, fade, fill, glow, lighter, mix, oval, type Pen, type Sketch, within } from "./pen.ts";
import type { Theme } from "./themes.ts";

/** A ridge repeats after this width. Its crest lies about y = 0, and it is solid at its foot. */
export const RIDGE = { width: 1280, above: 120, below: 110 };

export type Distance = 0 | 1 | 2;

/** Sines whose periods divide the width, so that the ends meet. */
function crest(x: number, distance: Distance): number {
  const swell = (count: number) => Math.sin((x / RIDGE.width) * TURN * count + noise(count, distance) * TURN);
  if (distance > 0) return swell(2) * 17 + swell(3) * 11 + swell(7) * 3;
  const peaks = (count: number) => Math.asin(swell(count) * 0.985);
  return peaks(4) * 27 + peaks(3) * 17 + peaks(11) * 6 + peaks(23) * 1.5 - 22;
}

function outline(distance: Distance, dx = 0, dy = 0): Path2D {
  const path = new Path2D();
  for (let x = -8; x <= RIDGE.width + 8; x += 4) path.lineTo(x, crest(x - dx, distance) + dy);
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
  mix(ridges[distance], haze, [0.75, 0.5, 0.14][distance] ?? 0);

export function ridgeSketch(theme: Theme, distance: Distance, unit: number): Sketch {
  const color = theme.ridges[distance];
  return {
    key: `ridge ${theme.name} ${distance} ${unit}`,
    box: [0, -RIDGE.above * unit, RIDGE.width * unit, (RIDGE.above + RIDGE.below) * unit],
    paint(pen) {
      pen.scale(unit, unit);
      if (distance > 0) paintGrowth(pen, theme, distance);
      const body = fade(pen, distance ? -5 : -60, RIDGE.below - 25, [css(color), css(ridgeFoot(theme, distance))]);
      if (distance > 0) return fill(pen, outline(distance), body);
      fill(pen, outline(0), css(lighter(mix(color, theme.haze, 0.55), 0.08)));
      within(pen, outline(0), () => fill(pen, outline(0, -13, 4), body));
    },
  };
}

/** The roof of a cave, hanging from y = 0. */
export function roofSketch(theme: Theme, unit: number): Sketch {
  return {
    key: `roof ${theme.name} ${unit}`,
    box: [0, 0, RIDGE.width * unit, 250 * unit],
    paint(pen) {
      pen.scale(unit, unit);
      for (const [row, color] of [theme.ridges[1], darker(theme.ridges[2], 0.5)].entries()) {
        const [count, base] = [20 - row * 4, 95 - row * 30];
        const wide = RIDGE.width / count;
        let roof = `M0 0V${base}`;
        for (let spike = 0; spike < count; spike++) {
          const long = lerp(12, 150, noise(spike, row + 20) ** 2);
          roof += `q${wide * 0.36} 0 ${wide * 0.47} ${long}q${wide * 0.03} 6 ${wide * 0.06} 0`;
          roof += `q${wide * 0.11} ${-long} ${wide * 0.47} ${-long}`;
        }
        fill(pen, `${roof}V0z`, css(color));
      }
    },
  };
}
