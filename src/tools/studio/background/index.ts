import { Fault } from "../../../base/fault.ts";
import { type FileSystem, NotFetched, whenFetched } from "../../../content/file-system.ts";
import type { Finding } from "../../check/index.ts";
import type { Take } from "../replay/run.ts";
import type { Survey } from "../replay/survey.ts";
import type { FromWorker, Job, ToWorker } from "./messages.ts";

/** Runs whole missions off the page's thread, one at a time. A cancelled job resolves to nothing. */
export class Background {
  private worker?: Worker;
  private abandon?: () => void;
  /** The files that earlier jobs asked for. Each miss costs a restart, so later jobs get them at once. */
  private readonly needed = new Set<string>();

  survey(take: Take, least: number): Promise<Survey | undefined> {
    return this.run({ kind: "survey", least }, take);
  }

  check(take: Take, { inputs }: Survey): Promise<Finding[] | undefined> {
    return this.run({ kind: "check", inputs }, take);
  }

  /** An idle worker is kept, with its code already compiled. A busy one can only be ended. */
  cancel(): void {
    if (!this.abandon) return;
    this.abandon();
    this.worker?.terminate();
    this.worker = this.abandon = undefined;
  }

  private run<Result>(job: Job, { files, ...take }: Take) {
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
      send({ ...job, take, paths: files.list(""), known: atHand(files, [take.script, ...this.needed]) });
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
