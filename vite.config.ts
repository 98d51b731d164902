import { chmodSync } from "node:fs";
import { defineConfig, type Plugin, type UserConfig } from "vite";
import { fengari } from "./build/fengari.ts";
import { slimPhaser } from "./build/phaser.ts";
import manifest from "./package.json" with { type: "json" };
import { addCampaigns } from "./src/tools/cli/build.ts";

const UNBUNDLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => name !== "zod",
);

/** Zod keeps its settings on `globalThis`. Our copy gets a private one, so that importing us changes nothing global. */
const privateZod: Plugin = {
  name: "private-zod",
  transform: (code, id) =>
    id.includes("/node_modules/zod/") && code.includes("globalThis") ? `const globalThis = {};${code}` : null,
};

const executable: Plugin = {
  name: "executable",
  writeBundle: ({ dir }) => chmodSync(`${dir}/moonstage.cjs`, 0o755),
};

/** The player and the studio: a static site that works under any sub-path. */
const page: UserConfig = {
  base: "./",
  plugins: [
    fengari(),
    slimPhaser(),
    { name: "campaigns", writeBundle: ({ dir = "dist/page" }) => addCampaigns(dir, "campaigns") },
  ],
  build: { outDir: "dist/page", license: { fileName: "licenses/others.md" }, chunkSizeWarningLimit: 2_000 },
  worker: { format: "es", plugins: () => [fengari()] },
};

/** The command. All that it needs is bundled, so that its libraries are no dependencies of ours. */
const cli: UserConfig = {
  plugins: [fengari(), executable],
  build: {
    ssr: true,
    ssrEmitAssets: true,
    outDir: "dist/cli",
    target: "node20",
    license: { fileName: "licenses/others.md" },
    rolldownOptions: {
      input: "src/tools/cli/main.ts",
      preserveEntrySignatures: "allow-extension",
      output: {
        format: "cjs",
        entryFileNames: "moonstage.cjs",
        chunkFileNames: "[name]-[hash].cjs",
        comments: false,
      },
    },
  },
  ssr: { noExternal: true },
};

/** What other projects import. */
const lib: UserConfig = {
  plugins: [fengari(), privateZod],
  build: {
    license: { fileName: "licenses/others.md" },
    outDir: "dist/lib",
    minify: false,
    lib: {
      entry: {
        index: "src/index.ts",
        node: "src/node.ts",
        phaser: "src/tools/plugin/index.ts",
        testing: "src/tools/testing/index.ts",
      },
      formats: ["es"],
    },
    rolldownOptions: {
      external: (id) => id.startsWith("node:") || UNBUNDLED.some((name) => `${id}/`.startsWith(`${name}/`)),
    },
  },
};

export default defineConfig(({ mode }) => ({
  cacheDir: ".cache/vite",
  logLevel: "warn",
  plugins: [fengari()],
  ...({ cli, lib }[mode] ?? page),
}));
