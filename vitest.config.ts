import { defineConfig } from "vitest/config";
import { fengari } from "./build/fengari.ts";

/** What `npm run test:fast` leaves out: tests that need a build or a process of their own, and the long sweeps. */
const SLOW = [
  "test/unit/{check,gallery}/**",
  "test/unit/cli/{run,play}.test.js",
  "**/{oversized,runaway,never-ending}.test.js",
  "**/{properties,checkpoints,strangers,stock-fengari}.test.js",
  "test/unit/{render/sound,direct/stage,direct/manual,studio/replay}.test.js",
];

export default defineConfig(({ mode }) => ({
  cacheDir: ".cache/vitest",
  plugins: [fengari()],
  test: {
    include: ["test/unit/**/*.test.js"],
    testTimeout: 60_000,
    isolate: false,
    exclude: mode === "fast" ? SLOW : [],
  },
}));
