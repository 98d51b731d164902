import zlib from "node:zlib";
import { type Inflater, portableInflater } from "../../content/inflate.ts";

/** What `zlib.inflateRawSync` is built on. Node does not document it, so it may be missing. */
interface Internals {
  _handle?: {
    writeSync?(
      flush: number,
      packed: Uint8Array,
      packedAt: number,
      packedBytes: number,
      into: Uint8Array,
      intoAt: number,
      intoBytes: number,
    ): void;
  };
  /** After a write: the room that is left, and the packed bytes that are left. */
  _writeState?: [number, number];
}

/**
 * Node's zlib, writing into the caller's memory. Its documented calls either wait for the event loop or give the whole
 * stream, and touching 32 MB of new memory for a map takes three times as long as unpacking it.
 */
export const nativeInflater: Inflater = (packed, maxBytes) => {
  const stream = zlib.createInflateRaw();
  const { _handle: handle, _writeState: state } = stream as Internals;
  if (!handle?.writeSync || !state) return portableInflater(packed, maxBytes);
  const write = handle.writeSync.bind(handle);
  // An error is thrown below, before the stream would announce it.
  stream.on("error", () => {});
  let unread = packed.length;
  return (into) => {
    // An empty array has no address, which zlib takes for an error.
    if (stream.destroyed || into.length === 0) return 0;
    write(zlib.constants.Z_FINISH, packed, packed.length - unread, unread, into, 0, into.length);
    if (stream.errored) throw stream.errored;
    const room = state[0];
    unread = state[1];
    if (room > 0) stream.destroy();
    return into.length - room;
  };
};
