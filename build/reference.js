// Writes docs/api.md and lua/types/ from the catalogue of Lua names. With --check, only says which are out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { runnerImport } from "vite";

const { fengari } = (await runnerImport("/build/fengari.ts")).module;
const load = async (name) => (await runnerImport(`/src/tools/reference/${name}.ts`, { plugins: [fengari()] })).module;
const { writeManual } = await load("manual");
const { writeDefinitions } = await load("definitions");

const files = [
  ["docs/api.md", writeManual()],
  ...Object.entries(writeDefinitions()).map(([name, text]) => [`lua/types/${name}`, text]),
];

for (const [path, text] of files) {
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${path} is out of date: run npm run reference`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`wrote ${path}`);
  }
}
