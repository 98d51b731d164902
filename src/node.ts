/** Missions on disk, as `moonstage/node`. */
import { openScript as open } from "./cli/open-script.ts";
import type { FileSystem } from "./content/file-system.ts";

/** The files that `moonstage run` would give a script, for `startMission`. `data` is a Hedgewars data folder. */
export function openScript(path: string, options: { data?: string } = {}): { files: FileSystem; script: string } {
  const { files, script } = open(path, options.data);
  return { files, script };
}
