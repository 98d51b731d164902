import type { Place } from "../../base/fault.ts";

export interface Finding {
  place?: Place;
  message: string;
  /** A note does not change the exit code. */
  severity: "fault" | "note";
}

export const fault = (message: string, place?: Place): Finding => ({ place, message, severity: "fault" });
export const note = (message: string, place?: Place): Finding => ({ place, message, severity: "note" });
