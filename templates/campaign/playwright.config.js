import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "test",
  // Without CHROMIUM_PATH, Playwright uses its own: npx playwright install chromium
  use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH } },
});
