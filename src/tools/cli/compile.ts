import { existsSync, readFileSync } from "node:fs";
import { Script } from "node:vm";

/** Starts the name of each file of the bundle that is loaded only at its first use. */
export const SELDOM_PREFIX = "seldom-";

export const cacheOf = (filename: string) => `${filename}.cache`;

/** One of the bundle's files, as a script that gives a function of `require`, `exports` and `__filename`. */
export function compile(filename: string): Script {
  const cache = cacheOf(filename);
  const source = `(function (require, exports, __filename) {${readFileSync(filename, "utf8")}\n})`;
  // V8 ignores a cache that was made by another version of it, or under other flags.
  return new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
}
