import { inflateSync } from "fflate";

/** Fills `into` with a stream's next bytes, and returns how many there were. It throws if the stream is damaged. */
export type ReadNext = (into: Uint8Array) => number;

/** Opens a raw deflate stream, of which no more than `maxBytes` will be read. */
export type Inflater = (packed: Uint8Array, maxBytes: number) => ReadNext;

/** No deflate stream grows by more than this, so a larger claim is refused before memory is set aside for it. */
const MAX_GROWTH = 1032;

export const portableInflater: Inflater = (packed, maxBytes) => {
  let rest: Uint8Array | undefined;
  return (into) => {
    rest ??= inflateSync(packed, { out: new Uint8Array(maxBytes) });
    const piece = rest.subarray(0, into.length);
    into.set(piece);
    rest = rest.subarray(piece.length);
    return piece.length;
  };
};

let inflater = portableInflater;

/** Lets a host hand in its native zlib, which gives the same bytes several times sooner. */
export function setInflater(native: Inflater): void {
  inflater = native;
}

/**
 * Opens a stream that should hold exactly `size` bytes; nothing if it cannot. The function fills one piece after another,
 * and returns false if the stream is damaged or holds another amount.
 */
export function inflateInPieces(packed: Uint8Array, size: number): ((piece: Uint8Array) => boolean) | undefined {
  if (size > packed.length * MAX_GROWTH) return undefined;
  const read = inflater(packed, size + 1);
  let left = size;
  return (piece) => {
    left -= piece.length;
    try {
      return read(piece) === piece.length && (left > 0 || read(new Uint8Array(1)) === 0);
    } catch {
      return false;
    }
  };
}

/** Exactly `size` bytes, or nothing if the stream is damaged or holds another amount. */
export function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  const fill = inflateInPieces(packed, size);
  if (!fill) return undefined;
  const bytes = new Uint8Array(size);
  return fill(bytes) ? bytes : undefined;
}
