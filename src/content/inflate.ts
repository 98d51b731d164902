import { Inflate, inflateSync } from "fflate";

/** No deflate stream grows by more than this, so a larger claim is refused before memory is set aside for it. */
const MAX_GROWTH = 1032;
/** Up to this size a stream is unpacked whole, which is quicker. Above it, small steps spare memory. */
const MAX_WHOLE_BYTES = 64 * 1024 * 1024;
const STEP_BYTES = 256;
/** Every block gives some bytes within 64 KB. After twice that, the stream has ended and the rest is junk. */
const MAX_IDLE_STEPS = (2 * 65_536) / STEP_BYTES;

/**
 * Opens a raw deflate stream that should hold exactly `size` bytes, and returns a function that fills an array with the
 * next of them. Both throw `damaged()` once the stream turns out to be broken, or of another size.
 */
export function openDeflated(packed: Uint8Array, size: number, damaged: () => Error) {
  if (size > packed.length * MAX_GROWTH) throw damaged();
  const pieces = piecesOf(packed, size);
  let unread: Uint8Array = new Uint8Array();
  let left = size;

  function hasMore(): boolean {
    try {
      if (unread.length === 0) unread = pieces.next().value ?? unread;
    } catch {
      throw damaged();
    }
    return unread.length > 0;
  }

  return (into: Uint8Array): Uint8Array => {
    for (let at = 0; at < into.length; ) {
      if (!hasMore()) throw damaged();
      const taken = unread.subarray(0, into.length - at);
      into.set(taken, at);
      at += taken.length;
      unread = unread.subarray(taken.length);
    }
    left -= into.length;
    if (left === 0 && hasMore()) throw damaged();
    return into;
  };
}

function* piecesOf(packed: Uint8Array, size: number): Generator<Uint8Array, undefined> {
  if (size <= MAX_WHOLE_BYTES) {
    // In Node, zlib saves over 0.1 s on a usual map. The spare room lets a stream that is too long show itself.
    const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
    const room = size + 64;
    yield zlib?.inflateRawSync(packed, { maxOutputLength: room, chunkSize: room }) ??
      inflateSync(packed, { out: new Uint8Array(room) });
    return;
  }
  let piece: Uint8Array = new Uint8Array();
  const stream = new Inflate((bytes) => {
    piece = bytes;
  });
  for (let at = 0, idle = 0; at < packed.length && idle < MAX_IDLE_STEPS; at += STEP_BYTES) {
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    idle = piece.length > 0 ? 0 : idle + 1;
    if (piece.length > 0) yield piece;
  }
}
