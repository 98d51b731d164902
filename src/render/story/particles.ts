import { css, darker, lighter } from "../colors.ts";
import { oval, star } from "../paths.ts";
import { fill, glow, inked, line, sketch, within } from "../pen.ts";

/** Each is about 10 units in radius. Colours are 0xRRGGBB. */
export const PARTICLES = {
  puff: (color: number) =>
    sketch(`puff ${color}`, 11, (pen) => {
      const cloud = oval(0, 0, 7.5);
      for (let lobe = 0; lobe < 6; lobe++) {
        cloud.addPath(oval(Math.sin(lobe * 1.05) * 5.6, Math.cos(lobe * 1.05) * 5.6, 4 + (lobe % 2) * 0.8));
      }
      fill(pen, cloud, css(darker(color, 0.18)));
      within(pen, cloud, () => fill(pen, oval(2, -2.6, 9), css(color)));
    }),
  light: (color: number) => sketch(`light ${color}`, 10, (pen) => glow(pen, 0, 0, 10, color, 1)),
  spark: (color: number) =>
    sketch(`spark ${color}`, 10, (pen) => {
      glow(pen, 0, 0, 10, color, 0.5);
      fill(pen, star(0, 0, 9, 2.4, 4), css(lighter(color, 0.4)));
    }),
  burst: (color: number) =>
    sketch(`burst ${color}`, 10, (pen) => {
      fill(pen, star(0, 0, 10, 6, 10), css(color));
      fill(pen, star(0, 0, 7, 4.6, 10), css(lighter(color, 0.75)));
    }),
  ring: (color: number) => sketch(`ring ${color}`, 10, (pen) => line(pen, oval(0, 0, 9.4), css(color), 0.7)),
  drop: (color: number) => sketch(`drop ${color}`, 10, (pen) => fill(pen, oval(0, 0, 9), css(color))),
  bubble: (color: number) =>
    sketch(`air ${color}`, 10, (pen) => {
      line(pen, oval(0, 0, 8.5), css(color), 2);
      fill(pen, oval(3, -3, 2), "#fff");
    }),
  chunk: (color: number) =>
    sketch(`chunk ${color}`, 11, (pen) => inked(pen, "M-8 -3L-1 -8L8 -4L6 6L-5 7z", css(color), 1.6)),
  feather: (color: number) =>
    sketch(`feather ${color}`, 11, (pen) => inked(pen, "M-9 5Q-4 -8 9 -6Q6 6 -9 5z", css(color), 0.9)),
  note: (color: number) =>
    sketch(`note ${color}`, 11, (pen) => inked(pen, "M0 3V-9Q7 -8 7 -1Q5 -4 2 -4V5A4 3.4 0 1 1 0 3z", css(color), 0.9)),
  cross: (color: number) => sketch(`cross ${color}`, 10, (pen) => line(pen, "M-7 -7L7 7M7 -7L-7 7", css(color), 4)),
};
