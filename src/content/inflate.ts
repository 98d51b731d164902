import { inflateSync } from "fflate";

/** Unpacks a raw deflate stream. It throws, or stops, rather than give more than `maxBytes`. */
export type Inflater = (packed: Uint8Array, maxBytes: number) => Uint8Array;

/** No deflate stream grows by more than this, so a larger claim is refused before memory is set aside for it. */
const MAX_GROWTH = 1032;

let inflater: Inflater = (packed, maxBytes) => inflateSync(packed, { out: new Uint8Array(maxBytes) });

/** Lets a host hand in its native zlib, which gives the same bytes several times sooner. */
export function setInflater(native: Inflater): void {
  inflater = native;
}

/** Exactly `size` bytes, or nothing if the stream is damaged or holds another amount. */
export function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  if (size > packed.length * MAX_GROWTH) return undefined;
  try {
    const bytes = inflater(packed, size + 1);
    return bytes.length === size ? bytes : undefined;
  } catch {
    return undefined;
  }
}
