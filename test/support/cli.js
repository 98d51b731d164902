import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export const CLI = path.resolve(import.meta.dirname, "../../dist/cli/moonstage.js");

/** Runs the built command in a new folder that holds these files. */
export function moonstage(args, files = {}) {
  const cwd = mkdtempSync(path.join(tmpdir(), "moonstage-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      writeFileSync(path.join(cwd, name), content);
    }
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });
    return { status, stdout, stderr };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
