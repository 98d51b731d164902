import { css, darker, INK, lighter, mix } from "../../../render/colors.ts";
import { lerp } from "../../../render/geometry.ts";
import { oval } from "../../../render/paths.ts";
import { fill, inked, line, type Pen, type Sketch, sketch, within } from "../../../render/pen.ts";
import { HATS, type Hat } from "./hats.ts";
import type { HatName } from "./hog-looks.ts";

export type Eyes = "open" | "shut" | "happy" | "wide" | "up" | "sad" | "cross" | "squeezed";
export type Mouth = "smile" | "ajar" | "open" | "frown";
export type Arms = "down" | "out" | "up";

/** What stays the same about a hog. Colours are 0xRRGGBB. */
export interface Costume {
  coat: number;
  team: number;
  hat?: HatName;
  poisoned: boolean;
}

export interface Expression {
  eyes: Eyes;
  mouth: Mouth;
  arms: Arms;
}

const FUR = 0xffe6c2;
const BODY =
  "M1 -15.5C7 -15.5 10.4 -12 11 -7.6Q13 -6.6 15.2 -7C15 -4 13.4 -2.2 11 -1.2C11.6 4.4 8 8 1 8C-6 8 -9.4 4 -9.4 -3C-9.4 -10 -6 -15.5 1 -15.5z";
const FRINGE =
  "M8.4 -13.2Q5.6 -12.6 4.4 -13.8Q3 -12 0.8 -13.2Q-2.8 -12 -3 -8Q-3.2 -5 -4.8 -3Q-3.4 2 -5.4 7L-12 4V-12L0 -18L7 -16z";

/** A mane of soft spikes, swept back from the brow to the rump. */
function quills(reach: number, count: number): string {
  const at = (share: number, radius: number) => {
    const angle = lerp(-0.95, -4.25, share);
    return `${-0.4 + Math.cos(angle) * radius} ${-3.8 + Math.sin(angle) * radius * 1.02}`;
  };
  const root = reach - 4.6;
  let path = `M${at(0, 10)}`;
  for (let spike = 0; spike < count; spike++) {
    const [from, step] = [spike / count, 1 / count];
    const tip = reach - 5 * Math.max(0, from - 0.62) * 2.4;
    path += `Q${at(from + step * 0.1, tip - 1.4)} ${at(from + step * 0.85, tip)}`;
    path += `Q${at(from + step * 0.9, tip - 2.6)} ${at(from + step, Math.min(root, tip - 3))}`;
  }
  return `${path}L0 0z`;
}

const EYES = [
  { x: 2.4, y: -8.2, size: 1 },
  { x: 8.2, y: -8.5, size: 0.86 },
];

/** Eyes that are only a stroke, for the left one. */
const EYE_STROKES: Partial<Record<Eyes, string>> = {
  shut: "M-1.7 0.3Q0 1.7 1.7 0.3",
  happy: "M-1.7 0.8Q0 -1.8 1.7 0.8",
  squeezed: "M-1.4 -1.4L1.3 0L-1.4 1.4",
};
const BROWS: Partial<Record<Eyes, string>> = { sad: "M-2 -2.4L1.4 -3.6", cross: "M-1.9 -3.7L1.8 -2.1" };

function paintEyes(pen: Pen, eyes: Eyes): void {
  for (const [index, { x, y, size }] of EYES.entries()) {
    const [stroke, brow, inward] = [EYE_STROKES[eyes], BROWS[eyes], index ? -1 : 1];
    pen.save();
    pen.translate(x, y);
    pen.scale(size, size);
    if (eyes === "wide") {
      inked(pen, oval(0, 0, 2.2, 2.7), "#fff", 0.45);
      fill(pen, oval(0.4, 0, 0.9), INK);
    } else if (!stroke) {
      const lift = eyes === "up" ? -0.9 : 0;
      fill(pen, oval(-0.1, 0, 2.3, 2.8), "#fff");
      fill(pen, oval(0.3, lift + 0.1, 1.75, 2.3 + lift / 2), INK);
      fill(pen, oval(0.8, lift - 0.8, 0.7), "#fff");
      fill(pen, oval(-0.3, lift + 1.2, 0.35), "#b9a8e0");
    }
    pen.scale(inward, 1);
    if (stroke) line(pen, stroke, INK, 0.95);
    if (brow) line(pen, brow, INK, 0.8);
    pen.restore();
  }
}

function paintMouth(pen: Pen, mouth: Mouth): void {
  if (mouth === "smile" || mouth === "frown") {
    line(pen, mouth === "smile" ? "M5.4 -3.9Q7.2 -2.1 9.4 -3.3" : "M5.6 -2.6Q7.3 -4.2 9.2 -2.9", INK, 0.7);
    return;
  }
  const shape = mouth === "open" ? "M4.8 -4.3Q7.4 -3.6 9.9 -4C9.6 0.6 5 0.6 4.8 -4.3z" : oval(7.3, -3, 1.6, 1.15);
  fill(pen, shape, "#5c2338");
  within(pen, shape, () => fill(pen, oval(7, -0.9, 1.9, 1.4), "#ff8a94"));
}

const ARMS: Record<Arms, [near: string, far: string]> = {
  down: ["M-0.6 2.6L0.8 4.8", ""],
  out: ["M-0.6 2.8L2 4", "M9 2.6L13.2 0.6"],
  up: ["M-2 2L-6 -2.6", "M9 1.6L14 -1.8"],
};

function paintArm(pen: Pen, arm: string, fur: number): void {
  line(pen, arm, INK, 3.9);
  line(pen, arm, css(mix(fur, 0xe8a070, 0.3)), 2.7);
}

function paintHog(pen: Pen, { coat, team, hat, poisoned }: Costume, { eyes, mouth, arms }: Expression): void {
  const fur = poisoned ? mix(FUR, 0x8fd860, 0.55) : FUR;
  const mane = quills(17, 9);
  paintArm(pen, ARMS[arms][1], fur);
  line(pen, BODY, INK, 1.6);
  inked(pen, mane, css(darker(coat, 0.3)));
  within(pen, mane, () => line(pen, mane, css(lighter(coat, 0.3), 0.75), 1));
  fill(pen, quills(14, 8), css(coat));
  fill(pen, BODY, css(mix(fur, 0xd8907a, 0.4)));
  within(pen, BODY, () => fill(pen, oval(5, -5.4, 12, 11.6), css(fur)));
  within(pen, oval(0.4, -3.8, 11.4, 12.4), () => fill(pen, FRINGE, css(coat)));
  line(pen, "M-6.6 -5l-2.4 0.4M-6.6 2.4l-2 1.2M-1.6 -14.6l-2 -1.2M3.4 -15l-1.2 -1.4", css(lighter(coat, 0.35)), 0.7);
  inked(pen, oval(-4.2, -10.6, 2.3, 2.5), css(fur), 0.55);
  fill(pen, oval(-4, -10.4, 1.2, 1.4), "#f5a39a");
  fill(pen, oval(0.6, -4.2, 2.2, 1.35), css(0xff8f8a, 0.6));
  inked(pen, "M-7.6 -2Q1 1.6 11.2 -0.9Q12.2 0.4 11.2 1.9Q1 4.8 -8 1.2Q-8.8 -0.6 -7.6 -2z", css(team), 0.55);
  line(pen, "M-6.4 -0.7Q1 2.2 10 0.1", css(lighter(team, 0.4)), 0.6);
  paintEyes(pen, eyes);
  paintMouth(pen, mouth);
  fill(pen, oval(14.8, -6.9, 1.9, 1.6), INK);
  fill(pen, oval(15.1, -7.5, 0.65, 0.4), "#c9b8e0");
  paintArm(pen, ARMS[arms][0], fur);
  pen.translate(2.2, -14.8);
  const paintHat: Hat | undefined = hat && HATS[hat];
  paintHat?.(pen, team);
}

/** A hog facing right, without its feet. Its origin is the gear's centre. */
export function hogSketch(costume: Costume, expression: Expression): Sketch {
  const top = costume.hat ? -34 : -23;
  return sketch(`hog ${Object.values(costume)} ${Object.values(expression)}`, [-19, top, 40, 10 - top], (pen) =>
    paintHog(pen, costume, expression),
  );
}

export const FOOT = sketch("foot", 5, (pen) => {
  inked(pen, "M-2.4 1Q-2.8 -1.8 0 -1.8Q3.6 -1.6 3.6 1z", "#e8a582", 0.6);
});

/** The loose end of the scarf, trailing left from its knot. */
export const scarfSketch = (team: number) =>
  sketch(`scarf ${team}`, [-12, -4, 15, 8], (pen) => {
    inked(pen, "M0 -1Q-5 -2.6 -10.6 -1.6L-9.2 0.4L-10.2 2.6Q-5 1 0 1z", css(team), 0.55);
    line(pen, "M-7.2 -1.5V1.3", css(lighter(team, 0.6)), 0.9);
    inked(pen, oval(0, 0, 1.8), css(darker(team, 0.15)), 0.5);
  });

export const SHADOW = sketch("shadow", [-11, -3, 22, 6], (pen) => fill(pen, oval(0, 0, 10.5, 2.2), css(0x140c28, 0.3)));

export const ICE = sketch("ice", 19, (pen) => {
  const block = "M-15 -17L14 -18L17 -14V15H-17V-14z";
  fill(pen, block, css(0xa8e4ff, 0.55));
  line(pen, block, "#e8faff", 1);
  line(pen, "M-12 -6L-5 -13M-12 0L1 -13", css(0xffffff, 0.7), 1.2);
});
