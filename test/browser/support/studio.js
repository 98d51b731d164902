import { cpSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { Studio } from "../../support/studio.js";
import { fixture } from "./game.js";

export { expect };

export const test = base.extend({
  /** A studio for a copy of the workshop campaign. Any uncaught error in the page fails the test. */
  studio: async ({ page }, use) => {
    const folder = base.info().outputPath("workshop");
    cpSync(fixture("workshop"), folder, { recursive: true });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const studio = new Studio(page, folder);
    await use(studio);
    studio.close();
    expect(errors).toEqual([]);
  },
});
