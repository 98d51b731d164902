import zlib from "node:zlib";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { openDeflated } from "../../../src/content/inflate.ts";

const TEXT = Buffer.from("a scene, a scene, and one more scene");
const PACKED_TEXT = zlib.deflateRawSync(TEXT);

const open = (packed, size) => openDeflated(packed, size, () => new Error("damaged"));
const inflate = (packed, size) => open(packed, size)(new Uint8Array(size));

/** Repeated, so that the stream refers back across pieces, and often outgrows zlib's window. */
const contents = fc
  .tuple(fc.uint8Array({ minLength: 1, maxLength: 300, size: "max" }), fc.integer({ min: 1, max: 400 }))
  .map(([bytes, times]) => Buffer.concat(Array(times).fill(bytes)));

describe.each(["with", "without"])("%s Node's zlib, a stream", (kind) => {
  beforeEach(() => {
    if (kind === "without") vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  });
  afterEach(() => vi.restoreAllMocks());

  test("gives the same bytes in pieces of any size", () => {
    const property = fc.property(contents, fc.integer({ min: 20, max: 5_000 }), fc.nat(9), (bytes, step, level) => {
      const fill = open(zlib.deflateRawSync(bytes, { level }), bytes.length);
      const got = Buffer.alloc(bytes.length);
      for (let at = 0; at < got.length; at += step) fill(got.subarray(at, at + step));
      return got.equals(bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("may be empty", () => {
    expect(inflate(zlib.deflateRawSync(""), 0)).toEqual(new Uint8Array(0));
  });

  test.each([
    ["more than it should", PACKED_TEXT, TEXT.length - 1],
    ["far more than it should", zlib.deflateRawSync(Buffer.alloc(9_999)), 5],
    ["something, and should be empty", PACKED_TEXT, 0],
    ["less than it should", PACKED_TEXT, TEXT.length + 1],
    ["far less than it should", PACKED_TEXT, 2 ** 40],
    ["only its first half", PACKED_TEXT.subarray(0, PACKED_TEXT.length >> 1), TEXT.length],
    ["a block of no known type", Uint8Array.of(7, 0, 0), 1],
  ])("is refused if it holds %s", (_, packed, size) => {
    expect(() => inflate(packed, size)).toThrow("damaged");
  });
});

describe("a stream too large to unpack whole", () => {
  const CLAIM = 100 * 2 ** 20;
  const start = Buffer.from(Array.from({ length: 300_000 }, (_, at) => (at * at) % 251));
  const filler = Buffer.alloc(200_000, 7);

  test.each([0, 1, 9])("is unpacked only as far as it is read, at level %i", (level) => {
    const unfinished = zlib.deflateRawSync(Buffer.concat([start, Buffer.alloc(9_000_000)]), {
      level,
      finishFlush: zlib.constants.Z_SYNC_FLUSH,
    });
    const fill = open(Buffer.concat([unfinished, filler]), CLAIM);
    expect(fill(Buffer.alloc(start.length)).equals(start)).toBe(true);
    expect(() => fill(new Uint8Array(9_000_001))).toThrow("damaged");
  });

  test("is refused if it ends early, whatever follows it", () => {
    expect(() => open(Buffer.concat([PACKED_TEXT, filler]), CLAIM)(new Uint8Array(99))).toThrow("damaged");
  });
});
