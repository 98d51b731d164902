import { css, GOLD, INK, PAPER } from "../../../render/colors.ts";
import { oval, rect, star } from "../../../render/paths.ts";
import {
  createPen,
  fill,
  glow,
  gradient,
  inked,
  line,
  type Pen,
  type Sketch,
  sketch,
  within,
} from "../../../render/pen.ts";
import type { WeaponType } from "../weapons/catalog.ts";
import { paintBar } from "./bars.ts";
import { mineSketch, paintBall } from "./props.ts";

const STEEL = "#8f93bb";
const WOOD = "#c98d56";
const ROSE = "#f2566e";
const TEAL = "#58b0c4";
const SHINE = css(0xffffff, 0.5);

const BAZOOKA = sketch("bazooka", 18, (pen) => {
  inked(pen, rect(-1.5, 1, 3.4, 5.4, 1.2), WOOD, 0.6);
  inked(pen, "M-14.5 -4L-10 -2.6V2.6L-14.5 4z", "#3f7f98", 0.65);
  inked(pen, rect(-11, -3, 23, 6, 1.5), gradient(pen, -3, 3, ["#8fd6de", TEAL, "#3f7f98"]), 0.65);
  inked(pen, "M10 -3.2L16 -4.8Q17.2 0 16 4.8L10 3.2z", gradient(pen, -5, 5, ["#ffe9a8", GOLD, "#d99a3c"]), 0.65);
  inked(pen, rect(-7, -3.3, 2.2, 6.6, 0.6), GOLD, 0.4);
  fill(pen, star(3, 0.2, 2.3, 1), PAPER);
});

export const GRENADE = sketch("grenade", 10, (pen) => {
  line(pen, "M0 -6Q0.4 -8.4 3 -8", INK, 2);
  line(pen, "M0 -6Q0.4 -8.4 3 -8", PAPER, 0.9);
  inked(pen, rect(-1.9, -6.6, 3.8, 3, 0.8), GOLD, 0.55);
  paintBall(pen, 5, 0x5fbf7a);
  line(pen, "M-4.7 1.2Q0 3.6 4.7 1.2", css(0x2a1b33, 0.45), 0.7);
});

const SHOTGUN = sketch("shotgun", 19, (pen) => {
  inked(
    pen,
    "M0 -1.9H11Q15 -2 17.4 -4.2V3.6Q15 1.4 11 1.3H0z",
    gradient(pen, -4, 4, ["#dfe2f7", STEEL, "#5f5c84"]),
    0.6,
  );
  inked(pen, "M-12 0.4Q-6 0 -3.6 -2H2V0.4H8V2.4H-2.6Q-6 3.4 -10.6 6.4z", WOOD, 0.6);
  line(pen, "M-10 1.6Q-6 1 -3.4 -0.6", SHINE, 0.6);
  inked(pen, rect(5, -2.2, 1.6, 4.8, 0.4), GOLD, 0.35);
});

const GLOVE = sketch("glove", 13, (pen) => {
  inked(pen, "M-4 6C-10 2 -7 -3 -7.4 -7L-4.6 -4.6Q-4 -9 0 -11.6Q0.4 -8 3 -6.6L5.4 -9C6 -4 10 1 4 6z", "#ff9a44", 0.55);
  fill(pen, "M-3 4C-7 0 -4 -4 -0.4 -8Q1 -4.6 4.4 -4.6Q7 1 3 4z", "#ffe58a");
  inked(pen, rect(-3, 3.4, 6, 4, 1), PAPER, 0.55);
  inked(pen, "M-3.4 4C-6 0 -4.6 -4.4 0 -4.4C5 -4.4 5.6 0.6 3.4 4z", ROSE, 0.55);
  inked(pen, oval(-3.6, 1.4, 1.5, 2.1, -0.4), ROSE, 0.45);
  line(pen, "M0.6 -3Q2.8 -2.8 3.2 -0.8", SHINE, 0.8);
});

const BAT = sketch("bat", 22, (pen) => {
  const club = "M-3 -1L6 -1.2Q11 -2.8 18 -2.9A2.9 2.9 0 0 1 18 2.9Q11 2.8 6 1.2L-3 1z";
  inked(pen, club, gradient(pen, -3, 3, ["#f2c48c", WOOD]), 0.6);
  within(pen, club, () => line(pen, "M13 -4V4M15.4 -4V4M-1 2L0 -2M1.4 2L2.4 -2M3.8 2L4.8 -2", ROSE, 1.1));
  inked(pen, oval(-3.4, 0, 1, 1.9), WOOD, 0.5);
});

export const DYNAMITE = sketch("dynamite", 13, (pen) => {
  line(pen, "M0 -6Q-0.6 -10 3 -10.4", INK, 2);
  line(pen, "M0 -6Q-0.6 -10 3 -10.4", PAPER, 0.9);
  for (const x of [-4.4, 1.2, -1.6]) {
    inked(pen, rect(x, x === -1.6 ? -7 : -6.2, 3.2, 12.4, 1.2), x === -1.6 ? "#f26a6a" : "#c94452", 0.55);
  }
  inked(pen, rect(-4.8, -1.4, 9.6, 2.6, 0.5), GOLD, 0.45);
});

const GIRDER = sketch("girder in hand", 15, (pen) => {
  pen.rotate(-0.5);
  pen.scale(0.42, 0.42);
  line(pen, rect(-30, -8, 60, 16, 2), INK, 3);
  paintBar(pen, { look: "girder", length: 60, thickness: 16 });
});

function paintParachute(pen: Pen): void {
  const canopy = "M-24 -30C-24 -58 24 -58 24 -30Q18 -35 12 -30Q6 -35 0 -30Q-6 -35 -12 -30Q-18 -35 -24 -30z";
  const cords = "M-24 -30L-5 -2M-12 -30L-5 -2M12 -30L9 -2M24 -30L9 -2";
  line(pen, cords, css(0x2a1b33, 0.5), 1.3);
  line(pen, cords, PAPER, 0.6);
  inked(pen, canopy, PAPER, 0.9);
  within(pen, canopy, () => {
    fill(pen, "M0 -53Q-26 -50 -26 -28H-12Q-12 -46 0 -53V-28H12Q12 -46 0 -53z", ROSE);
    fill(pen, oval(0, -27, 30, 8), css(0x2a1b33, 0.14));
    line(pen, "M8 -47.6Q15 -45.6 18.6 -40", SHINE, 1.4);
  });
}

/** It hangs over a hog, whose centre is the origin. */
export const PARACHUTE: Sketch = { key: "parachute", box: [-26, -54, 52, 54], paint: paintParachute };

const PACKED_PARACHUTE = sketch("parachute in hand", 12, (pen) => {
  pen.translate(0, 10.5);
  pen.scale(0.42, 0.42);
  line(pen, "M-24 -30C-24 -58 24 -58 24 -30L2 -2z", css(0x2a1b33, 0.35), 2.4);
  paintParachute(pen);
});

const WAND = sketch("wand", 14, (pen) => {
  glow(pen, 3, -4, 10, 0xb98cff, 0.9);
  inked(pen, "M-7.6 7L1 -3L2.6 -1.6L-6 8.4z", "#7a5cb8", 0.55);
  inked(pen, star(3, -4, 6, 2.8), gradient(pen, -10, 2, [PAPER, GOLD]), 0.6);
  for (const x of [-5, 9]) fill(pen, star(x, x < 0 ? -6 : 4, 2.2, 0.6, 4), "#e2d0ff");
});

const HOURGLASS = sketch("hourglass", 10, (pen) => {
  const glass = "M-4.4 -6.4H4.4Q4.4 -2 0.9 0Q4.4 2 4.4 6.4H-4.4Q-4.4 2 -0.9 0Q-4.4 -2 -4.4 -6.4z";
  inked(pen, glass, "#d6ecff", 0.55);
  within(pen, glass, () => fill(pen, "M-5 -3H5L0.4 0V3.4L5 5.6V7H-5V5.6L-0.4 3.4V0z", "#f0a83c"));
  for (const y of [-8, 6]) inked(pen, rect(-5.8, y, 11.6, 2, 1), WOOD, 0.55);
});

export const SWAP = sketch("swap", 11, (pen) => {
  for (const color of [GOLD, TEAL]) {
    inked(pen, "M-7.6 -1.4Q-6.4 -7 2.4 -6.4V-9L8.4 -4.4L2.4 -0.4V-3Q-3.4 -3.8 -7.6 -1.4z", color, 0.6);
    pen.rotate(Math.PI);
  }
});

export const SHELL = sketch("shell", 13, (pen) => {
  inked(pen, "M-7.6 -4.4L-2.6 -2.4V2.4L-7.6 4.4L-6 0z", GOLD, 0.55);
  const body = "M-5 -2.4Q2 -4.8 7.4 0Q2 4.8 -5 2.4z";
  inked(pen, body, PAPER, 0.6);
  within(pen, body, () => fill(pen, rect(2, -5, 7, 10, 0), ROSE));
});

export const SPARK = sketch("fuse spark", 8, (pen) => {
  glow(pen, 0, 0, 8, 0xffb040, 0.9);
  fill(pen, star(0, 0, 4, 1.3, 6), "#fff0b0");
});

interface WeaponArt {
  /** About the point where it is held. One that is aimed points right. */
  sketch: Sketch;
  /** For its icon: the middle of the drawing, how far it reaches from there, and a turn in radians. */
  icon: { x?: number; y?: number; reach: number; turn?: number };
  /** Its size in a hog's hand. */
  held?: number;
}

export const WEAPON_ART: Record<WeaponType, WeaponArt> = {
  amBazooka: { sketch: BAZOOKA, icon: { x: 1, reach: 16.5, turn: -0.6 } },
  amGrenade: { sketch: GRENADE, icon: { y: -1.6, reach: 9 }, held: 0.85 },
  amShotgun: { sketch: SHOTGUN, icon: { x: 2.6, y: 1, reach: 15.5, turn: -0.5 } },
  amFirePunch: { sketch: GLOVE, icon: { y: -2, reach: 11.5 }, held: 0.8 },
  amBaseballBat: { sketch: BAT, icon: { x: 8.4, reach: 12, turn: -0.8 } },
  amMine: { sketch: mineSketch(false), icon: { y: -1.5, reach: 8.5 } },
  amDynamite: { sketch: DYNAMITE, icon: { y: -2, reach: 10.5, turn: 0.3 }, held: 0.85 },
  amGirder: { sketch: GIRDER, icon: { reach: 14 }, held: 0.7 },
  amParachute: { sketch: PACKED_PARACHUTE, icon: { reach: 12 }, held: 0.65 },
  amTeleport: { sketch: WAND, icon: { x: 1, y: -1, reach: 12 }, held: 0.85 },
  amSkip: { sketch: HOURGLASS, icon: { reach: 10 }, held: 0.7 },
  amSwitch: { sketch: SWAP, icon: { reach: 11 }, held: 0.65 },
};

/** A weapon's picture for a menu, `px` wide and high. */
export function weaponIcon(type: WeaponType, px: number): HTMLCanvasElement {
  const { sketch, icon } = WEAPON_ART[type];
  const { x = 0, y = 0, reach, turn = 0 } = icon;
  const pen = createPen(px, px);
  pen.translate(px / 2, px / 2);
  pen.scale(px / (2 * reach), px / (2 * reach));
  pen.rotate(turn);
  pen.translate(-x, -y);
  sketch.paint(pen);
  return pen.canvas;
}
