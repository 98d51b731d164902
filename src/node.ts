/** Missions on disk, as `moonstage/node`. */

import type { FileSystem } from "./content/file-system.ts";
import { openScript as open } from "./tools/cli/open-script.ts";

/** The files that `moonstage run` would give a script, for `startMission`. `data` is a Hedgewars data folder. */
export function openScript(path: string, options: { data?: string } = {}): { files: FileSystem; script: string } {
  const { files, script } = open(path, options.data);
  return { files, script };
}
