import { css, GOLD, INK, lighter, mix, PAPER } from "../../../render/colors.ts";
import { TURN } from "../../../render/geometry.ts";
import { oval, rect, star } from "../../../render/paths.ts";
import { fill, glow, inked, line, type Pen, type Sketch, sketch } from "../../../render/pen.ts";
import type { Bar } from "../land/shapes.ts";
import { paintBar } from "./bars.ts";

const ALLOWED = 0x8ff0a8;
const REFUSED = 0xff5a6a;

/** A line that shows on any background. */
function edged(pen: Pen, shape: Path2D | string, color: string, width: number): void {
  line(pen, shape, INK, width + 1.3);
  line(pen, shape, color, width);
}

export const crosshairSketch = (team: number) =>
  sketch(`crosshair ${team}`, 9, (pen) => {
    const shape = oval(0, 0, 4.6);
    shape.addPath(new Path2D("M-7.4 0H-3M3 0H7.4M0 -7.4V-3M0 3V7.4"));
    edged(pen, shape, css(lighter(team, 0.45)), 1.2);
    inked(pen, oval(0, 0, 0.6), PAPER, 0.5);
  });

/** The charge gauge is a row of beads, which grow and warm from the first to the last. */
export const GAUGE = { beads: 12, from: 19, pitch: 3.7 };

export const beadSketch = (index: number, lit: boolean) =>
  sketch(`bead ${index} ${lit}`, 8, (pen) => {
    const share = index / (GAUGE.beads - 1);
    const half = 1.4 + share * 4.6;
    const bead = rect(-1.2, -half, 2.4, 2 * half, 1.2);
    if (lit) inked(pen, bead, css(mix(0xffe58a, 0xff4050, share)), 0.55);
    else inked(pen, bead, css(0xffffff, 0.25), 0.2);
  });

export const DOT = sketch("laser dot", 2, (pen) => fill(pen, rect(-2, -0.45, 4, 0.9, 0.45), css(REFUSED)));
export const RANGE_DOT = sketch("range dot", 2, (pen) => inked(pen, oval(0, 0, 1.1), PAPER, 0.4));

export const PAW = sketch("paw", 3, (pen) => inked(pen, oval(0, 0, 2), "#f8d3aa", 0.55));

export const MUZZLE_FLASH = sketch("muzzle flash", 14, (pen) => {
  glow(pen, 0, 0, 14, 0xffb860, 0.9);
  fill(pen, star(0, 0, 9, 3.4, 7), GOLD);
  fill(pen, star(0, 0, 5, 2, 7), PAPER);
});

export function girderPreview({ length, thickness }: Bar, allowed: boolean): Sketch {
  return {
    key: `girder preview ${length} ${allowed}`,
    box: [-length / 2 - 3, -thickness / 2 - 3, length + 6, thickness + 6],
    paint(pen) {
      const outline = rect(-length / 2, -thickness / 2, length, thickness, 2);
      paintBar(pen, { look: "girder", length, thickness });
      if (!allowed) fill(pen, outline, css(REFUSED, 0.6));
      // Dashes say "not here" without colour.
      pen.setLineDash(allowed ? [] : [5, 5]);
      edged(pen, outline, css(allowed ? ALLOWED : REFUSED), 1.6);
    },
  };
}

export const teleportPreview = (allowed: boolean) =>
  sketch(`teleport preview ${allowed}`, 24, (pen) => {
    const color = allowed ? ALLOWED : REFUSED;
    glow(pen, 0, 0, 24, color, 0.55);
    pen.setLineDash([(TURN * 13) / 16]);
    edged(pen, oval(0, 0, 13), css(color), 1.5);
    pen.setLineDash([]);
    if (allowed) inked(pen, star(0, 0, 6, 2.8), PAPER, 0.6);
    else edged(pen, "M-4.6 -4.6L4.6 4.6M4.6 -4.6L-4.6 4.6", css(color), 2);
  });
