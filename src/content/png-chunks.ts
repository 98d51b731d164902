import { Fault } from "../base/fault.ts";
import { crc32 } from "./crc.ts";

export const COLOUR_TYPE = { grey: 0, rgb: 2, paletted: 3, greyAlpha: 4, rgba: 6 };

/** A PNG taken apart, with its pixels still packed. */
export interface Png {
  file: string;
  width: number;
  height: number;
  /** Bits in a sample. */
  depth: number;
  colourType: number;
  channels: number;
  interlaced: boolean;
  palette?: Uint8Array;
  transparency?: Uint8Array;
  /** The zlib stream, in the pieces that the file has it in. */
  packed: Uint8Array[];
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const FORMATS: Record<number, { channels: number; depths: number[] }> = {
  [COLOUR_TYPE.grey]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [COLOUR_TYPE.rgb]: { channels: 3, depths: [8, 16] },
  [COLOUR_TYPE.paletted]: { channels: 1, depths: [1, 2, 4, 8] },
  [COLOUR_TYPE.greyAlpha]: { channels: 2, depths: [8, 16] },
  [COLOUR_TYPE.rgba]: { channels: 4, depths: [8, 16] },
};
const NEEDED_CHUNKS = ["IHDR", "PLTE", "tRNS", "IDAT"];

export function brokenPng(file: string, cause: string): Fault {
  return new Fault(`the PNG is damaged: ${cause}`, { file });
}

export function openPng(bytes: Uint8Array, file: string): Png {
  if (SIGNATURE.some((byte, index) => bytes[index] !== byte)) throw new Fault("this is not a PNG file", { file });
  const chunks = readChunks(bytes, file);
  const [header] = chunks.get("IHDR") ?? [];
  if (header?.length !== 13) throw brokenPng(file, "it has no header");
  const view = new DataView(header.buffer, header.byteOffset);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  const [depth, colourType] = [view.getUint8(8), view.getUint8(9)];
  const format = FORMATS[colourType];
  const [palette] = chunks.get("PLTE") ?? [];
  if (width === 0 || height === 0) throw brokenPng(file, `its size is ${width} x ${height}`);
  if (!format?.depths.includes(depth)) throw brokenPng(file, `there is no ${depth}-bit colour type ${colourType}`);
  if (colourType === COLOUR_TYPE.paletted && !palette) throw brokenPng(file, "its palette is missing");
  const layout = { width, height, depth, colourType, channels: format.channels, interlaced: view.getUint8(12) === 1 };
  return { file, ...layout, palette, transparency: chunks.get("tRNS")?.[0], packed: chunks.get("IDAT") ?? [] };
}

function readChunks(bytes: Uint8Array, file: string): Map<string, Uint8Array[]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = new Map<string, Uint8Array[]>(NEEDED_CHUNKS.map((type) => [type, []]));
  for (let at = SIGNATURE.length; at + 12 <= bytes.length; ) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const end = at + 8 + view.getUint32(at);
    if (type === "IEND") return chunks;
    if (end + 4 > bytes.length) break;
    if (chunks.has(type) && crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end)) {
      throw brokenPng(file, `its ${type} chunk fails its checksum`);
    }
    chunks.get(type)?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  throw brokenPng(file, "it is cut short");
}
