import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/base/limits.ts";
import { crc32 } from "../../../src/content/crc.ts";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { openArchive, withPack } from "../../../src/content/zip.ts";
import { textOf, zipOf } from "./samples.js";

const open = (bytes, limits = DEFAULT_LIMITS) => openArchive(bytes, "a.zip", limits).files;

/** A zip of one file, with a change to its entry in the directory. */
function withEntry(files, change) {
  const zip = Buffer.from(zipOf(files));
  change(zip.subarray(zip.indexOf("PK\x01\x02")));
  return zip;
}

test.each([0, 9])("files packed at level %i read back", (level) => {
  const files = open(zipOf({ "a.lua": "a".repeat(999), "Sub\\É b.txt": "b", empty: "" }, level));
  expect(["A.lua", "sub/é b.txt", "empty"].map((path) => textOf(files.read(path)))).toEqual(["a".repeat(999), "b", ""]);
});

test.each([
  [
    ["Tale/campaign.ini", "Tale/Maps/m.png", "__MACOSX/Tale/._x", ".DS_Store"],
    ["Maps/m.png", "campaign.ini"],
  ],
  [["v2/Tale/a.lua"], ["a.lua"]],
  [["README.txt", "._Tale", "cover.png", "docs/a.pdf", "Tale/campaign.ini", "Tale/._a.lua"], ["campaign.ini"]],
  [["./Music/campaign.ini", "./Music/.env", "./Music/.git/config", "./Music/node_modules/a.lua"], ["campaign.ini"]],
  [
    ["LICENSE", "Tale/campaign.ini", "Tale/old/campaign.ini"],
    ["campaign.ini", "old/campaign.ini"],
  ],
  [["README.md", "Data/Missions/Campaign/Tale/campaign.ini"], ["Missions/Campaign/Tale/campaign.ini"]],
  [
    ["README.txt", "Tale/a.lua", "Tale/Maps/X/map.png"],
    ["Maps/X/map.png", "a.lua"],
  ],
  [
    ["lines.txt", "src/a.lua"],
    ["lines.txt", "src/a.lua"],
  ],
  [
    ["Maps/X/map.png", "Maps/X/mask.png"],
    ["Maps/X/map.png", "Maps/X/mask.png"],
  ],
  [["Data/Maps/X/map.png"], ["Maps/X/map.png"]],
  [
    ["a/x", "b/x"],
    ["a/x", "b/x"],
  ],
])("%j is seen as %j", (names, seen) => {
  expect(open(zipOf(Object.fromEntries(names.map((name) => [name, ""])))).list("")).toEqual(seen);
});

test("a name in the Windows code page is understood", () => {
  expect(open(withEntry({ cafX: "" }, (entry) => entry.writeUInt8(0x82, 49))).list("")).toEqual(["café"]);
});

/** A zip whose one entry is called `name`, with a Unicode Path field that was written for the name `was`. */
function withUnicodePath(name, unicode, was = name) {
  const field = Buffer.concat([Buffer.of(1, 0, 0, 0, 0), Buffer.from(unicode)]);
  field.writeUInt32LE(crc32(Buffer.from(was)), 1);
  return zipOf({ [name]: [Buffer.from("hello"), { extra: { 21589: Buffer.alloc(5), 28789: field } }] });
}

test("a Unicode Path field gives the name, unless the entry has been renamed since", () => {
  expect(textOf(open(withUnicodePath("____.lua", "Луна.lua")).read("луна.lua"))).toBe("hello");
  expect(open(withUnicodePath("moon.lua", "Луна.lua", "____.lua")).list("")).toEqual(["moon.lua"]);
  expect(() => open(withUnicodePath("a.lua", "../a.lua"))).toThrow("points outside the zip");
});

/** The same zip, with the closing records of zip64. */
function asZip64(zip) {
  const end = Buffer.from(zip.subarray(-22));
  const records = Buffer.alloc(76);
  records.write("PK\x06\x06");
  records.writeUInt32LE(end.readUInt16LE(10), 32);
  records.writeUInt32LE(end.readUInt32LE(12), 40);
  records.writeUInt32LE(end.readUInt32LE(16), 48);
  records.write("PK\x06\x07", 56);
  records.writeUInt32LE(zip.length - 22, 64);
  return Buffer.concat([zip.subarray(0, -22), records, end.fill(0xff, 8, 20)]);
}

const HELLO = zipOf({ a: "hello", b: "" });
test.each([
  ["a program before it", [Buffer.from("#!/bin/sh\nexit\n"), HELLO]],
  ["another zip before it", [zipOf({ a: "other", b: "" }), HELLO]],
  ["zip64 records", [asZip64(HELLO)]],
  ["zip64 records and bytes before it", [Buffer.alloc(999), asZip64(HELLO)]],
  ["bytes after it that look like its end", [HELLO, Buffer.from("PK\x05\x06 is how every zip file ends")]],
])("a zip with %s is read", (_, parts) => {
  expect(textOf(open(Buffer.concat(parts)).read("a"))).toBe("hello");
});

test("a size in the zip64 field is understood", () => {
  const field = Uint8Array.of(5, 0, 0, 0, 0, 0, 0, 0);
  const files = { a: [Buffer.from("hello"), { extra: { 999: field } }] };
  const zip = withEntry(files, (entry) => {
    entry.writeInt32LE(-1, 24);
    entry.writeUInt16LE(1, 47);
  });
  expect(textOf(open(zip).read("a"))).toBe("hello");
});

test.each(["../x.lua", "a/../../x.lua", "..\\x.lua", "C:\\x.lua"])("the entry %s is refused", (name) => {
  expect(() => open(zipOf({ [name]: "" }))).toThrow(/^a\.zip: the entry .* points outside the zip/);
});

test("the unpacked size is limited before anything is unpacked", () => {
  const zip = zipOf({ a: "x".repeat(60), b: "x".repeat(41) });
  expect(() => open(zip, { ...DEFAULT_LIMITS, unpackedZipBytes: 100 })).toThrow(
    "a.zip: the zip unpacks to 101 bytes, past the limit unpackedZipBytes = 100",
  );
});

test.each([
  ["understates its size", (entry) => entry.writeUInt32LE(10, 24), "a.zip: a is damaged"],
  ["fails its checksum", (entry) => entry.writeUInt32LE(1, 16), "a.zip: a is damaged"],
  ["is encrypted", (entry) => entry.writeUInt16LE(1, 8), "a.zip: a needs a password"],
  ["is packed with LZMA", (entry) => entry.writeUInt16LE(14, 10), "a.zip: a is packed by method 14"],
])("an entry that %s is a fault once it is read", (_, change, message) => {
  const files = open(withEntry({ a: "x".repeat(9999) }, change));
  expect(files.list("")).toEqual(["a"]);
  expect(() => files.read("a")).toThrow(message);
});

test("half a zip is a fault", () => {
  expect(() => open(zipOf({ a: "a" }).subarray(0, 50))).toThrow("a.zip: this is not a zip file, or its end is missing");
});

test("a script's pack lies over its files, and is unpacked once", () => {
  const files = memoryFiles({ "m/A.HWP": zipOf({ "Maps/x": "packed" }), "Maps/x": "plain" });
  const read = (script) => withPack(files, script, DEFAULT_LIMITS).read("Maps/x");
  expect([textOf(read("m/a.lua")), textOf(read("m/b.lua"))]).toEqual(["packed", "plain"]);
  expect(read("m/a.lua")).toBe(read("m/a.lua"));
});
