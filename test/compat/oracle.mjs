#!/usr/bin/env node
// Runs the same Lua on Hedgewars 1.0.2 and on this project, and compares what they print. See docs/compatibility.md.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const HERE = path.dirname(fileURLToPath(import.meta.url));
const ENGINE = process.env.HW_ENGINE ?? installed("hedgewars", "/hwengine");
const DATA = process.env.HW_DATA ?? installed("hedgewars-data", "/Data");
const TIME_TOLERANCE = { ms: 100, share: 0.03 };
const PLACE_TOLERANCE_PX = 8;

const {
  values: options,
  positionals: [command, ...names],
} = parseArgs({
  allowPositionals: true,
  options: {
    product: { type: "string" },
    list: { type: "string", default: path.join(HERE, "scenes.json") },
    need: { type: "string", default: "story,timing,places" },
    data: { type: "string" },
    verbose: { type: "boolean", short: "v" },
  },
});

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "oracle-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
const read = (...parts) => fs.readFileSync(path.resolve(HERE, ...parts), "latin1");

function stop(message) {
  console.log(message);
  process.exit(2);
}

function installed(debianPackage, ending) {
  const { stdout } = spawnSync("dpkg", ["-L", debianPackage], { encoding: "utf8", maxBuffer: 1 << 26 });
  const found = stdout?.split("\n").find((file) => file.endsWith(ending));
  return found ?? stop("install the reference: apt-get install --no-install-recommends hedgewars hedgewars-data");
}

function timed(program, args, timeout) {
  const start = performance.now();
  const result = spawnSync(program, args, { encoding: "utf8", timeout, killSignal: "SIGKILL", maxBuffer: 1 << 26 });
  return { ...result, ms: performance.now() - start };
}

function onReference(script) {
  const home = fs.mkdtempSync(path.join(scratch, "home-"));
  fs.mkdirSync(path.join(home, "Logs"));
  const flags = ["--prefix", DATA, "--user-prefix", home, "--nosound", "--nomusic", "--stats-only"];
  // Now and then the reference hangs after its last line: it is killed, and that run is not timed.
  const { stderr, ms, error } = timed(ENGINE, [...flags, "--lua-test", path.resolve(script)], 8_000);
  const lines = stderr
    .split("\n")
    .filter((line) => line.startsWith("Lua: "))
    .map((line) => line.slice(5));
  return { lines, ms: error ? undefined : ms, problem: stderr.split("\n").find((line) => /\berror\b/i.test(line)) };
}

function productCommand() {
  if (options.product) return options.product.split(" ");
  const bin = fs.existsSync("package.json") && JSON.parse(fs.readFileSync("package.json", "utf8")).bin?.moonstage;
  if (!bin || !fs.existsSync(bin)) stop("no built moonstage command: build the project, and run this from its root");
  return [process.execPath, bin];
}

function onProduct(script) {
  const [program, ...args] = productCommand();
  const { stdout, stderr, ms } = timed(program, [...args, "run", script, "--data", DATA], 60_000);
  return { lines: (stdout ?? "").split("\n"), ms, problem: (stderr ?? "").trim().split("\n").at(-1) };
}

function writeScript(name, text, pack) {
  const script = path.join(fs.mkdtempSync(path.join(scratch, "script-")), `${name}.lua`);
  fs.writeFileSync(script, text, "latin1");
  if (pack && fs.existsSync(pack)) fs.copyFileSync(pack, script.replace(/lua$/, "hwp"));
  return script;
}

const rows = (run, marks) => run.lines.map((line) => line.split("\t")).filter(([mark]) => marks.includes(mark));
const show = (row) => row?.join(" ") ?? "nothing";

// Cases: small scripts on a flat stage.

const caseScript = (file) =>
  writeScript(path.basename(file, ".lua"), `${read("stage.lua")}\n${read(path.resolve(file))}`);

function sameRow(want, got) {
  if (want?.[0] !== "~") return show(want) === show(got);
  return got?.[1] === want[1] && Math.abs(Number(got[2]) - Number(want[2])) <= Number(want[3]);
}

function compareCases() {
  const folder = path.join(HERE, "cases");
  const files = names.length ? names : fs.readdirSync(folder).map((file) => path.join(folder, file));
  let agreed = 0;
  let total = 0;
  for (const file of files) {
    const script = caseScript(file);
    const [reference, product] = [onReference(script), onProduct(script)];
    const [want, got] = [rows(reference, ["=", "~"]), rows(product, ["=", "~"])];
    if (want.at(-1)?.[1] !== "done") stop(`${file} does not finish on the reference: ${reference.problem}`);
    const indexes = Array.from({ length: Math.max(want.length, got.length) }, (_, index) => index);
    const wrong = indexes.filter((index) => !sameRow(want[index], got[index]));
    console.log(`${path.basename(file)}: ${indexes.length - wrong.length}/${indexes.length}`);
    for (const index of wrong.slice(0, options.verbose ? undefined : 3)) {
      console.log(`  want ${show(want[index])}\n  got  ${show(got[index])}`);
    }
    if (wrong.length && product.problem) console.log(`  ${product.problem}`);
    agreed += indexes.length - wrong.length;
    total += indexes.length;
  }
  console.log(`${agreed}/${total} lines agree`);
  return agreed === total;
}

// Scenes: the opening cut-scenes of the official campaigns.

function sceneScript({ mission, vars = {}, scenes = 1, skipAt, fire }) {
  const source = path.resolve(DATA, "Missions/Campaign", `${mission}.lua`);
  const table = Object.entries(vars)
    .map(([key, value]) => `["${key}"]="${value}"`)
    .join(",");
  // The mission stays on its own line numbers, so an error names the line to read.
  const oneLine = (file) =>
    `do ${read(file)
      .replace(/^\s*--.*$/gm, "")
      .replace(/\n/g, " ")} end`;
  const before = ["probe-before.lua", ...(fire ? ["probe-events.lua"] : [])].map(oneLine).join(" ");
  const ending = fire ? `PROBE_FIRE={${fire.map((name) => `"${name}"`)}}` : `PROBE_SCENES=${scenes}`;
  const settings = `PROBE_VARS={${table}} ${ending} PROBE_SKIP_AT=${skipAt ?? "nil"}`;
  const text = `${settings} ${before} ;(function(...) ${read(source)}\nend)()\ndo\n${read("probe-after.lua")}\nend`;
  return writeScript(path.basename(mission), text, source.replace(/lua$/, "hwp"));
}

function trace(run) {
  const events = rows(run, ["@"]).map(([, tick, kind, ...fields]) => ({ tick: Number(tick), kind, fields }));
  const start = events.findIndex(({ kind }) => kind === "say");
  const story = events.filter(({ kind }) => kind !== "at");
  return {
    story: story.map(({ kind, fields }) => [kind, ...fields].join(" ")),
    ticks: story.map(({ tick }) => Math.max(0, tick - (events[start]?.tick ?? 0))),
    hogs: new Map(events.filter(({ kind }) => kind === "at").map(({ fields: [hog, ...at] }) => [hog, at.map(Number)])),
  };
}

const finished = ({ story }) => story.at(-1) === "end";

// Now and then the reference quits in the middle of a scene, which leaves nothing to compare with.
function sceneOnReference(script, repeatsLeft = 2) {
  const run = onReference(script);
  return finished(trace(run)) || repeatsLeft === 0 ? run : sceneOnReference(script, repeatsLeft - 1);
}

// Each judge returns the first difference, or nothing.
const judges = {
  story(want, got) {
    const index = [...want.story, undefined].findIndex((line, i) => line !== got.story[i]);
    if (index >= 0) return `want "${want.story[index]}", got "${got.story[index]}"`;
  },
  timing(want, got) {
    const slack = (tick) => Math.max(TIME_TOLERANCE.ms, tick * TIME_TOLERANCE.share);
    const index = want.ticks.findIndex((tick, i) => !(Math.abs(tick - got.ticks[i]) <= slack(tick)));
    if (index >= 0) return `"${want.story[index]}" wanted at ${want.ticks[index]} ms, got ${got.ticks[index]}`;
  },
  places(want, got, { loose = [] }) {
    for (const hog of new Set([...want.hogs.keys(), ...got.hogs.keys()])) {
      if (loose.includes(hog)) continue;
      const [a, b] = [want.hogs.get(hog), got.hogs.get(hog)];
      const close = a && b && Math.hypot(a[0] - b[0], a[1] - b[1]) <= PLACE_TOLERANCE_PX && a[2] === b[2];
      if (!close) return `${hog} (x,y,health) want ${a}, got ${b}`;
    }
  },
};

function listedScenes() {
  const scenes = Object.entries(JSON.parse(fs.readFileSync(options.list, "utf8")));
  const chosen = scenes.filter(([name]) => !names.length || names.includes(name));
  return chosen.length ? chosen : stop(`no such scene; there are: ${scenes.map(([name]) => name).join(" ")}`);
}

function compareScenes() {
  const needs = options.need.split(",");
  const passed = Object.fromEntries(needs.map((need) => [need, 0]));
  const ms = { reference: 0, product: 0 };
  const scenes = listedScenes();
  for (const [name, scene] of scenes) {
    const script = sceneScript(scene);
    const [reference, product] = [sceneOnReference(script), onProduct(script)];
    const [want, got] = [trace(reference), trace(product)];
    if (!finished(want)) stop(`${name} does not finish on the reference: ${reference.problem}`);
    if (reference.ms) {
      ms.reference += reference.ms;
      ms.product += product.ms;
    }
    const faults = needs.map((need) => [need, judges[need](want, got, scene)]);
    console.log(`${name}: ${faults.some(([, fault]) => fault) ? "differs" : "ok"} (${product.ms.toFixed(0)} ms)`);
    for (const [need, fault] of faults) fault ? console.log(`  ${need}: ${fault}`) : passed[need]++;
    if (!finished(got) && product.problem) console.log(`  ${product.problem}`);
  }
  const counts = needs.map((need) => `${need} ${passed[need]}/${scenes.length}`).join(", ");
  console.log(`${counts}, wall time ${(ms.product / ms.reference).toFixed(2)}x the reference`);
  return needs.every((need) => passed[need] === scenes.length);
}

function print(script) {
  const { lines, problem } = onReference(script);
  console.log(lines.join("\n"));
  if (problem) console.error(problem);
  return !problem;
}

const commands = {
  cases: compareCases,
  scenes: compareScenes,
  run: () => print(names[0]),
  data: () => console.log(DATA) ?? true,
  "show-case": () => print(caseScript(names[0])),
  "show-scene": () => listedScenes().every(([, scene]) => print(sceneScript(scene))),
};
const chosen = commands[command] ?? stop(`usage: oracle.mjs ${Object.keys(commands).join("|")} [NAME...]`);
process.exitCode = chosen() ? 0 : 1;
