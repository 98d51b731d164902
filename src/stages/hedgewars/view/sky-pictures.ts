import { css, lighter, mix } from "../../../render/colors.ts";
import { createPen, type Sketch, sketch } from "../../../render/pen.ts";
import type { Bitmap } from "./scenery.ts";

/** A data folder's backgrounds are as bold as its land. Haze sets them back, so that a player can tell the two apart. */
const HAZE = 0.38;
const NARROWEST_PX = 512;

const hazeOf = (sky: number) => lighter(sky, 0.16);

/** A background picture, scaled to whole px and standing on y = 0. */
export function hazyStrip({ key, image }: Bitmap, scale: number, sky: number): Sketch {
  const copies = Math.ceil(NARROWEST_PX / image.width);
  const [width, height] = [Math.ceil((image.width * scale) / 8) * 8, Math.ceil(image.height * scale)];
  return sketch(`strip ${key} ${scale} ${sky}`, [0, -height, width * copies, height], (pen) => {
    for (let copy = 0; copy < copies; copy++) pen.drawImage(image, copy * width, -height, width, height);
    // It thins out toward the top, where the picture has to meet the plain sky.
    const haze = pen.createLinearGradient(0, -Math.max(height, NARROWEST_PX * scale), 0, -NARROWEST_PX * scale * 0.7);
    haze.addColorStop(0, css(hazeOf(sky), 0));
    haze.addColorStop(1, css(hazeOf(sky), HAZE));
    pen.globalCompositeOperation = "source-atop";
    pen.fillStyle = haze;
    pen.fillRect(0, -height, width * copies, height);
  });
}

const lastRows = new WeakMap<ImageBitmap, number>();

function meanOfLastRow(image: ImageBitmap): number {
  const pen = createPen(image.width, 1);
  pen.drawImage(image, 0, 1 - image.height);
  const { data } = pen.getImageData(0, 0, image.width, 1);
  const mean = (channel: number) =>
    data.reduce((sum, value, at) => (at % 4 === channel ? sum + value : sum), 0) / image.width;
  return (mean(0) << 16) | (mean(1) << 8) | mean(2);
}

/** The colour that carries a background picture on downward. */
export function hazyFoot({ image }: Bitmap, sky: number): number {
  const color = lastRows.get(image) ?? meanOfLastRow(image);
  lastRows.set(image, color);
  return mix(color, hazeOf(sky), HAZE);
}
