import { mkdirSync, symlinkSync, unlinkSync } from "node:fs";
import path from "node:path";

const ROOT = path.resolve(import.meta.dirname, "../../..");

/** Stands for `npm install` in a folder while `work` runs. Left there, the link would send luacheck round in circles. */
export function whileInstalled(folder, work) {
  const link = path.join(folder, "node_modules/moonstage");
  mkdirSync(path.dirname(link), { recursive: true });
  symlinkSync(ROOT, link);
  try {
    return work();
  } finally {
    unlinkSync(link);
  }
}
