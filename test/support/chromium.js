import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The first program on `PATH` with one of these names. */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.flatMap((folder) => names.map((name) => path.join(folder, name))).find((file) => existsSync(file));
}

function findChromium() {
  return process.env.CHROMIUM_PATH || findOnPath(NAMES) || [chromium.executablePath()].find((file) => existsSync(file));
}

const succeeds = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

function getChromium() {
  if (!succeeds("npx playwright install chromium") && process.getuid?.() === 0) {
    succeeds("apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium");
  }
  const found = findChromium();
  if (!found) throw new Error("No Chromium: install one, or set CHROMIUM_PATH to it.");
  return found;
}

/** How tests and benchmarks start Chromium. It is installed first if there is none. */
export const launchOptions = {
  executablePath: findChromium() ?? getChromium(),
  args: ["--disable-gpu", "--disable-quic"],
};
