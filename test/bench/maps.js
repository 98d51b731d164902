// From a map's PNG to its land, beside fast-png: Hedgewars' Hogville, and 4 x 4 copies of it. Each in a new process.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { decode, encode } from "fast-png";
import { DATA } from "../compat/data.js";
import { median, repeat } from "./support.js";

const RUNS = 3;
const OURS = `
  import { memoryFiles } from "../../src/content/mounts.ts";
  import { loadMap } from "../../src/stages/hedgewars/land/maps.ts";
  const toLand = (png) => loadMap(memoryFiles({ "Maps/M/map.png": png }), "M").cells;`;
const DECODERS = {
  "ours in Node": OURS,
  "ours without Node's zlib": `${OURS} process.getBuiltinModule = undefined;`,
  "fast-png": `
    import { decode } from "fast-png";
    function toLand(png) {
      const { data } = decode(png, { checkCrc: true });
      const cells = new Uint8Array(data.length / 4);
      for (let at = 0; at < cells.length; at++) if (data[4 * at + 3]) cells[at] = 1;
    }`,
};
// Not `maxRSS`, which on Linux starts from the size of the parent process.
const MEASURE = `
  const png = require("node:fs").readFileSync(0);
  const began = performance.now();
  toLand(png);
  const peak = /VmHWM:\\s*(\\d+)/.exec(require("node:fs").readFileSync("/proc/self/status", "utf8"))[1];
  console.log(JSON.stringify({ ms: performance.now() - began, megabytes: peak / 1024 }));`;

function tiled({ width, height, data }, times) {
  const rowAt = (y) => data.subarray(4 * width * (y % height), 4 * width * ((y % height) + 1));
  const rows = Array.from({ length: height * times }, (_, y) => Array(times).fill(rowAt(y)));
  return encode({ width: width * times, height: height * times, data: Buffer.concat(rows.flat()) });
}

async function measure(decoder, input) {
  const stdin = { contents: decoder + MEASURE, resolveDir: import.meta.dirname };
  const [{ text }] = buildSync({ stdin, bundle: true, platform: "node", write: false, minify: true }).outputFiles;
  const runs = await repeat(RUNS, () => JSON.parse(execFileSync(process.execPath, ["-e", text], { input })));
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
}

export default async function maps() {
  const usual = readFileSync(`${DATA}/Maps/Hogville/map.png`);
  const rows = [];
  for (const [size, png] of Object.entries({ "4096 x 2048": usual, "16384 x 8192": tiled(decode(usual), 4) })) {
    const figures = [];
    for (const [name, decoder] of Object.entries(DECODERS)) figures.push({ name, ...(await measure(decoder, png)) });
    const measured = figures.map(
      ({ name, ms, megabytes }) => `${name} ${ms.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`,
    );
    const holds = figures.every(({ megabytes }) => megabytes <= figures.at(-1).megabytes);
    rows.push({ what: `a map of ${size}`, measured: measured.join("; "), target: "less memory than fast-png", holds });
  }
  return rows;
}
