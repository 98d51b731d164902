import { css, darker, lighter, mix } from "../../../render/colors.ts";
import { oval, rect } from "../../../render/paths.ts";
import { fill, gradient, inked, line, type Pen, within } from "../../../render/pen.ts";
import type { LandEdit } from "../snapshot.ts";

export type Bar = Extract<LandEdit, { kind: "bar" }>;

function paintRubber(pen: Pen, half: number, thick: number, color: number): void {
  const band = rect(-half, -thick, 2 * half, 2 * thick, thick);
  inked(pen, band, gradient(pen, -thick, thick, [css(lighter(color, 0.3)), css(color), css(darker(color, 0.35))]));
  within(pen, band, () => {
    for (let x = -half; x < half; x += 12) line(pen, `M${x} ${thick}l6 ${-2 * thick}`, css(0xffffff, 0.3), 3);
  });
}

/** A wooden beam, with iron straps. */
function paintGirder(pen: Pen, half: number, thick: number, color: number): void {
  const beam = rect(-half, -thick, 2 * half, 2 * thick, 2);
  inked(pen, beam, gradient(pen, -thick, thick, [css(lighter(color, 0.12)), css(color), css(darker(color, 0.28))]));
  within(pen, beam, () => {
    line(pen, `M${-half} ${1 - thick}H${half}`, css(lighter(color, 0.45)), 1.2);
    for (let x = -half, grain = 0; x < half; x += 13, grain++) {
      const y = (((grain * 2) % 3) - 0.8) * thick * 0.45;
      line(pen, `M${x} ${y}q9 -1.2 19 0`, css(darker(color, 0.5), 0.45), 0.6);
    }
    const straps = Math.max(1, Math.round(half / 38));
    for (let strap = 0; strap <= straps; strap++) {
      const x = (half - 7) * ((2 * strap) / straps - 1);
      inked(pen, rect(x - 2.5, -thick - 1, 5, 2 * thick + 2, 0), "#77799f", 0.4);
      for (const y of [-thick / 2, thick / 2]) fill(pen, oval(x, y, 0.9), "#dfe2f7");
    }
  });
}

/** Paints a bar along the x axis, about the origin. */
export function paintBar(
  pen: Pen,
  { look, length, thickness, tint }: Pick<Bar, "look" | "length" | "thickness" | "tint">,
) {
  const rubber = /rubber/i.test(look);
  const own = rubber ? 0xf0609a : 0xc08a58;
  const tinted = tint !== undefined && tint >>> 8 !== 0xffffff;
  (rubber ? paintRubber : paintGirder)(pen, length / 2, thickness / 2, tinted ? mix(own, tint >>> 8, 0.7) : own);
}
