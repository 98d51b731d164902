// npm runs this before it packs, and when it installs from a git URL. An installed copy has no source, and is built already.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (existsSync("src")) {
  await import("./ensure-installed.js");
  // Standard output is npm's own, and may be JSON.
  execSync("npm run build", { stdio: ["ignore", process.stderr, process.stderr] });
}
