// The figures that show a sprite frame.
import type { Look } from "../../core/timeline/sample.ts";
import { modulo, type Point, type Rect } from "../geometry.ts";
import type { Sketch } from "../pen.ts";
import { boxOf, type Figure, NO_BOX } from "./figure.ts";
import type { SpriteFrame } from "./picture-cache.ts";
import type { StyledPool } from "./styled-pool.ts";

/** In device px. A smaller tile is repeated within its texture, so that a plane is never many images. */
const LEAST_TILE_PX = 256;
const MOST_TILE_PX = 4096;

/** Draws a sprite frame, slid within its own bounds by the look's scroll. */
export function drawSpriteFrame(pool: StyledPool, art: SpriteFrame, look: Look, atY = 0, wanted = pool.density): void {
  const density = art.density ?? wanted;
  if (look.scrollX === 0 && look.scrollY === 0) {
    pool.draw(art, 0, atY, { density });
    return;
  }
  const [, , width, height] = art.box;
  const slides = (scroll: number, size: number) =>
    (look.scrollWraps ? [modulo(scroll, size), modulo(scroll, size) - size] : [scroll]).filter(
      (slide) => Math.abs(slide) < size,
    );
  for (const x of slides(look.scrollX, width)) {
    for (const y of slides(look.scrollY, height)) {
      const crop = { x: Math.max(0, -x), y: Math.max(0, -y), width: width - Math.abs(x), height: height - Math.abs(y) };
      pool.draw(art, x, atY + y, { density, crop });
    }
  }
}

export const imageFigure = (art: SpriteFrame, look: Look): Figure => ({
  box: boxOf(art),
  draw: (pool) => drawSpriteFrame(pool, art, look),
});

/** Fills `area`, and keeps the picture's shape. */
export function coverFigure(art: SpriteFrame, look: Look, area: Rect): Figure {
  const [, , width, height] = art.box;
  const scale = Math.max(area.width / width, area.height / height);
  return {
    box: { x: (-width * scale) / 2, y: (-height * scale) / 2, width: width * scale, height: height * scale },
    draw(pool) {
      const { holder, container } = pool;
      holder.setPosition(holder.x + area.x + area.width / 2, holder.y + area.y + area.height / 2);
      container.setScale(scale);
      drawSpriteFrame(pool, art, look, 0, Math.ceil(pool.density * scale * 8) / 8);
    },
  };
}

/** A sprite frame, repeated to a whole number of px each way. */
function tileSketch(art: SpriteFrame, density: number): Sketch & { unit: Point } {
  const [left, top, width, height] = art.box;
  const px = (size: number) => Math.min(MOST_TILE_PX, Math.max(1, Math.round(size * density)));
  const [across, down] = [px(width), px(height)];
  const [columns, rows] = [Math.ceil(LEAST_TILE_PX / across), Math.ceil(LEAST_TILE_PX / down)];
  return {
    key: `tile ${art.key} ${across} ${down}`,
    box: [0, 0, across * columns, down * rows],
    unit: { x: width / across, y: height / down },
    paint(pen) {
      for (let index = 0; index < columns * rows; index++) {
        pen.save();
        pen.translate((index % columns) * across, Math.floor(index / columns) * down);
        pen.scale(across / width, down / height);
        pen.translate(-left, -top);
        art.paint(pen);
        pen.restore();
      }
    },
  };
}

/** Repeats a sprite frame over the whole screen, whatever the plane's place, scale and rotation. */
export function planeFigure(art: SpriteFrame, look: Look, area: Rect): Figure {
  return {
    box: NO_BOX,
    draw(pool) {
      const { holder } = pool;
      const tile = tileSketch(art, pool.density);
      const [width, height] = [tile.box[2] * tile.unit.x, tile.box[3] * tile.unit.y];
      const toPlane = holder.getLocalTransformMatrix();
      const corners = [0, 1, 2, 3].map((corner) =>
        toPlane.applyInverse(area.x + (corner % 2) * area.width, area.y + (corner >> 1) * area.height),
      );
      const starts = (axis: "x" | "y", origin: number, size: number) => {
        const reach = corners.map((corner) => corner[axis]);
        // On whole px, no seam opens between the tiles.
        const whole = Math.round(origin / tile.unit[axis]) * tile.unit[axis];
        const first = Math.min(...reach) - modulo(Math.min(...reach) - whole, size);
        const count = Math.min(MOST_TILE_PX / 64, Math.ceil((Math.max(...reach) - first) / size));
        return Array.from({ length: count }, (_, index) => first + index * size);
      };
      const placement = { scaleX: tile.unit.x, scaleY: tile.unit.y, density: 1 };
      for (const x of starts("x", art.box[0] + look.scrollX, width)) {
        for (const y of starts("y", art.box[1] + look.scrollY, height)) pool.draw(tile, x, y, placement);
      }
    },
  };
}
