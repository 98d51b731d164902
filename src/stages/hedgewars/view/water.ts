import { css, darker, lighter, mix } from "../../../render/colors.ts";
import { lerp, noise, TURN, wave } from "../../../render/geometry.ts";
import type { ImagePool } from "../../../render/image-pool.ts";
import { fill, gradient, line, type Sketch } from "../../../render/pen.ts";
import { toViewport, untilted } from "../../../render/shot.ts";
import type { Theme } from "../art/themes.ts";
import { drawStrip } from "./backdrop.ts";
import { ambientTick, type WorldFrame } from "./frame.ts";

/** In world px. */
const WAVE = { width: 256, above: 6, below: 26 };
/** Waves are repainted as the camera zooms, in steps of one in this many. */
const ZOOM_STEPS = 32;

/** A row of waves: how far it lies below the water line, its speed, and how deep its colour is. */
interface Row {
  drop: number;
  speed: number;
  depth: number;
}

export const FAR_ROWS: Row[] = [
  { drop: -17, speed: 0.004, depth: -0.3 },
  { drop: -9, speed: -0.006, depth: -0.15 },
];
export const NEAR_ROWS: Row[] = [
  { drop: 0, speed: 0.009, depth: 0 },
  { drop: 13, speed: -0.012, depth: 0.16 },
  { drop: 30, speed: 0.016, depth: 0.32 },
];

const rowColor = ({ water, foam }: Theme, depth: number) =>
  depth < 0 ? mix(water, foam, -depth) : darker(water, depth);

function waveSketch(theme: Theme, depth: number, zoom: number): Sketch {
  const color = rowColor(theme, depth);
  const width = Math.round((WAVE.width * zoom) / 8) * 8;
  return {
    key: `wave ${theme.name} ${depth} ${zoom}`,
    box: [0, -WAVE.above * zoom, width, (WAVE.above + WAVE.below) * zoom],
    paint(pen) {
      pen.scale(width / WAVE.width, zoom);
      let crest = "";
      for (let x = -4; x <= WAVE.width + 4; x += 2) {
        const phase = (x / WAVE.width) * TURN;
        crest += `${crest ? "L" : "M"}${x} ${Math.sin(phase * 5) * (1.9 + depth * 2) + Math.sin(phase * 2 + depth * 9)}`;
      }
      fill(
        pen,
        `${crest}V${WAVE.below + 2}H-4z`,
        gradient(pen, -2, 14, [css(mix(color, theme.foam, 0.2)), css(color)]),
      );
      line(pen, crest, css(theme.foam, 0.7 - Math.abs(depth) * 1.3), 1);
      for (let glint = 0; glint < 7; glint++) {
        const dash = `M${8 + noise(glint, depth * 100) * 225} ${lerp(5, 11, noise(glint, 3))}h${3 + glint * 1.5}`;
        line(pen, dash, css(lighter(theme.foam, 0.3), 0.3), 0.7);
      }
    },
  };
}

/** Draws rows of waves, and the deep water below the nearest. */
export function drawWater(pool: ImagePool, rows: Row[], frame: WorldFrame): void {
  const { stage, scenery } = frame;
  const shot = untilted(frame.shot);
  const { viewport } = shot;
  const [tick, zoom] = [ambientTick(frame), Math.round(shot.zoom * ZOOM_STEPS) / ZOOM_STEPS];
  const surface = toViewport(shot, { x: 0, y: stage.waterLine });
  pool.clear(viewport.density);
  for (const row of rows) {
    const y = surface.y + (row.drop + wave(tick + row.drop * 170, 3400) * 1.3) * zoom;
    if (y - WAVE.above * zoom > viewport.height) return;
    const art = waveSketch(scenery.theme, row.depth, zoom);
    const x = ((tick * row.speed - shot.x * (1 + row.drop / 120)) * art.box[2]) / WAVE.width;
    // What sinks shows faintly through the first row.
    drawStrip(pool, art, { x, y }, viewport, row.drop === 0 ? 0.8 : 1);
    if (row !== NEAR_ROWS.at(-1)) continue;
    const top = Math.max(0, Math.floor(y + WAVE.below * zoom) - 2);
    pool.cover(rowColor(scenery.theme, row.depth), 0, top, viewport.width + 1, viewport.height);
  }
}
