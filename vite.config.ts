import { defineConfig, type UserConfig } from "vite";
import { fengari } from "./build/fengari.ts";
import { addCampaigns } from "./src/cli/build.ts";

/** The player and the studio: a static site that works under any sub-path. */
const page: UserConfig = {
  base: "./",
  plugins: [fengari(), { name: "campaigns", writeBundle: ({ dir = "dist/page" }) => addCampaigns(dir, "campaigns") }],
  build: { outDir: "dist/page", chunkSizeWarningLimit: 2_000 },
  worker: { format: "es", plugins: () => [fengari()] },
};

/** The command. All that it needs is bundled, because a few large files start faster than many small ones. */
const cli: UserConfig = {
  build: {
    ssr: true,
    outDir: "dist/cli",
    target: "node20",
    rolldownOptions: { input: { moonstage: "src/cli/main.ts" } },
  },
  ssr: { noExternal: true },
};

/** What other projects import. */
const lib: UserConfig = {
  build: {
    outDir: "dist/lib",
    minify: false,
    lib: { entry: { testing: "src/testing/index.ts" }, formats: ["es"] },
    rolldownOptions: { external: [/^node:/, "@playwright/test"] },
  },
};

export default defineConfig(({ mode }) => ({
  cacheDir: ".cache/vite",
  logLevel: "warn",
  plugins: [fengari()],
  ...({ cli, lib }[mode] ?? page),
}));
