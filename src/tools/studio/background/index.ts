import { Fault } from "../../../base/fault.ts";
import { type FileSystem, NotFetched, whenFetched } from "../../../content/file-system.ts";
import { PICTURE_FILE } from "../../../content/picture-damage.ts";
import type { RunOptions } from "../../../session/options.ts";
import type { Finding } from "../../check/index.ts";
import type { DryRun } from "../replay/dry-run.ts";
import type { TimedInput } from "../replay/timed-inputs.ts";
import type { FromWorker, Job, ToWorker } from "./messages.ts";

/** Runs whole missions off the page's thread, one at a time. A cancelled job resolves to nothing. */
export class Background {
  private worker?: Worker;
  private abandon?: () => void;
  /** The files that earlier jobs asked for. Each miss makes the worker run again, so later jobs bring them. */
  private readonly needed = new Set<string>();

  dryRun(options: RunOptions, inputs: readonly TimedInput[], playhead: number): Promise<DryRun | undefined> {
    return this.run({ kind: "dryRun", inputs, playhead }, options);
  }

  check(options: RunOptions): Promise<Finding[] | undefined> {
    return this.run({ kind: "check" }, options);
  }

  /** An idle worker is kept, with its code already compiled. A busy one can only be ended. */
  cancel(): void {
    if (!this.abandon) return;
    this.abandon();
    this.worker?.terminate();
    this.worker = this.abandon = undefined;
  }

  private run<Result>(job: Job, { files, ...options }: RunOptions) {
    this.cancel();
    this.worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const { worker } = this;
    const send = (message: ToWorker) => worker.postMessage(message);
    return new Promise<Result | undefined>((resolve, reject) => {
      const fail = (error: unknown) => {
        reject(error);
        if (this.worker === worker) this.cancel();
      };
      this.abandon = () => resolve(undefined);
      worker.onerror = () => fail(new Fault("the studio's worker could not run; reload the page"));
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if (data.kind === "need") {
          const { path } = data;
          // `check` reads pictures after its run, so asking for one costs it no second run.
          if (!PICTURE_FILE.test(path) || job.kind === "dryRun") this.needed.add(path);
          whenFetched(() => send({ kind: "file", path, bytes: copyOf(files.read(path)) })).catch((error) =>
            error instanceof Fault ? send({ kind: "noFile", path, reason: error.reason }) : fail(error),
          );
        } else if (data.kind === "failed") {
          fail(new Fault(data.message));
        } else if (this.worker === worker) {
          this.abandon = undefined;
          resolve(data.result as Result);
        }
      };
      send({ ...job, options, paths: files.list(""), known: fetchedFiles(files, [options.script, ...this.needed]) });
    });
  }
}

/** Posting a part of a buffer would copy the whole buffer. */
const copyOf = (bytes: Uint8Array = new Uint8Array()) => bytes.slice();

function fetchedFiles(files: FileSystem, paths: readonly string[]): Map<string, Uint8Array> {
  const found = new Map<string, Uint8Array>();
  for (const path of paths) {
    try {
      const bytes = files.read(path);
      if (bytes) found.set(path, copyOf(bytes));
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
    }
  }
  return found;
}
