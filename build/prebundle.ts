import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build, type Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin } from "vite";

export const folderOf = (name: string) => path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

interface Prebundle {
  /** What our source imports it as. */
  module: string;
  /** The packages that go into it. */
  packages: string[];
  bundle(): Promise<string>;
}

/** Serves a module that esbuild makes from a library's own source. Vite cannot see into it, so it adds the licences too. */
export function prebundled({ module, packages, bundle }: Prebundle): Plugin {
  const id = `\0${module}`;
  return {
    name: `moonstage:${module}`,
    enforce: "pre",
    resolveId: (wanted) => (wanted === module ? id : undefined),
    load: (wanted) => (wanted === id ? bundle() : undefined),
    generateBundle() {
      for (const name of packages)
        this.emitFile({ type: "asset", fileName: `licenses/${name}.txt`, source: licenseOf(name) });
    },
  };
}

export async function bundleSource(contents: string, resolveDir: string, plugin: EsbuildPlugin): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    format: "esm",
    logLevel: "error",
    plugins: [plugin],
  });
  return outputFiles[0]?.text ?? "";
}

function licenseOf(name: string): string {
  const folder = folderOf(name);
  return readFileSync(path.join(folder, readdirSync(folder).find((file) => /^licen/i.test(file)) ?? "LICENSE"), "utf8");
}
