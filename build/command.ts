import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import type { Plugin } from "vite";

const WARM_UP = ["run", "campaigns/A_Dented_Star/one_lamp.lua", "--until", "70000"];

/** Writes the command itself beside its bundle, and the code cache that it starts from. */
export function launcher(): Plugin {
  return {
    name: "moonstage:launcher",
    writeBundle({ dir = "" }) {
      const outfile = path.join(dir, "moonstage.cjs");
      buildSync({ entryPoints: ["src/cli/launch.ts"], outfile, format: "cjs", platform: "node" });
      chmodSync(outfile, 0o755);
      execFileSync(process.execPath, [outfile, ...WARM_UP], { env: { MOONSTAGE_WRITE_CODE_CACHE: "1" } });
    },
  };
}
