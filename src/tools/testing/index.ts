/**
 * Scenario tests, as `moonstage/testing`.
 *
 * ```js
 * test("Pip says hello", async ({ mission }) => {
 *   await mission.load("intro.lua");
 *   await mission.untilSceneEnd();
 *   await expect(mission).toHaveSaid("Hello", { by: "Pip" });
 * });
 * ```
 */
import path from "node:path";
import { test as base, expect as baseExpect } from "@playwright/test";
import { MissionDriver } from "./driver.ts";
import { matchers } from "./matchers.ts";

export type { LoadOptions, MissionDriver } from "./driver.ts";

export const test = base.extend<{ mission: MissionDriver }>({
  async mission({ page }, use, { config }) {
    const mission = new MissionDriver(page, config.configFile ? path.dirname(config.configFile) : process.cwd());
    try {
      await use(mission);
      const info = base.info();
      if (info.status === info.expectedStatus) return;
      const transcript = await mission.transcript().catch(() => "(the page is gone)");
      console.log(`Transcript of "${info.title}":\n${transcript}`);
    } finally {
      mission.close();
    }
  },
});

export const expect = baseExpect.extend(matchers);
