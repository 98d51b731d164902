import { modulo, noise, wave } from "../../../render/geometry.ts";
import type { ImagePool } from "../../../render/image-pool.ts";
import { moteSketch } from "../art/sky.ts";
import { ambientTick, type WorldFrame } from "./frame.ts";

/** The same motes repeat in every square of this side, in world px. */
const CELL_PX = 520;

/** Motes are the specks that drift in the air: fireflies, pollen or snow. */
export function drawMotes(pool: ImagePool, frame: WorldFrame): void {
  const { area, scenery } = frame;
  const { color, falling } = scenery.theme.motes;
  const tick = ambientTick(frame);
  pool.clear(frame.density);
  if (scenery.sky || area.width > 4 * CELL_PX) return;
  const art = moteSketch(color);
  for (let index = 0; index < (falling ? 70 : 30); index++) {
    const time = tick + noise(index, 41) * 60_000;
    const x = noise(index, 42) * CELL_PX + wave(time, 9_000 + index * 130) * 18;
    const y = noise(index, 43) * CELL_PX + (falling ? time * 0.016 : wave(time, 6_100 + index * 90) * 10);
    const alpha = falling ? 0.9 : 0.5 + 0.5 * wave(time, 3_100);
    for (let atX = area.x + modulo(x - area.x, CELL_PX); atX < area.x + area.width; atX += CELL_PX) {
      for (let atY = area.y + modulo(y - area.y, CELL_PX); atY < area.y + area.height; atY += CELL_PX) {
        pool.draw(art, atX, atY, { alpha, scale: 0.7 + noise(index, 44) * 0.5 });
      }
    }
  }
}
