// A project outside the checkout, with Moonstage installed from `npm pack` as a user's would be.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base } from "@playwright/test";
import { build, preview } from "vite";

export const ROOT = path.resolve(import.meta.dirname, "../../..");

const npm = (cwd, ...args) => execFileSync("npm", [...args, "--ignore-scripts"], { cwd, encoding: "utf8" });
const versionOf = (name) => JSON.parse(readFileSync(path.join(ROOT, "node_modules", name, "package.json"))).version;

function install(folder) {
  const [{ filename }] = JSON.parse(npm(ROOT, "pack", "--json", "--pack-destination", folder));
  cpSync(path.join(ROOT, "examples/top-down"), folder, {
    recursive: true,
    filter: (file) => !/node_modules$/.test(file),
  });
  cpSync(path.join(ROOT, "test/fixtures/host"), folder, { recursive: true });
  const peers = ["phaser", "@playwright/test", "@types/node"].map((name) => [name, versionOf(name)]);
  const dependencies = { moonstage: `file:${filename}`, ...Object.fromEntries(peers) };
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ type: "module", dependencies }));
  npm(folder, "install", "--prefer-offline", "--no-audit");
}

export const test = base.extend({
  project: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from this pattern
    async ({}, use) => {
      const folder = mkdtempSync(path.join(tmpdir(), "moonstage user-"));
      install(folder);
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: "worker", timeout: 300_000 },
  ],

  /** The URL of the example game, built in that project. `host.html` there is an empty game for tests to fill. */
  gameUrl: [
    async ({ project }, use) => {
      const input = ["index.html", "host.html"].map((page) => path.join(project, page));
      const config = { root: project, configFile: false, logLevel: "error", build: { rolldownOptions: { input } } };
      await build(config);
      const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: "worker", timeout: 120_000 },
  ],
});
