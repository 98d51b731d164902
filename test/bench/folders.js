// `build` and `check` on a campaign with 300 and with 3,000 scripts in one folder, each of which its mission loads.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CLI } from "../support/cli.js";
import { median, repeat } from "./support.js";

const [FEW, MANY] = [300, 3_000];
const MOST_RATIO = 12;
const RUNS = 5;
const COMMANDS = { build: (name) => [name, "--out", `${name}-site`], check: (name) => [`${name}/main.lua`] };

function writeCampaign(folder, count) {
  const parts = Array.from({ length: count }, (_, index) => `part${index}.lua`);
  mkdirSync(folder);
  writeFileSync(path.join(folder, "campaign.ini"), "[Mission 1]\nScript=main.lua");
  writeFileSync(path.join(folder, "main.lua"), parts.map((part) => `HedgewarsScriptLoad("${part}")`).join("\n"));
  for (const [index, part] of parts.entries()) writeFileSync(path.join(folder, part), `function Part${index}() end`);
}

export default async function folders() {
  const cwd = mkdtempSync(path.join(tmpdir(), "moonstage-"));
  const rows = [];
  try {
    for (const count of [FEW, MANY]) writeCampaign(path.join(cwd, String(count)), count);
    for (const [command, argumentsFor] of Object.entries(COMMANDS)) {
      const time = (count) => {
        const began = performance.now();
        execFileSync(process.execPath, [CLI, command, ...argumentsFor(String(count))], { cwd });
        return performance.now() - began;
      };
      const ratio = median(await repeat(RUNS, () => time(MANY) / time(FEW)));
      rows.push({
        what: `${command} with ten times the files in a folder, whole process`,
        measured: `${ratio.toFixed(1)}x the time`,
        target: `at most ${MOST_RATIO}x`,
        holds: ratio <= MOST_RATIO,
      });
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
  return rows;
}
