import { defineConfig } from "@playwright/test";
import { launchOptions } from "./test/support/chromium.js";

export default defineConfig({
  testDir: "test/browser",
  snapshotPathTemplate: "test/fixtures/pictures/{arg}{ext}",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { launchOptions, viewport: { width: 1280, height: 720 } },
});
