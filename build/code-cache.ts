// Writes V8's code cache for each file of the command's bundle, which lies in the working folder.
import { readdirSync, writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { cacheOf, compile, SELDOM_PREFIX } from "../src/tools/cli/compile.ts";
import { tuneForShortRun } from "../src/tools/cli/short-run.ts";

function writeCache(filename: string): void {
  // Every function, and not only those that the top level calls.
  setFlagsFromString("--no-lazy");
  const script = compile(filename);
  setFlagsFromString("--lazy");
  writeFileSync(cacheOf(filename), script.createCachedData());
}

const files = readdirSync(".").filter((name) => name.endsWith(".cjs"));
const isSeldomUsed = (name: string) => name.startsWith(SELDOM_PREFIX);
files.filter((name) => !isSeldomUsed(name)).forEach(writeCache);
// A run loads these after it has changed V8's flags.
tuneForShortRun();
files.filter(isSeldomUsed).forEach(writeCache);
