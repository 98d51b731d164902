// The figures that are made of a picture's frames.
import type { Look } from "../../core/timeline/sample.ts";
import { modulo, type Point, type Rect } from "../geometry.ts";
import type { Sketch } from "../pen.ts";
import type { Brush, Stroke } from "./brush.ts";
import { boxOf, type Figure, NO_BOX } from "./figure.ts";
import type { Cel } from "./pictures.ts";

/** In device px. A smaller tile is repeated within its texture, so that a plane is never many images. */
const LEAST_TILE_PX = 256;
const MOST_TILE_PX = 4096;

/** Draws a frame, slid within its own bounds by the look's scroll. */
export function drawCel(brush: Brush, cel: Cel, look: Look, at: Point = { x: 0, y: 0 }, stroke: Stroke = {}): void {
  const density = cel.density ?? stroke.density;
  if (look.scrollX === 0 && look.scrollY === 0) {
    brush.draw(cel, at.x, at.y, { ...stroke, density });
    return;
  }
  const [, , width, height] = cel.box;
  const slides = (scroll: number, size: number) =>
    (look.scrollWraps ? [modulo(scroll, size), modulo(scroll, size) - size] : [scroll]).filter(
      (slide) => Math.abs(slide) < size,
    );
  for (const x of slides(look.scrollX, width)) {
    for (const y of slides(look.scrollY, height)) {
      const crop = { x: Math.max(0, -x), y: Math.max(0, -y), width: width - Math.abs(x), height: height - Math.abs(y) };
      brush.draw(cel, at.x + x, at.y + y, { ...stroke, density, crop });
    }
  }
}

export const imageFigure = (cel: Cel, look: Look): Figure => ({
  box: boxOf(cel),
  draw: (brush) => drawCel(brush, cel, look),
});

/** Fills `sight`, and keeps the picture's shape. */
export function coverFigure(cel: Cel, look: Look, sight: Rect): Figure {
  const [, , width, height] = cel.box;
  const scale = Math.max(sight.width / width, sight.height / height);
  return {
    box: { x: (-width * scale) / 2, y: (-height * scale) / 2, width: width * scale, height: height * scale },
    draw(brush) {
      const { holder, container } = brush;
      holder.setPosition(holder.x + sight.x + sight.width / 2, holder.y + sight.y + sight.height / 2);
      container.setScale(scale);
      drawCel(brush, cel, look, undefined, { density: Math.ceil(brush.density * scale * 8) / 8 });
    },
  };
}

/** A frame, repeated to a whole number of px each way. */
function tileSketch(cel: Cel, density: number): Sketch & { unit: Point } {
  const [left, top, width, height] = cel.box;
  const px = (size: number) => Math.min(MOST_TILE_PX, Math.max(1, Math.round(size * density)));
  const [across, down] = [px(width), px(height)];
  const [columns, rows] = [Math.ceil(LEAST_TILE_PX / across), Math.ceil(LEAST_TILE_PX / down)];
  return {
    key: `tile ${cel.key} ${across} ${down}`,
    box: [0, 0, across * columns, down * rows],
    unit: { x: width / across, y: height / down },
    paint(pen) {
      for (let index = 0; index < columns * rows; index++) {
        pen.save();
        pen.translate((index % columns) * across, Math.floor(index / columns) * down);
        pen.scale(across / width, down / height);
        pen.translate(-left, -top);
        cel.paint(pen);
        pen.restore();
      }
    },
  };
}

/** Repeats a frame over the whole screen, whatever the plane's place, scale and rotation. */
export function planeFigure(cel: Cel, look: Look, sight: Rect): Figure {
  return {
    box: NO_BOX,
    draw(brush) {
      const { holder } = brush;
      const tile = tileSketch(cel, brush.density);
      const [width, height] = [tile.box[2] * tile.unit.x, tile.box[3] * tile.unit.y];
      const toPlane = holder.getLocalTransformMatrix();
      const corners = [0, 1, 2, 3].map((corner) =>
        toPlane.applyInverse(sight.x + (corner % 2) * sight.width, sight.y + (corner >> 1) * sight.height),
      );
      const starts = (axis: "x" | "y", origin: number, size: number) => {
        const reach = corners.map((corner) => corner[axis]);
        // On whole px, no seam opens between the tiles.
        const whole = Math.round(origin / tile.unit[axis]) * tile.unit[axis];
        const first = Math.min(...reach) - modulo(Math.min(...reach) - whole, size);
        const count = Math.min(MOST_TILE_PX / 64, Math.ceil((Math.max(...reach) - first) / size));
        return Array.from({ length: count }, (_, index) => first + index * size);
      };
      const stroke = { scaleX: tile.unit.x, scaleY: tile.unit.y, density: 1 };
      for (const x of starts("x", cel.box[0] + look.scrollX, width)) {
        for (const y of starts("y", cel.box[1] + look.scrollY, height)) brush.draw(tile, x, y, stroke);
      }
    },
  };
}
