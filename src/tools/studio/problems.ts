import { type Fault, locate, type Place } from "../../base/fault.ts";
import type { Finding } from "../check/index.ts";
import type { DryRun } from "./replay/dry-run.ts";

/** Something to mend, on a line of the saved files. */
export interface Problem extends Finding {
  /** When it happens, if a run came upon it. */
  tick?: number;
}

export function problemOf({ reason, place }: Pick<Fault, "reason" | "place">, tick?: number): Problem {
  return { severity: "fault", message: reason, place, tick };
}

/** What a run met and what `check` found, faults first. */
export function gatherProblems({ events, fault, until }: DryRun, findings: readonly Finding[]): Problem[] {
  const met: Problem[] = events.flatMap((event) =>
    event.kind === "warning"
      ? { severity: "note", message: event.message, place: event.place, tick: event.tick + 1 }
      : [],
  );
  if (fault) met.unshift(problemOf(fault, until));
  // When both find a mistake, the message is taken from `check` and the tick from the run.
  const on = (place?: Place) => (other: Problem) => locate("", other.place) === locate("", place);
  const found = findings.map((finding) => ({ ...finding, tick: met.find(on(finding.place))?.tick }));
  const covers = (finding: Problem, problem: Problem) => finding.severity === "fault" || problem.severity === "note";
  // `check` puts a warning that has no place on the mission's script.
  const isRepeated = ({ place, message }: Problem) => !place && found.some((finding) => finding.message === message);
  const others = met.filter(
    (problem) => !isRepeated(problem) && !found.filter(on(problem.place)).some((finding) => covers(finding, problem)),
  );
  return [...others, ...found].sort((one, other) => one.severity.localeCompare(other.severity));
}
