// Whatever the bytes, each reader gives a result or a Fault.
import zlib from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Fault } from "../../../src/base/fault.ts";
import { DEFAULT_LIMITS as LIMITS } from "../../../src/base/limits.ts";
import { readCampaign } from "../../../src/content/campaign.ts";
import { loadCatalog } from "../../../src/content/catalog.ts";
import { Loader } from "../../../src/content/loader.ts";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { readText } from "../../../src/content/text.ts";
import { openArchive } from "../../../src/content/zip.ts";
import { loadMap } from "../../../src/stages/hedgewars/land/maps.ts";
import { pngOf, pngOfChunks } from "./png-samples.js";
import { mangled, zipOf } from "./samples.js";

const INI = "MissionNum=2\n[Mission 1]\nName=Été\nScript=a.lua\n[Mission 2]\nScript=a.lua\n";
const ZIPPED = { "Tale/campaign.ini": INI, "Tale/a.lua": "return 1" };
const CATALOG = JSON.stringify({
  version: 1,
  mounts: [{ path: "opened/Tale", files: ["campaign.ini", "a.lua"] }],
  open: { mount: "opened/Tale", campaign: "Missions/Campaign/Tale" },
});

/** Checksums stop most damage early, so these PNGs are wrong inside sound chunks. */
const soundChunks = fc
  .record({
    IHDR: mangled(Uint8Array.of(0, 0, 0, 4, 0, 0, 0, 2, 2, 3, 0, 0, 0)),
    PLTE: fc.uint8Array(),
    tRNS: fc.uint8Array(),
    IDAT: fc.oneof(
      mangled(Uint8Array.of(1, 27, 4, 200)).map((rows) => zlib.deflateSync(rows)),
      mangled(zlib.deflateSync(Uint8Array.of(1, 27, 4, 200))),
    ),
  })
  .map(pngOfChunks);

const asText = (bytes) => readText(memoryFiles({ a: bytes }), "a", LIMITS);
const asCampaign = (bytes) => readCampaign(memoryFiles({ "campaign.ini": bytes, "a.lua": "" }), "", LIMITS);
const asMap = (bytes) => loadMap(memoryFiles({ "Maps/M/mask.png": bytes }), "M");
function asZip(bytes) {
  const { files } = openArchive(bytes, "a.zip", LIMITS);
  return files.list("").map((path) => files.read(path));
}
function asCatalog(bytes) {
  const fetch = async (url) => new Response(url.endsWith("catalog.json") ? bytes : INI);
  return loadCatalog("https://site.example/", new Loader({ fetch }), LIMITS);
}

test.each([
  ["UTF-8 text", asText, mangled(INI)],
  ["UTF-16 text", asText, mangled(Buffer.from(INI, "utf16le"))],
  ["campaign.ini", asCampaign, mangled(INI)],
  ["deflated zip", asZip, mangled(zipOf(ZIPPED))],
  ["stored zip", asZip, mangled(zipOf(ZIPPED, 0))],
  ["PNG", asMap, mangled(pngOf({ pixels: [[[1, 2, 3, 4]]] }))],
  ["PNG with sound chunks", asMap, soundChunks],
  ["catalog", asCatalog, mangled(CATALOG)],
])("mangled %s gives a result or a fault", async (_, read, inputs) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (bytes) => {
    try {
      await read(bytes);
      outcomes.add("result");
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      outcomes.add("fault");
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 500 });
  expect(outcomes).toEqual(new Set(["result", "fault"]));
});
