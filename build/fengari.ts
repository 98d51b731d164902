import { readFileSync } from "node:fs";
import path from "node:path";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin } from "vite";
import { type Edit, PATCHES } from "./fengari-patches.ts";
import { bundleSource, folderOf, prebundled } from "./prebundle.ts";

const SETTINGS = { LUA_COMPAT_FLOATSTRING: true, LUA_IDSIZE: 1024, LUAI_MAXSTACK: 200_000 };
const ENTRY = `
  export { lua, lauxlib, lualib } from "./src/fengari-web.js";
  export * as lobject from "fengari/src/lobject.js";
  export * as lstring from "fengari/src/lstring.js";
  export * as ldebug from "fengari/src/ldebug.js";
  export { Proto } from "fengari/src/lfunc.js";
  export const ldo = require("fengari/src/ldo.js");
  export const lvm = require("fengari/src/lvm.js");
  export const lstate = require("fengari/src/lstate.js");
  export const ltable = require("fengari/src/ltable.js");
  export const hooks = require("hooks");`;

/** Serves `virtual:fengari`: fengari-web's source, patched and bundled. */
export function fengari(): Plugin {
  return prebundled({ module: "virtual:fengari", packages: ["fengari", "fengari-web"], bundle });
}

async function bundle(): Promise<string> {
  const unused = new Set(Object.values(PATCHES).flat());
  const source = await bundleSource(ENTRY, folderOf("fengari-web"), patcher(unused));
  if (unused.size > 0) throw new Error(`these patches no longer fit Fengari:\n${[...unused].join("\n")}`);
  return source;
}

function patcher(unused: Set<Edit>): EsbuildPlugin {
  function patch(file: string, original: string): string {
    let source = original;
    for (const edit of Object.values(PATCHES).flat()) {
      const [target, find, replacement] = edit;
      const edited = target === file || target === "*" ? source.replace(find, replacement) : source;
      if (edited !== source) unused.delete(edit);
      source = edited;
    }
    return (
      source
        .replace('"use strict";', '$& const hooks = require("hooks");')
        // It takes the same path in Node as in a browser, and so has no file system.
        .replaceAll("typeof process", '"undefined"')
        .replaceAll("process.env.FENGARICONF", JSON.stringify(JSON.stringify(SETTINGS)))
    );
  }

  return {
    name: "patch",
    setup(esbuild) {
      // Empty modules: the JavaScript bridge is left out, and src/vm fills the other two.
      esbuild.onResolve({ filter: /^hooks$|^fengari-interop$|\/ltable\.js$|^(fs|os)$/ }, (wanted) => ({
        path: path.basename(wanted.path),
        namespace: "empty",
      }));
      esbuild.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "module.exports = {};" }));
      esbuild.onLoad({ filter: /\.js$/ }, (file) => ({
        contents: patch(path.basename(file.path), readFileSync(file.path, "utf8")),
      }));
    },
  };
}
