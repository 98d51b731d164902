import { defineConfig } from "vitest/config";

export default defineConfig({
  cacheDir: ".cache/vitest",
  test: { include: ["test/unit/**/*.test.js"], testTimeout: 60_000 },
});
