import { Fault } from "../base/fault.ts";
import { type Limits, pastLimit } from "../base/limits.ts";
import "./styles/dropping.css";

/** Files by their paths, relative to what was dropped or picked. */
export type PickedFiles = readonly (readonly [path: string, file: File])[];

export function fromChooser(files: readonly File[]): PickedFiles {
  return files.map((file) => [file.webkitRelativePath || file.name, file]);
}

/** Takes files and folders that are dropped anywhere on `root`. */
export function acceptDrops(root: HTMLElement, onDrop: (files: Promise<PickedFiles>) => void): void {
  root.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    root.classList.add("dropping");
  });
  root.addEventListener("dragleave", () => root.classList.remove("dropping"));
  root.addEventListener("drop", (event) => {
    root.classList.remove("dropping");
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // The items can be read only while the event is being handled.
    const items = Array.from(event.dataTransfer.items, (item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry ? filesBelow(entry) : Promise.resolve(fromChooser(file ? [file] : []));
    });
    onDrop(Promise.all(items).then((lists) => lists.flat()));
  });
}

export async function readFiles(files: PickedFiles, limits: Limits): Promise<Record<string, Uint8Array>> {
  const wanted = files.filter(([path]) => !/(^|\/)\.[^/]+\//.test(path));
  const bytes = wanted.reduce((sum, [, file]) => sum + file.size, 0);
  if (bytes > limits.unpackedZipBytes) {
    throw new Fault(`these files come to ${bytes} bytes, ${pastLimit(limits, "unpackedZipBytes")}`);
  }
  const reads = wanted.map(async ([path, file]) => {
    const buffer = await file.arrayBuffer().catch(() => {
      throw new Fault("the browser could not read this file", { file: path });
    });
    return [path, new Uint8Array(buffer)] as const;
  });
  return Object.fromEntries(await Promise.all(reads));
}

async function filesBelow(entry: FileSystemEntry): Promise<PickedFiles> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [[entry.fullPath.slice(1), file]];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PickedFiles[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(filesBelow))));
  }
}
