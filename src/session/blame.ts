import { Fault, type Place } from "../base/fault.ts";
import { isLibrary } from "../script/library.ts";
import type { Scenes } from "../script/scenes.ts";

/** Points a fault at the author's own line rather than into our libraries, and says which step it was in. */
export function blame(fault: Fault, scenes: Scenes): Fault {
  const step = scenes.runningStep;
  const inLibrary = !fault.place || isLibrary(fault.place.file);
  const place = (inLibrary && (step?.place ?? authorsFrame(fault.traceback))) || fault.place;
  if (!step) return new Fault(fault.reason, place, fault.traceback);

  const line = (at?: Place) => (at?.line ? `, ${at.file === place?.file ? "line " : `${at.file}:`}${at.line}` : "");
  const where = `step ${step.step} (${step.name}${line(step.place)}) of scene ${step.scene}`;
  return new Fault(`${fault.reason}, in ${where}`, place, fault.traceback);
}

function authorsFrame(traceback: readonly string[]): Place | undefined {
  for (const frame of traceback) {
    const [, file, line] = /^(.+?):(\d+)\b/.exec(frame) ?? [];
    if (file && !isLibrary(file)) return { file, line: Number(line) };
  }
  return undefined;
}
