// Fengari is Lua 5.3 with 32-bit integers, and has no settings for what we need. So its source is patched as it is
// bundled, and node_modules stays as it was installed. Each file in fengari-patches/ starts with what it is for.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { applyPatch, parsePatch } from "diff";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin } from "vite";
import { bundleSource, folderOf, prebundled } from "./prebundle.ts";

const PATCHES = path.join(import.meta.dirname, "fengari-patches");
const SETTINGS = { LUA_COMPAT_FLOATSTRING: true, LUA_IDSIZE: 1024, LUAI_MAXSTACK: 200_000 };
const ENTRY = `
  export { lua, lauxlib, lualib } from "./src/fengari-web.js";
  export { TValue, luaO_nilobject } from "fengari/src/lobject.js";
  export { TString } from "fengari/src/lstring.js";
  export { Proto } from "fengari/src/lfunc.js";
  export { luaG_runerror } from "fengari/src/ldebug.js";
  export const ldo = require("fengari/src/ldo.js");
  export const lvm = require("fengari/src/lvm.js");
  export const lstate = require("fengari/src/lstate.js");
  export const ltable = require("fengari/src/ltable.js");
  export const hooks = require("hooks");`;

/** Serves `virtual:fengari`: fengari-web's source, patched and bundled. */
export function fengari(): Plugin {
  const bundle = () => bundleSource(ENTRY, folderOf("fengari-web"), loader(applyPatches(PATCHES)));
  return prebundled({ module: "virtual:fengari", packages: ["fengari", "fengari-web"], bundle });
}

/** Applies a folder's patches in the order of their names. Gives the new text of each file that they change, by its path. */
export function applyPatches(folder: string): Map<string, string> {
  const sources = new Map<string, string>();
  for (const name of readdirSync(folder).sort()) {
    // Git may check a patch out with Windows line ends.
    const changes = parsePatch(readFileSync(path.join(folder, name), "utf8").replaceAll("\r\n", "\n"));
    for (const change of changes) {
      if (!change.oldFileName) throw new Error(`${name} is not a unified diff`);
      const [packageName = "", ...rest] = change.oldFileName.split("/");
      const file = path.join(folderOf(packageName), ...rest);
      const patched = applyPatch(sources.get(file) ?? readFileSync(file, "utf8"), change);
      if (patched === false) throw new Error(`${name} does not apply to ${change.oldFileName}`);
      sources.set(file, patched);
    }
  }
  return sources;
}

function loader(patched: Map<string, string>): EsbuildPlugin {
  return {
    name: "patched Fengari",
    setup(esbuild) {
      // With no `process`, it takes the same path in Node as in a browser, and so has no file system.
      esbuild.initialOptions.define = {
        process: "undefined",
        "process.env.FENGARICONF": JSON.stringify(JSON.stringify(SETTINGS)),
      };
      // Empty modules. src/vm/dialect/hooks.ts fills `hooks` and `ltable`, and the others are never used.
      esbuild.onResolve({ filter: /^hooks$|^fengari-interop$|\/ltable\.js$|^(fs|os)$/ }, (wanted) => ({
        path: path.basename(wanted.path),
        namespace: "empty",
      }));
      esbuild.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "module.exports = {};" }));
      esbuild.onLoad({ filter: /\.js$/ }, ({ path }) => (patched.has(path) ? { contents: patched.get(path) } : null));
    },
  };
}
