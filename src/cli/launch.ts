#!/usr/bin/env node
// Runs the command's bundle from V8's code cache, because compiling it takes as long as a minute of story does.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";

const loaded = new Map<string, object>();

/** The bundle's `require`. Its own files all lie in this folder. */
function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  if (!loaded.has(name)) {
    const filename = path.join(__dirname, name);
    const exports = {};
    loaded.set(name, exports);
    compile(filename).runInThisContext()(load, exports, filename);
  }
  return loaded.get(name);
}

function compile(filename: string): Script {
  const cache = `${filename}.cache`;
  const source = `(function (require, exports, __filename) {${readFileSync(filename, "utf8")}\n})`;
  // V8 ignores a cache that another version of it has made.
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  // The build runs a mission with this set, so that the cache holds every function that a run needs.
  if (process.env.MOONSTAGE_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  return script;
}

load("./main.cjs");
