import { css, darker, GOLD, INK, PAPER } from "../../../render/colors.ts";
import { oval, rect, star } from "../../../render/paths.ts";
import { fill, glow, inked, line, type Pen, within } from "../../../render/pen.ts";

/** Paints about the crown of a head that faces right. The eyes are at (0, 6.5) and (6, 6.3). */
export type Hat = (pen: Pen, team: number) => void;

function lenses(pen: Pen, y: number, rim: string, glass: string): void {
  for (const lens of [oval(6.6, y - 0.2, 2.8, 3.1), oval(0, y, 3.3)]) {
    fill(pen, lens, glass);
    line(pen, lens, INK, 1.5);
    line(pen, lens, rim, 0.8);
  }
}

function spots(pen: Pen, ...places: [x: number, y: number, radius: number][]): void {
  for (const [x, y, radius] of places) fill(pen, oval(x, y, radius), PAPER);
}

export const HATS = {
  Nightcap(pen) {
    const cap = "M-9 1Q-9 -3 -10 -5Q-13 -4 -15 1Q-17 -11 -6 -11Q4 -11 8 0z";
    inked(pen, cap, "#6f8ee8");
    within(pen, cap, () => line(pen, "M-9 -3Q0 -6 8 -3M-8 -7Q0 -10 6 -7M-12 -4L-16 -7", "#dfe8ff", 1.6));
    inked(pen, "M-9.5 0Q0 -3 8.5 -1L8.7 1.6Q0 0 -9.5 3z", PAPER);
    inked(pen, oval(-15, 2, 2.2), GOLD);
  },
  Wizard(pen) {
    inked(pen, oval(-0.5, 0, 13, 2.5, -0.08), "#4a3a9e");
    inked(pen, "M-7.5 0Q-5 -7 -5 -12L-10 -13Q-4 -19 0 -14Q4 -8 6.5 -1Q0 1 -7.5 0z", "#6654cc", 0.6);
    line(pen, "M-6.6 -1.2Q0 -0.2 5.6 -2", GOLD, 1.4);
    fill(pen, star(-0.5, -7, 2.4, 1), GOLD);
  },
  Crown(pen) {
    inked(pen, "M-6 1L-8 -7L-3.6 -3.5L-0.6 -9L2.8 -4L7 -7.6L5.8 0.4Q0 -0.4 -6 1z", GOLD);
    line(pen, "M-5.6 0Q0 -1.3 5.4 -0.5", "#e09a3a", 1.2);
    inked(pen, oval(-0.3, -3, 1.1, 1.4), "#f0506e", 0.3);
  },
  TopHat(pen, team) {
    inked(pen, "M-6 0L-7.6 -12Q-1 -14 5 -13L5 -1z", "#47405e");
    fill(pen, "M-6.2 -1L-6.6 -4L5 -5V-2z", css(team));
    inked(pen, "M-10.5 -0.6Q0 -1 9.5 -2.6Q9.5 0.6 0 1Q-10 2.4 -10.5 -0.6z", "#585073");
  },
  Straw(pen) {
    inked(pen, oval(-0.5, 0, 14, 2.7, -0.08), "#e3b45e");
    inked(pen, "M-7 0C-8 -9.5 6 -10.5 6 -1Q0 0.8 -7 0z", "#f6d482", 0.6);
    line(pen, "M-6.3 -1.1Q0 -0.4 5.2 -2", "#e0566a", 1.7);
  },
  Acorn(pen) {
    const cup = "M-10 2C-11 -9 8 -10.5 9 0.4Q0 -0.4 -10 2z";
    inked(pen, "M-2 -6Q-3 -9 -1 -11L0.6 -10Q-0.4 -8 0.4 -6z", "#7a5230");
    inked(pen, cup, "#c08a4a");
    const scales = "q1.5 2 3 -.2".repeat(7);
    within(pen, cup, () => line(pen, `M-11 -1${scales}M-9.5 -3.4${scales}M-11 -5.6${scales}`, "#855428", 0.6));
  },
  Mushroom(pen) {
    inked(pen, "M-13 2C-14 -13 11 -14 12 0Q0 1 -13 2z", "#ee5560");
    spots(pen, [-7, -3, 2.1], [0, -6.4, 1.9], [6.5, -2.8, 1.7], [-0.6, -1.4, 1]);
  },
  Flower(pen) {
    inked(pen, oval(2, -1.4, 3.4, 1.4, -0.3), "#62c072", 0.5);
    const petals = new Path2D();
    for (let at = 0; at < 6; at++)
      petals.addPath(oval(-4 + Math.sin(at * 1.047) * 3, -1 + Math.cos(at * 1.047) * 3, 2));
    inked(pen, petals, "#ffe3f0", 0.6);
    inked(pen, oval(-4, -1, 1.8), "#ffbb3d", 0.35);
  },
  Bow(pen) {
    inked(pen, "M-2 -1.5C-12 -10 -12 5 -2 -1C8 3 5 -11 -2 -1.5z", "#ff7fa8");
    inked(pen, oval(-2, -1.3, 1.7), "#e8588a", 0.5);
  },
  Goggles(pen) {
    line(pen, "M-10 3.5Q-5 0.4 0 0.4", INK, 3.4);
    line(pen, "M-10 3.5Q-5 0.4 0 0.4", "#b9783f", 2);
    lenses(pen, -0.4, GOLD, "#8fe2f2");
    line(pen, "M-1.4 -0.6l1.3 -1.3M5.6 -0.9l1 -1.1", "#fff", 0.7);
  },
  Helmet(pen, team) {
    inked(pen, "M-1 -7C-3 -15 -13 -13 -13 -5Q-8 -9 -3 -6z", css(team));
    inked(pen, "M-10 3C-12 -10 8 -11.5 9 1Q0 0 -10 3z", "#b3bfd9");
    inked(pen, "M-10.3 1Q0 -2 9.2 -1V1.4Q0 0.4 -10 3.4z", "#8390b4", 0.5);
    line(pen, "M1 -5.4Q4 -5 5.4 -3", "#fff", 1);
  },
  Pirate(pen) {
    const hat = "M-13 1Q-13 -5 -8 -5Q-1 -14 6 -6Q11 -7 12 -1Q0 -1 -13 1z";
    inked(pen, hat, "#3f3856");
    within(pen, hat, () => line(pen, hat, GOLD, 1.1));
    fill(pen, star(-0.8, -4.4, 2.6, 1.1), PAPER);
  },
  Feather(pen) {
    inked(pen, "M-3 -3Q-13 -5 -13 -14Q-4 -12 -3 -3z", "#ff6b5e", 0.6);
    inked(pen, "M-9 1Q-7 -8 -2 -8Q4 -5 11 0z", "#4fa862");
    inked(pen, "M-10 2.4L-10 -3Q0 0 12 0Q0 1.4 -10 2.4z", "#37844f", 0.6);
  },
  Beanie(pen, team) {
    inked(pen, oval(-2, -9.5, 2.6), PAPER);
    inked(pen, "M-9 1C-11 -10.5 7 -11.5 8 0z", css(team));
    inked(pen, "M-10 -0.4Q0 -3.4 8.6 -1.8L8.9 1.3Q0 0 -9.8 3z", css(darker(team, 0.25)), 0.6);
    line(pen, "M-6 -3.6l1.6 -1.8l1.6 1.4l1.6 -1.8l1.6 1.5l1.6 -1.7l1.6 1.6", PAPER, 0.7);
  },
  Lantern(pen) {
    inked(pen, "M-10 2C-11 -10 7 -11 8 -1L11.5 0Q11 1.2 8 1Q0 0.2 -10 2z", "#f5b53c");
    inked(pen, rect(3, -6.4, 4.4, 4.8, 1), "#77799f", 0.6);
    inked(pen, oval(7.4, -4, 1.5, 2.5), "#fffbd8", 0.5);
    glow(pen, 8.5, -4, 9, 0xfff2a8, 0.8);
  },
  Antenna(pen) {
    line(pen, "M-1 -4L-2 -11", INK, 1.4);
    glow(pen, -2, -12, 6, 0xff6070, 0.7);
    inked(pen, oval(-2, -12, 1.7), "#ff6070", 0.6);
    inked(pen, "M-9 2C-9 -7 7 -8 8 0.6Q0 0 -9 2z", "#aab8d4");
    for (const x of [-4.5, -0.5, 3.5]) inked(pen, oval(x, -1.6, 0.8), "#7df3ff", 0.3);
  },
  Spectacles(pen) {
    line(pen, "M-3.3 6L-7 4.6", INK, 0.8);
    lenses(pen, 6.5, GOLD, css(0xdff4ff, 0.2));
    line(pen, "M-2.6 1.9Q-0.6 0.4 1.6 1.6M5 1.4Q7 0.4 8.6 1.8", "#fff", 1.4);
  },
  Bandana(pen, team) {
    inked(pen, "M-9 2Q-14 -2 -16 1Q-13 4 -10 3Q-15 5 -14 8Q-10 7 -9 2z", css(darker(team, 0.2)), 0.6);
    inked(pen, "M-10 3.6C-10 -7 7 -8 8.6 1.2Q0 0 -10 3.6z", css(team));
    spots(pen, [-5.4, -0.4, 0.8], [-1, -2.6, 0.8], [3.6, -1.2, 0.8]);
  },
  Leaf(pen) {
    line(pen, "M0 0Q0.6 -3 -0.4 -6", INK, 2.2);
    inked(pen, "M-0.4 -5.5Q-8 -4 -9 -10Q-2 -12 -0.4 -5.5Q0 -13 8 -12Q7 -5 -0.4 -5.5z", "#7fd66a", 0.6);
    line(pen, "M0 0Q0.6 -3 -0.4 -6L4.6 -9.8M-0.4 -6L-5.6 -8.6", "#3f9c52", 0.8);
  },
  Lamplighter(pen) {
    inked(pen, "M2 -1Q10 -2.6 13 0.6Q7 1.8 2 1z", "#2c5a66");
    inked(pen, "M-9 1.6C-16 -6 -4 -10 3 -8Q10 -6.4 7.6 -0.6Q0 -0.4 -9 1.6z", "#3f8a92");
    line(pen, "M-8.4 0.4Q0 -1.6 7.2 -1.4", GOLD, 1);
    glow(pen, 3, -4.6, 7, 0xffe08a, 0.7);
    inked(pen, "M3 -7.4C6 -4 4.6 -2.6 3 -2.6C1.4 -2.6 0 -4 3 -7.4z", GOLD, 0.35);
  },
  Bonnet(pen) {
    const frill = new Path2D();
    for (let at = 0; at < 7; at++) frill.addPath(oval(-9 + at * 2.8, 1.4 - Math.sin((at + 0.5) * 0.36) * 2.6, 1.9));
    inked(pen, "M-10 2C-17 -9 2 -14 7.4 -2z", "#c3a2ec");
    spots(pen, [-8, -3.6, 0.7], [-4, -6.4, 0.7], [0.6, -5, 0.7]);
    inked(pen, frill, PAPER, 0.55);
    lenses(pen, 6.5, "#e8e4f8", css(0xdff4ff, 0.15));
  },
  Star(pen) {
    glow(pen, 0, -6, 13, 0xffe08a, 0.95);
    inked(pen, "M-7.6 1.6Q0 -3.4 7 0L6.6 1.4Q0 -1.2 -7 3z", GOLD, 0.55);
    inked(pen, star(-0.2, -6.4, 6.4, 3.2), "#ffdf6e", 0.65);
    fill(pen, star(0.1, -6.7, 3.6, 1.8), "#fffbe0");
  },
  Clockwork(pen) {
    const key = oval(-4.4, -11.4, 2.4);
    key.addPath(oval(1.4, -11.6, 2.4));
    key.addPath(rect(-2.4, -12, 1.9, 8, 0));
    inked(pen, key, "#e8b04a", 0.65);
    for (const hole of [oval(-4.6, -11.4, 0.9), oval(1.6, -11.6, 0.9)]) fill(pen, hole, INK);
    inked(pen, "M-10 8V-1Q-10 -5.6 -5 -5.6H3Q8 -5.6 8.4 1.4Q2 0.4 -3.6 1.6L-4.4 8z", "#aab8d4");
    inked(pen, star(-6.8, 4.4, 3.4, 2.4, 7), "#e8b04a", 0.45);
    for (const x of [-6, -2, 2, 5.6]) fill(pen, oval(x, -1.6, 0.6), "#66709a");
  },
  Astronaut(pen) {
    const dome = oval(-0.6, 5, 15.5, 14);
    fill(pen, dome, css(0xbfe6ff, 0.16));
    line(pen, dome, INK, 1.5);
    line(pen, dome, "#d9efff", 0.7);
    line(pen, "M3 -6.4Q9 -5 11.4 0.4", css(0xffffff, 0.85), 1.4);
  },
} satisfies Record<string, Hat>;
