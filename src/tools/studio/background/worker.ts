import { Fault } from "../../../base/fault.ts";
import { NotFetched } from "../../../content/file-system.ts";
import { indexedFiles } from "../../../content/mounts.ts";
import { checkMission } from "../../check/index.ts";
import { dryRun } from "../replay/dry-run.ts";
import type { FromWorker, JobMessage, ToWorker } from "./messages.ts";

const send = (message: FromWorker) => postMessage(message);
const awaited = new Map<string, ((fault?: Fault) => void)[]>();
let known = new Map<string, Uint8Array>();

function read(path: string): Uint8Array {
  const bytes = known.get(path);
  if (bytes) return bytes;
  throw new NotFetched(
    path,
    () =>
      new Promise((resolve, reject) => {
        awaited.set(path, [...(awaited.get(path) ?? []), (fault) => (fault ? reject(fault) : resolve())]);
        send({ kind: "need", path });
      }),
  );
}

async function work(job: JobMessage): Promise<void> {
  known = job.known;
  const files = indexedFiles(
    job.paths.map((path) => [path, path]),
    read,
  );
  try {
    const options = { ...job.options, files };
    const result = job.kind === "dryRun" ? dryRun(options, job.inputs, job.playhead) : checkMission(options);
    send({ kind: "done", result: await result });
  } catch (error) {
    send({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind !== "file" && data.kind !== "noFile") return void work(data);
  if (data.kind === "file") known.set(data.path, data.bytes);
  const fault = data.kind === "noFile" ? new Fault(data.reason, { file: data.path }) : undefined;
  for (const settle of awaited.get(data.path)?.splice(0) ?? []) settle(fault);
});
