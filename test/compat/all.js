// Every comparison with Hedgewars that the docs give a figure for. See docs/compatibility.md.
import { spawnSync } from "node:child_process";
import path from "node:path";

const here = (file) => path.join(import.meta.dirname, file);
const oracle = here("oracle.mjs");
const RUNS = {
  "small cases": [oracle, "cases"],
  "opening scenes, watched": [oracle, "scenes"],
  "opening scenes, skipped": [oracle, "scenes", "--list", here("skips.json")],
  "other story branches": [oracle, "scenes", "--list", here("branches.json")],
  "scenes that events start": [oracle, "scenes", "--list", here("later.json"), "--need", "story,timing"],
  "the first ten seconds of every mission": [here("missions.js")],
  "the first lessons, played": [here("lessons.js")],
};

const failed = Object.entries(RUNS).filter(([title, args]) => {
  console.log(`\n# ${title}`);
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0;
});
console.log(`\ncompat: ${Object.keys(RUNS).length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
