import type { Limits } from "../base/limits.ts";
import type { FileSystem } from "../content/file-system.ts";
import { layered, memoryFiles } from "../content/mounts.ts";
import { withPack } from "../content/zip.ts";
import { LIBRARY } from "../script/library.ts";

const libraryFiles = memoryFiles(LIBRARY);

/** All that a mission can read: our libraries, over the packs of its scripts, over the files that it was given. */
export class MissionFiles implements FileSystem {
  constructor(
    private content: FileSystem,
    private readonly limits: Limits,
  ) {}

  get lacksData(): boolean | undefined {
    return this.content.lacksData;
  }

  /** Mounts the `NAME.hwp` beside `NAME.lua`. A checkpoint leaves files out, so call it before the first tick. */
  mountPackOf(script: string): void {
    this.content = withPack(this.content, script, this.limits);
  }

  find(path: string): string | undefined {
    return this.all.find(path);
  }

  read(path: string): Uint8Array | undefined {
    return this.all.read(path);
  }

  list(folder: string): string[] {
    return this.all.list(folder);
  }

  private get all(): FileSystem {
    return layered(libraryFiles, this.content);
  }
}
