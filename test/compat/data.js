import { execFileSync } from "node:child_process";
import path from "node:path";

const ORACLE = path.join(import.meta.dirname, "oracle.mjs");

/** The installed Hedgewars data folder. */
export const DATA = execFileSync(process.execPath, [ORACLE, "data"], { encoding: "utf8" }).trim();
