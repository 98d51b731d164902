// Runs work that might run away in a process of its own, so that a broken limit fails one test and not the machine.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";

/** The program of a capped process: it reads a bundle and a call, and answers on a pipe of its own. */
const CALLER = `
  import { createWriteStream } from "node:fs";
  import { createRequire } from "node:module";
  import { buffer } from "node:stream/consumers";
  import { deserialize, serialize } from "node:v8";
  const { code, name, args } = deserialize(await buffer(process.stdin));
  const work = {};
  new Function("exports", "require", code)(work, createRequire(process.execPath));
  const answer = await (async () => work[name](...args))().then(
    (result) => ({ result }),
    ({ name, message }) => ({ error: { name, message } }),
  );
  createWriteStream("", { fd: 3 }).end(serialize(answer));`;

/** V8's own cap leaves out typed arrays, so a second thread watches the size of the whole process. */
function memoryWatch(megabytes) {
  const watch = `setInterval(() => process.memoryUsage.rss() > ${megabytes * 2 ** 20} && process.kill(process.pid, "SIGKILL"), 5)`;
  const start = `import { Worker } from "node:worker_threads"; new Worker(${JSON.stringify(watch)}, { eval: true, execArgv: [] }).unref()`;
  return `data:text/javascript,${encodeURIComponent(start)}`;
}

/** `spawnSync` of Node with these arguments. It throws if the process passes either cap. */
export function cappedNode(args, { megabytes = 512, seconds = 30, ...options } = {}) {
  const result = spawnSync(process.execPath, ["--import", memoryWatch(megabytes), ...args], {
    timeout: seconds * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 26,
    ...options,
  });
  if (result.error?.code === "ETIMEDOUT") throw new Error(`the process passed its cap of ${seconds} s`);
  if (result.error) throw result.error;
  if (result.signal === "SIGKILL") throw new Error(`the process passed its cap of ${megabytes} MB`);
  return result;
}

/**
 * Gives a module's exported functions, each of which now runs under the caps. The module may import from `src/`, but not Vitest.
 * Arguments and results are copied as by `structuredClone`, and an error keeps its name and message.
 * Call it at the top of a test file:
 *
 *     const { run } = await capped(new URL("./support.js", import.meta.url), { megabytes: 300, seconds: 20 });
 *     test("stops a loop", () => expect(() => run("while true do end")).toThrow(/limit/));
 */
export async function capped(moduleUrl, caps) {
  const { code, exports } = await bundle(fileURLToPath(moduleUrl));
  function call(name, ...args) {
    const options = { ...caps, stdio: ["pipe", "inherit", "pipe", "pipe"], input: serialize({ code, name, args }) };
    const { status, stderr, output } = cappedNode(["--input-type=module", "-e", CALLER], options);
    if (status !== 0) throw new Error(`the process crashed: ${stderr}`);
    const { result, error } = deserialize(output[3]);
    if (error) throw Object.assign(new Error(), error);
    return result;
  }
  return Object.fromEntries(exports.map((name) => [name, (...args) => call(name, ...args)]));
}

/** The module and all that it imports, as one piece of plain JavaScript. */
async function bundle(module) {
  const { build } = await import("vite");
  const { fengari } = await import("../../build/fengari.ts");
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [fengari()],
    ssr: { noExternal: true },
    build: { ssr: module, write: false, rolldownOptions: { output: { format: "cjs", codeSplitting: false } } },
  });
  return output[0];
}
