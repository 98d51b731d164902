import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import type { Plugin } from "vite";
import { SELDOM_PREFIX } from "../src/tools/cli/compile.ts";

const FOR_NODE = { bundle: true, format: "cjs", platform: "node" } as const;

/** Many runs need none of these, so each is a file of its own, which the launcher loads at its first use. */
export const SELDOM_USED = [
  {
    name: `${SELDOM_PREFIX}direct`,
    test: /[\\/](node_modules[\\/]zod|script[\\/]direct|importers)[\\/]|base[\\/]schemas\.ts$/,
  },
  { name: `${SELDOM_PREFIX}immer`, test: /node_modules[\\/]immer[\\/]/ },
  { name: `${SELDOM_PREFIX}fflate`, test: /node_modules[\\/]fflate[\\/]/ },
];

/** Writes the command itself beside its bundle, and the code cache that it starts from. */
export function launcher(): Plugin {
  return {
    name: "moonstage:launcher",
    writeBundle({ dir = "" }) {
      const [cacheWriter] = buildSync({ ...FOR_NODE, entryPoints: ["build/code-cache.ts"], write: false }).outputFiles;
      // In a process of its own, which has V8's flags as the command will have them.
      execFileSync(process.execPath, { input: cacheWriter?.text, cwd: dir, env: {} });
      const outfile = path.join(dir, "moonstage.cjs");
      buildSync({ ...FOR_NODE, entryPoints: ["src/tools/cli/launch.ts"], outfile });
      chmodSync(outfile, 0o755);
    },
  };
}
