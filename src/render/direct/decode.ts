import { Fault } from "../../base/fault.ts";
import { pictureDamage } from "../../content/picture-damage.ts";
import { skimText } from "../../content/text.ts";
import type { Size } from "../geometry.ts";
import { createPen } from "../pen.ts";

export interface Decoded extends Size {
  image: HTMLImageElement | ImageBitmap;
  /** A drawing is sharp at any size, pixel art keeps its hard px, and any other picture is smoothed. */
  grain: "drawing" | "pixels" | "smooth";
}

/** Larger pictures are not searched for soft edges. */
const LARGEST_PIXEL_ART_PX = 1024 * 1024;
const MOST_PIXEL_ART_COLORS = 256;

/** Gives an SVG the size of its `viewBox`, unless it has one. Without, browsers would make one up. */
function sized(svg: Element): Element {
  const [, , width, height] = (svg.getAttribute("viewBox") ?? "").trim().split(/[\s,]+/);
  const hasSize = ["width", "height"].every((side) => /^[\d.]+[a-z]*$/.test(svg.getAttribute(side) ?? ""));
  if (!hasSize && width && height) {
    svg.setAttribute("width", width);
    svg.setAttribute("height", height);
  }
  return svg;
}

/** As an image, an SVG runs no script and fetches nothing. */
async function decodeSvg(bytes: Uint8Array): Promise<Decoded> {
  const { documentElement } = new DOMParser().parseFromString(skimText(bytes), "image/svg+xml");
  if (documentElement.querySelector("parsererror")) throw new Fault("it is not well-formed XML");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(sized(documentElement)))}`;
  await image.decode();
  return { image, width: image.naturalWidth, height: image.naturalHeight, grain: "drawing" };
}

/** Pixel art has few colours, and no px that is partly clear. */
function isPixelArt(image: ImageBitmap): boolean {
  const { width, height } = image;
  if (width * height > LARGEST_PIXEL_ART_PX) return false;
  const pen = createPen(width, height, { willReadFrequently: true });
  pen.drawImage(image, 0, 0);
  const colors = new Set(new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer));
  return colors.size <= MOST_PIXEL_ART_COLORS && [...colors].every((color) => (color >>> 24) % 255 === 0);
}

async function decodeBitmap(bytes: Uint8Array): Promise<Decoded> {
  const image = await createImageBitmap(new Blob([bytes.slice()]));
  return { image, width: image.width, height: image.height, grain: isPixelArt(image) ? "pixels" : "smooth" };
}

/** Rejects with a Fault that gives the cause. */
export async function decodePicture(bytes: Uint8Array, path: string): Promise<Decoded> {
  try {
    return await (/\.svg$/i.test(path) ? decodeSvg(bytes) : decodeBitmap(bytes));
  } catch (error) {
    throw new Fault(
      pictureDamage(bytes, path) ?? (error instanceof Fault ? error.reason : "this browser cannot decode it"),
    );
  }
}
