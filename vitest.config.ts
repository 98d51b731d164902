import { defineConfig } from "vitest/config";
import { fengari } from "./build/fengari.ts";

export default defineConfig({
  cacheDir: ".cache/vitest",
  plugins: [fengari()],
  test: { include: ["test/unit/**/*.test.js"], testTimeout: 60_000, isolate: false },
});
