import zlib from "node:zlib";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { inflate, inflateInPieces, portableInflater, setInflater } from "../../../src/content/inflate.ts";
import { nativeInflater } from "../../../src/tools/cli/native-inflater.ts";
import { mangled } from "./samples.js";

const TEXT = Buffer.from("a scene, a scene, and one more scene");
const PACKED_TEXT = zlib.deflateRawSync(TEXT);

/** Repeated, so that the stream refers back across pieces, and often outgrows zlib's window. */
const contents = fc
  .tuple(fc.uint8Array({ minLength: 1, maxLength: 300, size: "max" }), fc.integer({ min: 1, max: 400 }))
  .map(([bytes, times]) => Buffer.concat(Array(times).fill(bytes)));

afterEach(() => {
  vi.restoreAllMocks();
  setInflater(portableInflater);
});

describe.each([
  ["portable", portableInflater],
  ["native", nativeInflater],
])("the %s inflater", (_, inflater) => {
  test("gives the same bytes in pieces of any size", () => {
    setInflater(inflater);
    const property = fc.property(contents, fc.integer({ min: 1, max: 5_000 }), fc.nat(9), (bytes, step, level) => {
      const fill = inflateInPieces(zlib.deflateRawSync(bytes, { level }), bytes.length);
      const got = Buffer.alloc(bytes.length);
      for (let at = 0; at < got.length; at += step) if (!fill(got.subarray(at, at + step))) return false;
      return got.equals(bytes);
    });
    fc.assert(property, { seed: 1 });
  });

  test("unpacks an empty file", () => {
    setInflater(inflater);
    expect(inflate(zlib.deflateRawSync(""), 0)).toEqual(new Uint8Array(0));
  });

  test.each([
    ["more than it should", PACKED_TEXT, TEXT.length - 1],
    ["something, and should be empty", PACKED_TEXT, 0],
    ["less than it should", PACKED_TEXT, TEXT.length + 1],
    ["far less than it should", PACKED_TEXT, 2 ** 40],
    ["only its first half", PACKED_TEXT.subarray(0, PACKED_TEXT.length >> 1), TEXT.length],
    ["a block of no known type", Uint8Array.of(7, 0, 0), 1],
  ])("refuses a stream that holds %s", (_, packed, size) => {
    setInflater(inflater);
    expect(inflate(packed, size)).toBeUndefined();
  });
});

test("the native inflater takes just those mangled streams that Node's documented call takes", () => {
  setInflater(nativeInflater);
  const documented = (packed) => {
    try {
      const bytes = zlib.inflateRawSync(packed);
      return bytes.length === TEXT.length ? new Uint8Array(bytes) : undefined;
    } catch {
      return undefined;
    }
  };
  const property = fc.property(mangled(PACKED_TEXT), (packed) => {
    expect(inflate(packed, TEXT.length)).toEqual(documented(packed));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the native inflater unpacks no more than it is asked for", () => {
  // The damage lies past the first piece, so only an inflater that reads ahead meets it.
  const open = zlib.deflateRawSync(TEXT, { finishFlush: zlib.constants.Z_SYNC_FLUSH });
  const read = nativeInflater(Buffer.concat([open, Buffer.of(7, 0, 0)]), 100);
  expect(read(new Uint8Array(5))).toBe(5);
  expect(() => read(new Uint8Array(95))).toThrow("invalid block type");
});

test("a Node whose zlib has other internals still unpacks", () => {
  vi.spyOn(zlib, "createInflateRaw").mockReturnValue({});
  setInflater(nativeInflater);
  expect(inflate(PACKED_TEXT, TEXT.length)).toEqual(new Uint8Array(TEXT));
});
