import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { cappedNode } from "./capped.js";

export const CLI = path.resolve(import.meta.dirname, "../../dist/cli/moonstage.cjs");

/** Runs the built command in a new folder that holds these files, under caps on its memory and time. */
export function moonstage(args, files = {}) {
  const cwd = mkdtempSync(path.join(tmpdir(), "moonstage-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      writeFileSync(path.join(cwd, name), content);
    }
    const { status, stdout, stderr } = cappedNode([CLI, ...args], {
      cwd,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** A script's snapshot at a tick, as `moonstage run` gives it. */
export function snapshotInNode(script, tick) {
  const { stdout } = cappedNode([CLI, "run", script, "--json", "--until", String(tick)], { encoding: "utf8" });
  return JSON.parse(stdout).snapshot;
}

/** Starts `moonstage play` or `moonstage studio`. `url` is a promise. */
export function startServer(args, cwd, port = "0") {
  const command = [CLI, ...args, "--port", port, "--no-open"];
  const child = spawn(process.execPath, command, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  const printed = once(createInterface(child.stdout), "line").then(([url]) => url);
  const exited = once(child, "exit").then(([code]) => Promise.reject(new Error(`the server exited with ${code}`)));
  return { child, url: Promise.race([printed, exited]) };
}
