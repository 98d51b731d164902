import { Fault, type Place } from "../../base/fault.ts";
import { openTarget, placeOnDisk } from "./node-files.ts";

/** Opens one script on disk. `onDisk` gives a place the path that the user would type. */
export function openScript(target: string, data: string | undefined) {
  const opened = openTarget(target, { data });
  const { files, script } = opened;
  if (script === undefined) throw new Fault("this is not a script: name a .lua file", { file: target });
  const onDisk = (place?: Place) => placeOnDisk(opened, place);
  return { files, script, onDisk };
}
