// The 19 official opening scenes, whole process, beside native Hedgewars.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { median, repeat } from "./support.js";

const RUNS = 3;
const TARGET = 1.5;
const ORACLE = path.join(import.meta.dirname, "../compat/oracle.mjs");

function ratio() {
  const report = execFileSync(process.execPath, [ORACLE, "scenes"], { encoding: "utf8" });
  return Number(/wall time ([\d.]+)x/.exec(report)[1]);
}

export default async function scenes() {
  const ratios = await repeat(RUNS, ratio);
  const measured = `${median(ratios)}x (runs: ${ratios.join(", ")})`;
  return [
    { what: "19 scenes beside Hedgewars", measured, target: `at most ${TARGET}x`, holds: median(ratios) <= TARGET },
  ];
}
