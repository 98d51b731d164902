import { hashText } from "../../../base/random.ts";
import { css, darker, GOLD, lighter, PAPER } from "../../../render/colors.ts";
import { pick } from "../../../render/geometry.ts";
import { oval, rect, star } from "../../../render/paths.ts";
import { fill, glow, gradient, inked, line, type Pen, type Sketch, sketch, within } from "../../../render/pen.ts";

/** A shaded ball, the body of many a gear. */
export function paintBall(pen: Pen, radius: number, color: number): void {
  const ball = oval(0, 0, radius);
  inked(pen, ball, css(darker(color, 0.3)));
  within(pen, ball, () => fill(pen, oval(radius * 0.2, -radius * 0.25, radius), css(color)));
  fill(pen, oval(radius * 0.35, -radius * 0.42, radius * 0.28, radius * 0.18, 0.6), css(0xffffff, 0.7));
}

function crate(name: string, color: number, emblem: (pen: Pen) => void): Sketch {
  return sketch(`crate ${name}`, 14, (pen) => {
    inked(
      pen,
      rect(-12, -11, 24, 23, 2.5),
      gradient(pen, -11, 12, [css(lighter(color, 0.15)), css(darker(color, 0.12))]),
    );
    inked(pen, rect(-8.5, -7.5, 17, 16, 1), css(darker(color, 0.2)), 0.35);
    line(pen, "M-8 -2.2H8M-8 3.2H8", css(darker(color, 0.45), 0.5), 0.5);
    for (const x of [-10.2, 10.2]) for (const y of [-9.2, 10.2]) fill(pen, oval(x, y, 0.7), css(darker(color, 0.6)));
    emblem(pen);
  });
}

export const CRATES = {
  health: crate("health", 0xf6ecdc, (pen) => inked(pen, "M0 6C-10 -1 -4 -8 0 -2.6C4 -8 10 -1 0 6z", "#f2566e", 0.6)),
  ammo: crate("ammo", 0xcf9558, (pen) => inked(pen, star(0, 0.9, 6.4, 3), GOLD, 0.6)),
  utility: crate("utility", 0x58b0c4, (pen) => {
    inked(pen, star(0, 0.5, 6.2, 4.2, 8), PAPER, 0.6);
    inked(pen, oval(0, 0.5, 1.6), "#3f7f98", 0.5);
  }),
};

export const BARREL = sketch("barrel", 17, (pen) => {
  const drum = "M-9.5 -14Q0 -16 9.5 -14Q14 0 9.5 14Q0 16 -9.5 14Q-14 0 -9.5 -14z";
  inked(pen, drum, "#b23c4c");
  within(pen, drum, () => {
    fill(pen, oval(3, -1, 10.5, 22), "#e25858");
    for (const y of [-9.5, 9]) inked(pen, `M-14 ${y - 1}q14 2 28 0v2.4q-14 2 -28 0z`, "#77799f", 0.4);
    line(pen, "M7.6 -5Q8.4 0 7.6 5", css(0xffffff, 0.45), 1.2);
  });
  inked(pen, "M0 -5.4C1 -2 4 -1 3.6 2.4C3 6.4 -3.4 6.4 -3.6 2.4Q-3.6 0.4 -2 -1.4L-1.2 0Q-1.2 -3 0 -5.4z", GOLD, 0.45);
});

export const mineSketch = (lit: boolean) =>
  sketch(`mine ${lit}`, 13, (pen) => {
    inked(pen, star(0, -1.5, 6.4, 3.4, 8), "#9a9cc0", 0.5);
    pen.translate(0, -1.5);
    paintBall(pen, 4, 0x5f5c84);
    if (lit) glow(pen, 0, 0, 11, 0xff4050, 0.9);
    fill(pen, oval(0, 0, 1.5), lit ? "#ffe0d8" : "#d84a5a");
  });

export const TARGET = sketch("target", 14, (pen) => {
  inked(pen, oval(0, 0, 11.5), "#f2566e");
  for (const [ring, color] of [PAPER, "#f2566e", GOLD].entries()) fill(pen, oval(0, 0, 8.6 - ring * 3), color);
  line(pen, "M3 -9.6A10 10 0 0 1 9 -4.4", css(0xffffff, 0.6), 1);
});

export const GRAVE = sketch("grave", 15, (pen) => {
  const stone = "M-7.5 9V-4C-7.5 -14 7.5 -14 7.5 -4V9z";
  inked(pen, stone, "#8487ad");
  within(pen, stone, () => fill(pen, rect(-5, -14, 14, 24, 5), "#adb0d0"));
  fill(pen, "M2 -7.4A4 4 0 1 0 4.6 -1.4A3.6 3.6 0 0 1 2 -7.4z", "#6a6c94");
  line(pen, "M-2.6 3.4H4.4", "#6a6c94", 0.9);
  inked(pen, "M-10 10Q-9 6 -5.4 7.6Q0 5.6 4.6 7.6Q9 6 10 10z", "#4fae80", 0.55);
});

export const FLAME = sketch("flame", 14, (pen) => {
  glow(pen, 0, -2, 12, 0xff8a30, 0.6);
  fill(pen, "M0 -11C1 -6 5 -5 4.4 -0.6C4 4 -4 4 -4.4 -0.6Q-4.6 -3.4 -2.4 -6L-1.6 -4.4Q-1.8 -8 0 -11z", "#ff7a3c");
  fill(pen, "M0.2 -5C1 -3 2.8 -2 2.4 0.2C2 2.8 -2 2.8 -2.4 0.2Q-2.4 -2 0.2 -5z", "#ffe58a");
});

/** For a gear that has no art of its own: a trinket in a colour that its kind always has. */
export function trinketSketch(kind: string, radius: number): Sketch {
  const color = pick([0x6fc2e8, 0xf28c5a, 0x8fd06a, 0xc08ae8, 0xf2789a], hashText(kind) / 2 ** 32);
  return sketch(`trinket ${kind} ${radius}`, radius + 2, (pen) => {
    paintBall(pen, radius, color);
    fill(pen, star(-radius * 0.05, radius * 0.1, radius * 0.55, radius * 0.24), PAPER);
  });
}
