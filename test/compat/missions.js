// Runs the first ten seconds of every official single-player mission, and fails on a script error.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CLI } from "../support/cli.js";
import { DATA } from "./data.js";

const FOLDERS = ["Campaign", "Training", "Challenge", "Scenario"];
const UNTIL_MS = 10_000;

const scripts = FOLDERS.flatMap((name) => {
  const folder = path.join(DATA, "Missions", name);
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".lua"));
  return files.sort().map((file) => path.join(folder, file));
});

const sources = scripts.map((script) => fs.readFileSync(script, "latin1")).join();
const isLoadedByAnother = (script) => sources.includes(`${path.relative(DATA, script)}")`);
const missions = scripts.filter((script) => !isLoadedByAnother(script));

const failed = missions.filter((script) => {
  const args = [CLI, "run", script, "--data", DATA, "--until", String(UNTIL_MS), "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 26 });
  const tick = status === 0 ? JSON.parse(stdout).snapshot.tick : 0;
  const fault = status !== 0 ? stderr.trim() : tick < UNTIL_MS && `it ended after ${tick} ms`;
  console.log(`${path.relative(DATA, script)}: ${fault || "ok"}`);
  return fault;
});
console.log(`${missions.length - failed.length}/${missions.length} missions run`);
process.exitCode = missions.length === 0 || failed.length > 0 ? 1 : 0;
