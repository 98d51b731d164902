// A browser says only that a picture cannot be decoded, and Node decodes none. This finds the usual causes in the bytes.
import { Fault } from "../base/fault.ts";
import { openPng } from "./png-chunks.ts";
import { skimText } from "./text.ts";

export const PICTURE_FILE = /\.(a?png|jpe?g|webp|svg|gif|avif|bmp)$/i;

const JPEG_MARKER = { any: 0xff, pixels: 0xda, end: 0xd9 };
const GIF_END = 0x3b;

/** Each format that browsers read, by how its files start, with a test of whether one is whole. */
const FORMATS: { name: string; start: RegExp; isWhole?(bytes: Uint8Array): boolean }[] = [
  { name: "PNG", start: /^\x89PNG/, isWhole: (bytes) => openPng(bytes, "").packed.length > 0 },
  { name: "JPEG", start: /^\xff\xd8\xff/, isWhole: isWholeJpeg },
  { name: "WebP", start: /^RIFF....WEBP/s, isWhole: (bytes) => sizeAt(bytes, 4) + 8 <= bytes.length },
  { name: "GIF", start: /^GIF8/, isWhole: (bytes) => bytes.findLast((byte) => byte !== 0) === GIF_END },
  { name: "BMP", start: /^BM..../s, isWhole: (bytes) => sizeAt(bytes, 2) <= bytes.length },
  { name: "AVIF", start: /^....ftyp/s },
  { name: "icon", start: /^\0\0.\0/s },
];

/** Why a picture cannot be shown, if its bytes tell. An SVG is known by its name, and any other by its content. */
export function pictureDamage(bytes: Uint8Array, path: string): string | undefined {
  if (bytes.length === 0) return "the file is empty";
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (start.startsWith("version https://git-lfs")) return "the file is a Git LFS pointer; run git lfs pull";
  if (/^\s*<(!doctype html|html)/i.test(start)) return "the file is a web page, not a picture";
  if (/\.svg$/i.test(path)) return svgDamage(skimText(bytes));
  const format = FORMATS.find((known) => known.start.test(start));
  if (!format) return "it is not a PNG, JPEG, WebP, GIF, AVIF or BMP picture";
  try {
    return format.isWhole?.(bytes) === false ? `the ${format.name} is damaged: it is cut short` : undefined;
  } catch (error) {
    if (error instanceof Fault) return error.reason;
    throw error;
  }
}

function svgDamage(text: string): string | undefined {
  if (!/<(\w+:)?svg\b/.test(text)) return "it is not an SVG picture";
  if (!/<\/(\w+:)?svg\s*>|<svg\b[^<>]*\/>/.test(text)) return "the SVG is damaged: it is cut short";
  const namespace = "http://www.w3.org/2000/svg";
  return text.includes(namespace) ? undefined : `its <svg> tag lacks xmlns="${namespace}"`;
}

/** The segments before the pixels are stepped over, as one may hold a whole thumbnail. */
function isWholeJpeg(bytes: Uint8Array): boolean {
  let at = 2;
  while (bytes[at] === JPEG_MARKER.any && bytes[at + 1] !== JPEG_MARKER.pixels) {
    const isPadding = bytes[at + 1] === JPEG_MARKER.any;
    at += isPadding ? 1 : 2 + 256 * (bytes[at + 2] ?? 0) + (bytes[at + 3] ?? 0);
  }
  return bytes
    .subarray(at)
    .some((byte, index, rest) => byte === JPEG_MARKER.any && rest[index + 1] === JPEG_MARKER.end);
}

function sizeAt(bytes: Uint8Array, at: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true);
}
