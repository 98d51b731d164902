// The small host game of test/fixtures/host, built against dist/lib.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build, preview } from "vite";
import { test as base, fixture } from "./game.js";

export const directed = (body) => `HedgewarsScriptLoad("/Scripts/Direct.lua")
AddScene(function(act)
${body}
end)`;

export async function openHost(page, url, renderer = "CANVAS") {
  await page.goto(`${url}host.html?renderer=${renderer}`);
  await page.waitForFunction(() => window.ready);
}

export const play = (page, source, options) => page.evaluate((args) => host.play(...args), [source, options]);
export const run = (page, ms) => page.evaluate((ms) => host.run(ms), ms);

export const test = base.extend({
  hostUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const outDir = mkdtempSync(path.join(tmpdir(), "moonstage-host-"));
      const config = {
        root: fixture("host"),
        configFile: false,
        logLevel: "error",
        resolve: { alias: { "moonstage/phaser": path.resolve(import.meta.dirname, "../../../dist/lib/phaser.js") } },
        build: { outDir, minify: false, rolldownOptions: { input: fixture("host/host.html") } },
      };
      await build(config);
      const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
      await use(server.resolvedUrls.local[0]);
      await server.close();
      rmSync(outDir, { recursive: true });
    },
    { scope: "worker" },
  ],
});
