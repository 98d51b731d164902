import type { WIPES } from "../../core/timeline/properties.ts";
import { clamp, type Size } from "../geometry.ts";
import { createPen, type Pen, type Sketch } from "../pen.ts";

/** A mask is worked out at this many px on its longer side, and stretched. */
const MASK_PX = 480;
/** An edge is never harder than this, so that the mask's own px do not show. */
const LEAST_SOFTNESS = 0.006;

export type Wipe = (typeof WIPES)[number] | Sketch;

/** When the edge reaches a point, from 0 to 1. The point goes from -0.5 to 0.5 each way. */
const ARRIVALS: Record<(typeof WIPES)[number], (x: number, y: number, aspect: number) => number> = {
  left: (x) => 0.5 - x,
  right: (x) => 0.5 + x,
  up: (_, y) => 0.5 - y,
  down: (_, y) => 0.5 + y,
  circle: (x, y, aspect) => 1 - (2 * Math.hypot(x * aspect, y)) / Math.hypot(aspect, 1),
};

function arrivalsOf(wipe: Wipe, width: number, height: number): Float32Array {
  const arrivals = new Float32Array(width * height);
  if (typeof wipe === "string") {
    const along = (index: number, size: number) => (Math.floor(index) + 0.5) / size - 0.5;
    return arrivals.map((_, at) => ARRIVALS[wipe](along(at % width, width), along(at / width, height), width / height));
  }
  const pen = createPen(width, height, { willReadFrequently: true });
  const scale = Math.max(width / wipe.box[2], height / wipe.box[3]);
  pen.setTransform(scale, 0, 0, scale, width / 2, height / 2);
  wipe.paint(pen);
  const { data } = pen.getImageData(0, 0, width, height);
  return arrivals.map((_, at) => (data[at * 4 + 1] ?? 0) / 255);
}

/** The shape of a wipe, for a screen of one shape. */
export class WipeMask {
  private readonly pen: Pen;
  private readonly pixels: ImageData;
  private readonly arrivals: Float32Array;

  constructor(
    private readonly wipe: Wipe,
    { width, height }: Size,
  ) {
    const scale = MASK_PX / Math.max(width, height);
    this.pen = createPen(width * scale, height * scale);
    this.pixels = this.pen.createImageData(this.pen.canvas.width, this.pen.canvas.height);
    this.arrivals = arrivalsOf(wipe, this.pixels.width, this.pixels.height);
  }

  /** Opaque over a `share` of the wipe. Coming or going, its edge travels the same way; only a circle opens again. */
  at(share: number, leaving: boolean, softness: number): HTMLCanvasElement {
    const { arrivals, pixels, pen } = this;
    const edge = Math.max(softness, LEAST_SOFTNESS);
    const reversed = leaving && this.wipe !== "circle";
    for (let at = 0; at < arrivals.length; at++) {
      const arrival = reversed ? 1 - (arrivals[at] ?? 0) : (arrivals[at] ?? 0);
      pixels.data[at * 4 + 3] = 255 * clamp((share * (1 + edge) - arrival) / edge, 0, 1);
    }
    pen.putImageData(pixels, 0, 0);
    return pen.canvas;
  }
}
