import { spawn } from "node:child_process";
import path from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

/** This module is built into dist/lib, beside dist/cli. */
const COMMAND = path.join(fileURLToPath(import.meta.url), "../../cli/moonstage.cjs");

export interface Served {
  url: string;
  close(): void;
}

/** Starts `moonstage play` on a free port. */
export async function serve(script: string, cwd: string, data?: string): Promise<Served> {
  const flags = ["--no-open", "--port", "0", ...(data ? ["--data", data] : [])];
  const server = spawn(process.execPath, [COMMAND, "play", ...flags, "--", script], { cwd });
  const complaint = text(server.stderr);
  for await (const url of createInterface(server.stdout)) return { url, close: () => server.kill() };
  throw new Error((await complaint).trim());
}
