import { css, darker, INK, lighter, mix } from "../../../render/colors.ts";
import { lerp, noise, pick, type Rect, TURN } from "../../../render/geometry.ts";
import { oval, star } from "../../../render/paths.ts";
import { fill, glow, inked, line, type Pen } from "../../../render/pen.ts";
import type { EdgePoint } from "../view/contours.ts";
import type { Theme } from "./themes.ts";

const STRATUM_PX = 38;
const STONE_CELL_PX = 19;
const NEIGHBOUR_PX = 6;

/** Strata and stones. Each depends on its place in the world alone, so tiles agree and nothing repeats. */
export function paintSoil(pen: Pen, { soil, stone, blooms }: Theme, { x, y, width, height }: Rect): void {
  for (let band = Math.floor(y / STRATUM_PX) - 1; band * STRATUM_PX < y + height + STRATUM_PX; band++) {
    const [upper, lower]: [string[], string[]] = [[], []];
    for (let at = x - 8; at <= x + width + 8; at += 4) {
      const top = band * STRATUM_PX + Math.sin(at / 47 + band * 2.1) * 6 + Math.sin(at / 17 + band) * 1.6;
      upper.push(`${at} ${top}`);
      lower.unshift(`${at} ${top + 12 + Math.sin(at / 31 + band * 4) * 5}`);
    }
    fill(pen, `M${[...upper, ...lower].join("L")}z`, css(darker(soil, 0.5), 0.22));
  }
  for (let row = Math.floor(y / STONE_CELL_PX) - 1; row * STONE_CELL_PX < y + height + 8; row++) {
    for (let column = Math.floor(x / STONE_CELL_PX) - 1; column * STONE_CELL_PX < x + width + 8; column++) {
      const draw = (salt: number) => noise(column, row * 8 + salt);
      const [atX, atY] = [(column + draw(0) * 0.7) * STONE_CELL_PX, (row + draw(1) * 0.7) * STONE_CELL_PX];
      if (draw(2) < 0.012) {
        fill(pen, star(atX, atY, 2.8, 1, 4), css(pick(blooms, draw(3)), 0.6));
      } else if (draw(2) < 0.24) {
        const [size, angle] = [lerp(2, 6.5, draw(3) ** 2), draw(4) - 0.5];
        const color = mix(soil, stone, lerp(0.35, 0.8, draw(5)));
        fill(pen, oval(atX, atY + 1, size + 0.4, size * 0.7, angle), css(darker(soil, 0.4)));
        fill(pen, oval(atX, atY, size, size * 0.68, angle), css(color));
        fill(
          pen,
          oval(atX + size * 0.15, atY - size * 0.25, size * 0.55, size * 0.24, angle),
          css(lighter(color, 0.13)),
        );
      } else {
        fill(pen, oval(atX, atY, lerp(0.5, 1.3, draw(3)), lerp(0.5, 0.9, draw(3))), css(stone, 0.35));
      }
    }
  }
}

/** Light that catches the land near its edge. */
export function paintRim(pen: Pen, { stone }: Theme, edge: Path2D): void {
  for (const width of [36, 22, 7]) line(pen, edge, css(lighter(stone, 0.1), 0.11), width);
}

const chance = ({ x, y }: EdgePoint, salt: number) => noise(Math.round(x), Math.round(y) * 8 + salt);

function blobs(points: EdgePoint[], drop: number, radius: (point: EdgePoint) => number): Path2D {
  const path = new Path2D();
  for (const point of points) {
    const size = radius(point) * Math.min(1, point.up + 0.15);
    path.moveTo(point.x + size, point.y + drop * point.up);
    path.arc(point.x, point.y + drop * point.up, size, 0, TURN);
  }
  return path;
}

/** Joins each point to the one before it, where the two are neighbours on the edge. */
function lip(floor: EdgePoint[]): Path2D {
  const path = new Path2D();
  for (const [index, { x, y, up }] of floor.entries()) {
    const before = floor[index - 1];
    if (!before || Math.hypot(x - before.x, y - before.y) > NEIGHBOUR_PX) path.moveTo(x, y + up);
    path.lineTo(x, y + up);
  }
  return path;
}

/** The mat of grass that hangs over the soil. Paint it inside the land only. */
export function paintTurf(pen: Pen, { turf, soil }: Theme, floor: EdgePoint[]): void {
  const lobe = (point: EdgePoint) => 4.2 + Math.sin(point.x * 0.52) * 1.1 + Math.sin(point.x * 0.19) * 0.9;
  const mat = (point: EdgePoint) => lobe(point) * 0.8 + 0.6;
  fill(pen, blobs(floor, 8, lobe), css(darker(soil, 0.6), 0.5));
  fill(pen, blobs(floor, 5.5, lobe), css(darker(turf, 0.33)));
  fill(pen, blobs(floor, 2, mat), css(turf));
}

function paintFlower(pen: Pen, { turf }: Theme, color: number, seed: number): void {
  const [lean, tall] = [seed * 5 - 2.5, 6 + seed * 5];
  line(pen, `M0 1Q0 ${-tall / 2} ${lean} ${-tall}`, css(turf), 0.7);
  fill(pen, oval(1.4, -2.6, 1.6, 0.6, -0.7), css(turf));
  glow(pen, lean, -tall, 7, color, 0.35);
  for (let petal = 0; petal < 5; petal++) {
    const angle = (petal / 5) * TURN + seed;
    fill(pen, oval(lean + Math.sin(angle) * 1.4, -tall + Math.cos(angle) * 1.4, 1.05), css(color));
  }
  fill(pen, oval(lean, -tall, 0.75), "#ffb84a");
}

function paintToadstool(pen: Pen, _: Theme, color: number): void {
  glow(pen, 0, -4, 11, color, 0.4);
  inked(pen, "M-1.1 1L-.8 -4H.8L1.1 1z", "#f3e6d4", 0.35);
  inked(pen, "M-4 -3.4C-4 -8.4 4 -8.4 4 -3.4Q0 -2.4 -4 -3.4z", css(mix(color, 0xff6080, 0.35)), 0.35);
  for (const spot of [oval(-1.7, -4.8, 0.7), oval(1, -5.8, 0.6), oval(2.4, -4.1, 0.45)]) fill(pen, spot, "#fff");
}

function paintCrystal(pen: Pen, _: Theme, color: number, seed: number): void {
  glow(pen, 0, -4, 13, color, 0.45);
  for (const [angle, size] of [
    [-0.6, 0.6],
    [1.15, 1.15],
    [-0.6, 1.1 + seed],
  ] as const) {
    pen.rotate(angle);
    pen.scale(size, size);
    inked(pen, "M0 -8L1.7 -6L1.1 2H-1.1L-1.7 -6z", css(darker(color, 0.25)), 0.3);
    fill(pen, "M0 -8L1.7 -6L1.1 2H0z", css(lighter(color, 0.35)));
  }
}

/** Blades, flowers and toadstools, which stand above the land. */
export function paintGrowth(pen: Pen, theme: Theme, floor: EdgePoint[]): void {
  const grassy = theme.growth !== "crystals" && !theme.motes.falling;
  let [back, front] = ["", ""];
  for (const point of floor) {
    if (point.up < 0.75) continue;
    const { x, y } = point;
    if (chance(point, 0) < 0.05) {
      const usual = theme.growth === "crystals" ? paintCrystal : paintFlower;
      pen.save();
      pen.translate(x, y);
      const paint = chance(point, 1) < 0.25 ? paintToadstool : usual;
      paint(pen, theme, pick(theme.blooms, chance(point, 2)), chance(point, 3));
      pen.restore();
    }
    if (!grassy) continue;
    const lush = 0.65 + 0.35 * Math.sin(x * 0.11) * Math.sin(x * 0.037);
    const blade = (salt: number, most: number) => {
      const [tall, lean] = [1.5 + chance(point, salt) * most * lush, chance(point, salt + 1) * 5 - 2.5];
      return `M${x - 1} ${y + 1}q0 ${-tall * 0.6} ${1 + lean} ${-tall}Q${x + 0.6} ${y - tall * 0.3} ${x + 1} ${y + 1}z`;
    };
    back += blade(4, 8);
    if (chance(point, 6) > 0.4) front += blade(6, 3.5);
  }
  fill(pen, back, css(theme.turf));
  const lit = css(mix(theme.turf, theme.turfLight, 0.75));
  line(pen, lip(floor), lit, 3.4);
  fill(pen, front, lit);
}

export function paintOutline(pen: Pen, edge: Path2D): void {
  line(pen, edge, INK, 1.3);
}
