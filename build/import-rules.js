// Holds the source to one table of what may import and touch what. `npm run lint` runs it.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";

/**
 * A file imports only from its own row and those above. It belongs to the last row that matches its path.
 *
 * - `headless`: it runs the same in Node and browsers, so it has no DOM, clock or chance, nor imports what has.
 * - `seenBy`: all that may import it, besides the files of the same stage.
 */
export const ROWS = [
  { files: "base/", headless: true },
  { files: "vm/", headless: true },
  { files: "content/", headless: true },
  { files: "core/", headless: true },
  { files: "importers/", headless: true },
  { files: "script/", headless: true },
  { files: "session/", headless: true },
  { files: "render/" },
  { files: "ui/" },
  { files: "stages/*/", headless: true, seenBy: ["stages/index.ts"] },
  { files: "stages/plain/", headless: true, seenBy: ["stages/index.ts", "tools/plugin/"] },
  { files: "stages/*/(art|view|ui)/", seenBy: [] },
  { files: "stages/index.ts", headless: true },
  { files: "stages/(views|huds).ts" },
  { files: "tools/reference/", headless: true },
  { files: "tools/check/", headless: true },
  { files: "tools/studio/" },
  { files: "tools/player/" },
  { files: "tools/plugin/" },
  { files: "tools/cli/" },
  { files: "tools/testing/" },
  { files: "index.ts", headless: true },
  { files: "(node|main).ts" },
];

const EXCEPTIONS = {
  // It downloads and retries, but only between ticks.
  "content/loader.ts": ["globalThis", "setTimeout"],
  // It takes Node's zlib where there is one, which gives the same bytes.
  "content/inflate.ts": ["globalThis"],
};

const NOT_HEADLESS_PACKAGES = /^(phaser|howler|preact|@preact|@codemirror|@playwright|node:)|\.css$/;
const NOT_HEADLESS_GLOBALS =
  `window self globalThis document navigator location localStorage indexedDB Image OffscreenCanvas
  Worker fetch process Buffer console Date performance setTimeout setInterval requestAnimationFrame crypto
  Math.random`.split(/\s+/);

const matches = (pattern, file) => new RegExp(`^${pattern.replace("*", "[^/]+")}`).test(file);
const rowOf = (file) => ROWS.findLast(({ files }) => matches(files, file));
const stageOf = (file) => /^stages\/([^/]+)\//.exec(file)?.[1];

function importFault(file, specifier) {
  const row = rowOf(file);
  if (row.headless && NOT_HEADLESS_PACKAGES.test(specifier)) return "a headless file cannot import that";
  const target = path.posix.join(path.posix.dirname(file), specifier);
  const targetRow = specifier.startsWith(".") && rowOf(target);
  if (!targetRow) return undefined;
  if (ROWS.indexOf(targetRow) > ROWS.indexOf(row)) return `${targetRow.files} comes after ${row.files} in the table`;
  if (row.headless && !targetRow.headless) return `${targetRow.files} is not headless`;
  const isSeen = stageOf(target) === stageOf(file) || (targetRow.seenBy?.some((by) => matches(by, file)) ?? true);
  return isSeen ? undefined : "a stage is reached only through stages/index.ts, views.ts and huds.ts";
}

/** esbuild's `define` replaces a name only where it is the global, and never in a comment, a string or a type. */
function globalsUsed(source, names) {
  const define = Object.fromEntries(names.map((name, index) => [name, `__used_${index}_`]));
  const { code } = transformSync(source, { loader: "ts", define });
  return names.filter((name) => code.includes(define[name]));
}

/** What is wrong with one file, whose path is from `src/`. */
export function faultsOf(file, source) {
  const row = rowOf(file);
  if (!row) return [`${file}: no row of the table holds it`];
  const imports = [...source.matchAll(/(?:\bfrom |\bimport[ (])"([^"]+)"/g)].flatMap(([, specifier]) => {
    const fault = importFault(file, specifier);
    return fault ? `${file}: imports ${specifier}, but ${fault}` : [];
  });
  const banned = NOT_HEADLESS_GLOBALS.filter((name) => !EXCEPTIONS[file]?.includes(name));
  const globals = row.headless ? globalsUsed(source, banned) : [];
  return [...imports, ...globals.map((name) => `${file}: a headless file cannot use ${name}`)];
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const files = readdirSync("src", { recursive: true }).filter((file) => /(?<!\.d)\.tsx?$/.test(file));
  const faults = files.flatMap((file) => faultsOf(file.replaceAll("\\", "/"), readFileSync(`src/${file}`, "utf8")));
  for (const fault of faults) console.error(`src/${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
