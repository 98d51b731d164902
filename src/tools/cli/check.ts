import { Fault, locate } from "../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits } from "../../base/limits.ts";
import { readCampaign } from "../../content/campaign.ts";
import { fault, note } from "../check/finding.ts";
import { checkMission, type Finding } from "../check/index.ts";
import { openTarget, placeOnDisk, type Target } from "./node-files.ts";

export interface CheckFlags {
  data?: string;
  json?: boolean;
  limit?: Partial<Limits>;
}

export async function check(targets: string[], { data, json, limit }: CheckFlags): Promise<void> {
  // Missions share files, and a mistake in one of those is told once.
  const found = new Map<string, Finding>();
  for (const target of targets) {
    for await (const finding of findingsOf(target, data, limit)) {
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

async function* findingsOf(typed: string, data?: string, limits?: Partial<Limits>): AsyncGenerator<Finding> {
  let target: Target;
  try {
    target = openTarget(typed, { data, limits });
  } catch (error) {
    return yield findingOf(error);
  }
  const { files } = target;
  const shown = (finding: Finding) => ({ ...finding, place: placeOnDisk(target, finding.place) });
  const { scripts, findings } = scriptsOf(target, { ...DEFAULT_LIMITS, ...limits });
  yield* findings.map(shown);
  for (const script of scripts) {
    const found = await checkMission({ files, script, limits, unattended: true }).catch((error) => [findingOf(error)]);
    yield* found.map(shown);
  }
}

/** The script that was named, or else the campaign's missions and what is wrong with its list of them. */
function scriptsOf({ files, script, campaign = "" }: Target, limits: Limits) {
  if (script) return { scripts: [script], findings: [] };
  try {
    const { missions, warning } = readCampaign(files, campaign, limits);
    const findings = warning ? [note(warning.message, warning.place)] : [];
    return { scripts: new Set(missions.map((mission) => mission.script)), findings };
  } catch (error) {
    return { scripts: [], findings: [findingOf(error)] };
  }
}

function findingOf(error: unknown): Finding {
  if (!(error instanceof Fault)) throw error;
  return fault(error.reason, error.place);
}
