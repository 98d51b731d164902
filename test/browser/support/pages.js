// Two pages that tests drive by hand: a host's game, built against dist/lib, and a view alone, built from src.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build, preview } from "vite";
import { fengari } from "../../../build/fengari.ts";
import { slimPhaser } from "../../../build/phaser.ts";
import { test as base, fixture } from "./game.js";

export const directed = (body) => `HedgewarsScriptLoad("/Scripts/Direct.lua")
AddScene(function(act)
${body}
end)`;

export async function openHost(page, url, renderer = "CANVAS") {
  await page.goto(`${url}host.html?renderer=${renderer}`);
  await page.waitForFunction(() => window.ready);
}

export async function openView(page, url, renderer = "canvas") {
  await page.goto(`${url}view.html?renderer=${renderer}`);
  await page.waitForFunction(() => window.view);
}

export const play = (page, source, options) => page.evaluate((args) => host.play(...args), [source, options]);
export const run = (page, ms) => page.evaluate((ms) => host.run(ms), ms);

/** A fixture that builds test/fixtures/NAME/NAME.html once, and gives the URL of its folder. */
function builtPage(name, options) {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  const serve = async ({}, use) => {
    const outDir = mkdtempSync(path.join(tmpdir(), `moonstage-${name}-`));
    const output = { outDir, minify: false, rolldownOptions: { input: fixture(`${name}/${name}.html`) } };
    const config = { root: fixture(name), cacheDir: outDir, configFile: false, logLevel: "error", build: output };
    await build({ ...config, ...options });
    const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    await use(server.resolvedUrls.local[0]);
    await server.close();
    rmSync(outDir, { recursive: true });
  };
  return [serve, { scope: "worker" }];
}

const PLUGIN = path.resolve(import.meta.dirname, "../../../dist/lib/phaser.js");

export const test = base.extend({
  hostUrl: builtPage("host", { resolve: { alias: { "moonstage/phaser": PLUGIN } } }),
  viewUrl: builtPage("view", { plugins: [fengari(), slimPhaser()] }),
});
