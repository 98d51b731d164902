import { Fault, type Place } from "../../base/fault.ts";
import { openTarget } from "./node-files.ts";

/** Opens one script on disk. `onDisk` gives a place the path that the user would type. */
export function openScript(target: string, data: string | undefined) {
  const { files, script, displayPath } = openTarget(target, { data });
  if (script === undefined) throw new Fault("this is not a script: name a .lua file", { file: target });
  const onDisk = (place?: Place) => place && { ...place, file: displayPath(place.file) };
  return { files, script, onDisk };
}
