import { Fault } from "../../base/fault.ts";
import type { Finding } from "../../check/index.ts";
import { type FileSystem, NotFetched, whenFetched } from "../../content/file-system.ts";
import type { RunOptions } from "../../runtime/services.ts";
import type { Survey } from "../replay/survey.ts";
import type { FromWorker, Order, ToWorker } from "./messages.ts";

/** Runs whole missions off the page's thread, one at a time. A cancelled job resolves to nothing. */
export class Background {
  private worker?: Worker;
  private abandon?: () => void;
  /** The files that earlier jobs asked for. Each miss costs a restart, so later jobs get them at once. */
  private readonly needed = new Set<string>();

  survey(options: RunOptions, least: number): Promise<Survey | undefined> {
    return this.run("survey", options, least);
  }

  check(options: RunOptions): Promise<Finding[] | undefined> {
    return this.run("check", options, 0);
  }

  /** An idle worker is kept, with its code already compiled. A busy one can only be ended. */
  cancel(): void {
    if (!this.abandon) return;
    this.abandon();
    this.worker?.terminate();
    this.worker = this.abandon = undefined;
  }

  private run<Result>(kind: Order["kind"], { files, ...options }: RunOptions, least: number) {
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
          this.needed.add(path);
          whenFetched(() => send({ kind: "file", path, bytes: own(files.read(path)) })).catch(fail);
        } else if (data.kind === "failed") {
          fail(new Fault(data.message));
        } else if (this.worker === worker) {
          this.abandon = undefined;
          resolve(data.result as Result);
        }
      };
      send({ kind, options, least, paths: files.list(""), known: atHand(files, [options.script, ...this.needed]) });
    });
  }
}

/** A view would take its whole buffer along. */
const own = (bytes: Uint8Array = new Uint8Array()) => bytes.slice();

function atHand(files: FileSystem, paths: readonly string[]): Map<string, Uint8Array> {
  const found = new Map<string, Uint8Array>();
  for (const path of paths) {
    try {
      const bytes = files.read(path);
      if (bytes) found.set(path, own(bytes));
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
    }
  }
  return found;
}
