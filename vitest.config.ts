import { defineConfig } from "vitest/config";
import { fengari } from "./build/fengari.ts";

/** What `npm run test:fast` leaves out: tests that need a build or a process of their own, and the long sweeps. */
const SLOW = [
  "test/unit/{check,gallery}/**",
  "test/unit/cli/{run,play,check}.test.js",
  "**/{oversized,runaway,never-ending,memory,extreme-numbers,odd-calls}.test.js",
  "**/{properties,checkpoints,strangers,stock-fengari,lua51,reloading,skip-function}.test.js",
  "test/unit/direct/{stage,both-stages,manual,coming-from}.test.js",
  "test/unit/{render/sound,session/reading,studio/replay}.test.js",
];

export default defineConfig(({ mode }) => ({
  cacheDir: ".cache/vitest",
  plugins: [fengari()],
  test: {
    include: ["test/unit/**/*.test.js"],
    testTimeout: 60_000,
    isolate: false,
    ...(mode === "fast" && { exclude: SLOW, maxWorkers: "100%" }),
  },
}));
