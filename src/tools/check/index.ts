import { locate } from "../../base/fault.ts";
import { whenFetched } from "../../content/file-system.ts";
import type { RunOptions } from "../../session/options.ts";
import { checkCalls } from "./calls.ts";
import type { Finding } from "./finding.ts";
import { checkNames } from "./names.ts";
import { checkPictures } from "./pictures.ts";
import { checkRun } from "./run.ts";
import { checkSkips } from "./skips.ts";
import { readSources } from "./sources.ts";
import { checkTranslations } from "./translations.ts";
import { watch } from "./watch.ts";

export type { Finding } from "./finding.ts";

/** Reads a mission and runs it with no player, and returns what is wrong with it, by file and line. */
export async function checkMission(options: RunOptions): Promise<Finding[]> {
  const { sources, context, findings } = await whenFetched(() => {
    const watched = watch(options);
    const { context } = watched;
    const sources = readSources(context);
    const read = [...checkNames(sources, context.vm.globals), ...checkCalls(sources)];
    // Reading and running often meet the same mistake, and reading words it better.
    const readLines = new Set(read.map(({ place }) => locate("", place)));
    const ran = checkRun(watched).filter(
      ({ place, severity }) => severity === "note" || !readLines.has(locate("", place)),
    );
    const findings = [...read, ...ran, ...checkTranslations(sources, context), ...checkSkips(watched)];
    return { sources, context, findings };
  });
  return inOrder([...findings, ...(await checkPictures(sources, context))], options.script);
}

function inOrder(findings: Finding[], script: string): Finding[] {
  const placed = findings.map((finding) => ({ ...finding, place: finding.place ?? { file: script } }));
  const distinct = new Map(placed.map((finding) => [locate(finding.message, finding.place), finding]));
  return [...distinct.values()].sort(
    ({ place: a }, { place: b }) => Number(a.file > b.file) - Number(a.file < b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
}
