import type { EMOTES } from "../../core/timeline/direction.ts";
import { GOLD, INK, PAPER } from "../colors.ts";
import { clamp, wave } from "../geometry.ts";
import { oval } from "../paths.ts";
import { fill, glow, inked, line, type Pen, sketch } from "../pen.ts";
import { type Figure, NO_BOX } from "./figure.ts";

type Emote = (typeof EMOTES)[number];

const POP_MS = 220;
const LEAVE_MS = 120;
/** From the tip of its tail to its middle. */
const MIDDLE = { x: 2, y: -14.5 };
const [RED, BLUE, VIOLET] = ["#ef4565", "#4aa8f0", "#7a5fd0"];

const BALLOON = sketch("emote balloon", [-11, -26, 26, 28], (pen) =>
  inked(pen, "M0 0L-1 -5C-12 -5 -12 -24 0 -24H4C16 -24 16 -5 4.6 -5z", PAPER),
);

/** Each fits in a circle of 7 units. */
const SIGNS: Record<Emote, (pen: Pen) => void> = {
  surprise(pen) {
    fill(pen, "M-2.3 -5.4Q0 -8 2.3 -5.4L1 1.8Q0 2.8 -1 1.8z", RED);
    fill(pen, oval(0, 5, 1.6), RED);
  },
  question(pen) {
    line(pen, "M-3.2 -3C-3.2 -7 3.6 -7 3.4 -3C3.2 -0.8 0 -1 0 1.5", BLUE, 2.3);
    fill(pen, oval(0, 5.2, 1.5), BLUE);
  },
  love(pen) {
    fill(pen, "M0 6C-11 -1 -4.4 -9 0 -3.2C4.4 -9 11 -1 0 6z", RED);
    fill(pen, oval(-3.2, -2.4, 1.3, 0.8, -0.7), "#ffd6de");
  },
  anger: (pen) =>
    line(
      pen,
      "M-5.4 -1.8Q-1.8 -1.8 -1.8 -5.4M1.8 -5.4Q1.8 -1.8 5.4 -1.8M5.4 1.8Q1.8 1.8 1.8 5.4M-1.8 5.4Q-1.8 1.8 -5.4 1.8",
      RED,
      1.9,
    ),
  sweat(pen) {
    fill(pen, "M0 -7C2 -3 4.4 -0.6 4.4 2A4.4 4.4 0 0 1 -4.4 2C-4.4 -0.6 -2 -3 0 -7z", BLUE);
    line(pen, "M-2.4 1.8Q-2.3 3.8 -0.6 4.3", "#e3f4ff", 1);
  },
  idea(pen) {
    glow(pen, 0, -2, 9, 0xffc93c, 0.9);
    inked(pen, "M-1.7 3.4H1.7V5.4Q0 7 -1.7 5.4z", "#a9a4bd", 0.5);
    inked(pen, "M-1.8 3C-1.8 1 -4 0.4 -4 -2.4A4 4 0 0 1 4 -2.4C4 0.4 1.8 1 1.8 3z", GOLD, 0.5);
    line(pen, "M-2.3 -2.6Q-2.1 -4.3 -0.6 -4.7", "#fff", 0.9);
  },
  music(pen) {
    line(pen, "M-1.8 4V-4.4M4.6 2.6V-5.8", VIOLET, 1.2);
    fill(pen, "M-2.4 -4.8L5.2 -6.6V-3.8L-2.4 -2z", VIOLET);
    for (const [x, y] of [
      [-3.4, 4.2],
      [3, 2.8],
    ] as const)
      fill(pen, oval(x, y, 2.3, 1.7, -0.4), VIOLET);
  },
  sleep(pen) {
    line(pen, "M-0.4 -5.2H5L-0.4 0.8H5", VIOLET, 1.6);
    line(pen, "M-5.8 1.2H-2.6L-5.8 5H-2.6", BLUE, 1.2);
  },
  silence(pen) {
    for (const x of [-4.6, 0, 4.6]) fill(pen, oval(x, 0.6, 1.45), INK);
  },
  gloom(pen) {
    fill(pen, "M-4 1A2.7 2.7 0 0 1 -3.8 -4A3.7 3.7 0 0 1 3 -4.2A2.7 2.7 0 1 1 4.2 1z", "#6b668c");
    line(pen, "M-3 3l-0.9 2.4M0.4 3l-1.2 3.4M3.6 3l-0.9 2.4", BLUE, 1.1);
  },
};

/** From 0 to 1, and a little past it on the way. */
const spring = (share: number) => 1 + 2.7 * (share - 1) ** 3 + 1.7 * (share - 1) ** 2;

/** A balloon whose tail ends at the origin, `age` ms after it came and `left` ms before it goes. */
export function emoteFigure(emote: Emote, age: number, left: number): Figure {
  const scale = spring(clamp(age / POP_MS, 0.1, 1)) * clamp(left / LEAVE_MS, 0, 1);
  const sign = sketch(`emote ${emote}`, 10, SIGNS[emote]);
  return {
    box: NO_BOX,
    draw(pool) {
      const beat = { scale: scale * (1 + wave(age, 520) * 0.07), rotation: wave(age, 1040) * 0.09 };
      pool.draw(BALLOON, 0, 0, { scale });
      pool.draw(sign, MIDDLE.x * scale, MIDDLE.y * scale, beat);
    },
  };
}
