#!/usr/bin/env node
// Runs the command's bundle from V8's code cache, because compiling it takes as long as a minute of story does.
import path from "node:path";
import { compile, SELDOM_PREFIX } from "./compile.ts";

/** The files that the build sets apart, and a module that Commander asks for but that `run` never uses. */
const isSeldomUsed = (name: string) => name.startsWith(`./${SELDOM_PREFIX}`) || name === "node:child_process";

const loaded = new Map<string, object>();

/** The bundle's `require`. What is seldom used is loaded only when it is looked into. */
function bundleRequire(name: string): object {
  return isSeldomUsed(name) ? new Proxy({}, { get: (_, key) => Reflect.get(load(name), key) }) : load(name);
}

/** The bundle's own files all lie in this folder. */
function load(name: string): object {
  if (!name.startsWith("./")) return require(name);
  let exports = loaded.get(name);
  if (!exports) {
    const filename = path.join(__dirname, name);
    exports = {};
    loaded.set(name, exports);
    compile(filename).runInThisContext()(bundleRequire, exports, filename);
  }
  return exports;
}

load("./main.cjs");
