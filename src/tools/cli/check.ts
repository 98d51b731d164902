import { Fault, locate, type Place } from "../../base/fault.ts";
import type { Limits } from "../../base/limits.ts";
import { checkMission, type Finding } from "../check/index.ts";
import { openScript } from "./open-script.ts";

export interface CheckFlags {
  data?: string;
  json?: boolean;
  limit?: Partial<Limits>;
}

export async function check(targets: string[], { data, json, limit }: CheckFlags): Promise<void> {
  // Missions share files, and a mistake in one of those is told once.
  const found = new Map<string, Finding>();
  for (const target of targets) {
    for (const finding of await findingsOf(target, data, limit)) {
      const line = locate(finding.severity === "note" ? `note: ${finding.message}` : finding.message, finding.place);
      if (!json && !found.has(line)) console.log(line);
      found.set(line, finding);
    }
  }
  const findings = [...found.values()];
  if (json)
    console.log(
      JSON.stringify(
        findings.map(({ place, ...finding }) => ({ ...place, ...finding })),
        null,
        2,
      ),
    );
  if (findings.some(({ severity }) => severity === "fault")) process.exitCode = 1;
}

async function findingsOf(target: string, data?: string, limits?: Partial<Limits>): Promise<Finding[]> {
  let shown = (place?: Place) => place;
  try {
    const { files, script, onDisk } = openScript(target, data);
    shown = onDisk;
    const findings = await checkMission({ files, script, limits, unattended: true });
    return findings.map((finding) => ({ ...finding, place: shown(finding.place) }));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return [{ place: shown(error.place), message: error.reason, severity: "fault" }];
  }
}
